import { isAffine } from '../../cells/domain';
import { quadratureRule } from '../../cells/quadrature';
import type { Point } from '../../cells/referenceCell';
import { needsOrientations } from '../../elements/dofTransformations';
import type { SimpleElement } from '../../elements/element';
import { identityMatrix } from '../../elements/matrix';
import { mappedBasis } from '../../runtime/mappedBasis';
import { weightsOnCells } from '../mesh/cellMaps';
import { geometryOf, type Mesh } from '../mesh/mesh';
import type { FunctionSpace } from '../spaces/functionSpace';
import { interpolate } from '../spaces/interpolate';
import { dofRange, type Part, partsWithin } from '../spaces/parts';
import type { SpaceCache } from '../spaces/spaceCache';
import { ruleOnFacets } from '../spaces/traces';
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
  const { domain, dimension: count } = element;
  // No degree of det J is higher than this. On a manifold it is no polynomial, but is close to one.
  const rule = (element.livesOnFacets ? ruleOnFacets : quadratureRule)(
    mesh.cell,
    element.degree + (isAffine(domain) ? 0 : mesh.dimension * domain.degree),
  );
  const weightsOn = weightsOnCells(mesh, rule);
  const tableOn = basisOnCells(mesh, element, rule.points);
  const integrals = new Float64Array(size);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const table = tableOn(cell);
    weightsOn(cell).forEach((weight, p) => {
      for (let k = 0; k < count; k++) integrals[cellDofs[cell * count + k]] += weight * table[p * count + k];
    });
  }
  return integrals;
}

/** Gives the basis of a scalar element on a cell, by point and then dof. */
function basisOnCells(
  mesh: Mesh,
  element: SimpleElement,
  points: readonly Point[],
): (cell: number) => Float64Array {
  const table = element.tabulate(
    points[0].map(() => 0),
    points,
  );
  const isAlikeOnAll =
    element.mapping === 'identity' &&
    !needsOrientations(element) &&
    !element.functionals.some(({ physical }) => physical);
  if (isAlikeOnAll) return () => table;
  const [evaluate, units] = [mappedBasis(element, points), identityMatrix(element.dimension)];
  return (cell) => {
    const geometry = geometryOf(mesh, cell);
    const columns = units.map((unit) => evaluate(geometry, unit));
    return table.map((_, k) => columns[k % units.length][Math.floor(k / units.length)]);
  };
}
