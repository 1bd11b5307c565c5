import { quadratureRule } from '../../cells/quadrature';
import type { SimpleElement } from '../../elements/element';
import { mapAt } from '../../runtime/cellGeometry';
import { geometryOf } from '../mesh/mesh';
import type { FunctionSpace } from '../spaces/functionSpace';
import { interpolate } from '../spaces/interpolate';
import { dofRange, type Part, partsWithin } from '../spaces/parts';
import type { SpaceCache } from '../spaces/spaceCache';
import { type Blocks, blockScales } from '../sparse/blockScales';
import { multiply, multiplyModuli, type SparseMatrix } from '../sparse/sparseMatrix';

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
  { matrix, blocks }: { readonly matrix: SparseMatrix; readonly blocks: Blocks },
  spaces: SpaceCache,
  fields: readonly Part[],
  field: number,
  tolerance: number,
): FreeConstant[] {
  // The size of a row is taken with every field in its natural unit.
  const { columnScales } = blockScales(matrix, blocks);
  const rowSizes = multiplyModuli(matrix, columnScales);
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
    const sums = multiply(
      matrix,
      constant.map((entry, i) => entry * columnScales[i]),
    );
    return sums.every((sum, i) => Math.abs(sum) <= tolerance * rowSizes[i])
      ? [{ field, start, weights: integralsOfBasis(space, element) }]
      : [];
  });
}

function integralsOfBasis({ mesh, size, cellDofs }: FunctionSpace, element: SimpleElement): Float64Array {
  const { points, weights } = quadratureRule(mesh.cell, element.degree);
  const map = mapAt(element.domain, points[0]);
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
    const scale = Math.abs(map.jacobian(geometryOf(mesh, cell)).detJ);
    for (let k = 0; k < count; k++) integrals[cellDofs[cell * count + k]] += scale * reference[k];
  }
  return integrals;
}
