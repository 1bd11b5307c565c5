import { isManifold } from '../../cells/domain';
import { dot } from '../../common/vectors';
import {
  cellsOverlap,
  degenerateCell,
  foldedCell,
  wrongComponentCount,
} from '../../diagnostics/catalogue/runtime';
import { CompileError, fail } from '../../diagnostics/diagnostic';
import type { FormCoefficient } from '../../forms/loweredForm';
import { parsePointExpression } from '../../language/pointExpression';
import { type Batch, emptyBatch } from '../../runtime/batch';
import { type CellGeometry, facetNormal, faultOf, meshSize } from '../../runtime/cellGeometry';
import { foldOf } from '../../runtime/folds';
import { type Field, interpolator } from '../../runtime/interpolator';
import { orienter } from '../../runtime/orient';
import type { Query } from './protocol';
import type { Selected } from './selectIntegral';

/** A fault in the expression of one coefficient. */
export class CoefficientError extends Error {
  constructor(
    readonly position: number,
    name: string,
    cause: CompileError,
  ) {
    super(`\`${name}\`: ${cause.message}`, { cause });
  }
}

/** The one item that a query describes. */
export function itemOf({ form, evaluator: { integral } }: Selected, query: Query): Batch {
  const { domain } = form;
  const { cells, vertexNumbers, facets, expressions } = query;
  const geometries = cells.map((nodes, side) => ({ domain, nodes, vertexNumbers: vertexNumbers[side] }));
  geometries.forEach(checkShape);
  // On a curve or a surface, neighbours may meet at any angle.
  if (cells.length === 2 && !isManifold(domain)) {
    const [plus, minus] = geometries.map((cell, side) => facetNormal(cell, facets[side]));
    if (dot(plus, minus) > 0) fail(cellsOverlap());
  }
  const coefficients = form.coefficients.map((coefficient, k) => {
    const interpolate = interpolator(coefficient.element).dofsOf;
    try {
      const fieldOn = (cell: CellGeometry, side: number): Field =>
        fieldOf(coefficient, expressions[k], cell, facets.at(side));
      return Float64Array.from(
        geometries.flatMap((cell, side) => [...interpolate(cell, fieldOn(cell, side))]),
      );
    } catch (error) {
      throw error instanceof CompileError ? new CoefficientError(k, coefficient.name, error) : error;
    }
  });
  const item = emptyBatch(integral.kernel, 1);
  item.vertices.set(cells.flat(2));
  item.facets.set(facets);
  coefficients.forEach((dofs, k) => item.coefficients[k].set(dofs));
  orienter(domain, integral)?.(item, 0, vertexNumbers);
  return item;
}

/** Every fold that the panel draws is refused. */
function checkShape(cell: CellGeometry): void {
  const cure = 'The part with the wrong sign is marked in red. Move a node back.';
  if (foldOf(cell)) fail({ ...foldedCell(cell.domain.cell), cure });
  const fault = faultOf(cell);
  if (fault) fail((fault === 'flat' ? degenerateCell : foldedCell)(cell.domain.cell));
}

/** One number stands for every component. Away from a facet, the normal is zero. */
function fieldOf(
  { role, element }: FormCoefficient,
  text: string,
  cell: CellGeometry,
  facet?: number,
): Field {
  const everywhere = (value: number): number[] => Array<number>(element.valueSize).fill(value);
  if (role === 'mesh size') return () => everywhere(meshSize(cell));
  if (role === 'facet normal') return () => (facet === undefined ? everywhere(0) : facetNormal(cell, facet));
  const expression = parsePointExpression(text);
  return (x) => {
    const value = expression.evaluate(x);
    if (value.length === 1) return everywhere(value[0]);
    return value.length === element.valueSize
      ? value
      : fail(wrongComponentCount(value.length, element.valueSize));
  };
}
