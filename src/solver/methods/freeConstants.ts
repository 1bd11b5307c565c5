import { quadratureRule } from '../../cells/quadrature';
import type { SimpleElement } from '../../elements/element';
import { geometryOf } from '../mesh/mesh';
import type { FunctionSpace } from '../spaces/functionSpace';
import { interpolate } from '../spaces/interpolate';
import { dofRange, type Part, partsWithin } from '../spaces/parts';
import type { SpaceCache } from '../spaces/spaceCache';
import type { SparseMatrix } from '../sparse/sparseMatrix';

/** A scalar part of the solution to which a constant can be added without changing any equation. */
export interface FreeConstant {
  readonly field: number;
  /** Its first dof. */
  readonly start: number;
  /** ∫ φᵢ for its dofs, so that their product with the dofs is the integral of the function. */
  readonly weights: Float64Array;
}

/** The free constants in one field. Sums below `tolerance` times the size of their row count as zero. */
export function freeConstantsOf(
  matrix: SparseMatrix,
  spaces: SpaceCache,
  fields: readonly Part[],
  field: number,
  tolerance: number,
): FreeConstant[] {
  return partsWithin(fields[field]).flatMap((part) => {
    const { element } = part;
    if (element.kind === 'mixed' || element.valueSize > 1 || element.rule) return [];
    const space = spaces.of(element);
    const [start] = dofRange(spaces.mesh, part);
    const constant = new Float64Array(matrix.columnCount);
    constant.set(
      interpolate(space, () => () => [1]),
      start,
    );
    return annihilates(matrix, constant, tolerance)
      ? [{ field, start, weights: integralsOfBasis(space, element) }]
      : [];
  });
}

function annihilates(
  { rowCount, starts, columns, values }: SparseMatrix,
  x: Float64Array,
  tolerance: number,
): boolean {
  for (let i = 0; i < rowCount; i++) {
    let [sum, size] = [0, 0];
    for (let k = starts[i]; k < starts[i + 1]; k++) {
      sum += values[k] * x[columns[k]];
      size += Math.abs(values[k]);
    }
    if (Math.abs(sum) > tolerance * size) return false;
  }
  return true;
}

function integralsOfBasis({ mesh, size, cellDofs }: FunctionSpace, element: SimpleElement): Float64Array {
  const { points, weights } = quadratureRule(mesh.dimension, element.degree);
  const count = element.dimension;
  const reference = new Float64Array(count);
  element
    .tabulate(
      points[0].map(() => 0),
      points,
    )
    .forEach((value, k) => (reference[k % count] += weights[Math.floor(k / count)] * value));
  const integrals = new Float64Array(size);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const scale = Math.abs(geometryOf(mesh, cell).detJ);
    for (let k = 0; k < count; k++) integrals[cellDofs[cell * count + k]] += scale * reference[k];
  }
  return integrals;
}
