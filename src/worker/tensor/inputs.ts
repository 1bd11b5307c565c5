import type { CompiledForm } from '../../compiler/compiledForm';
import { cellsOverlap, degenerateCell, wrongComponentCount } from '../../diagnostics/catalogue/runtime';
import { CompileError, fail } from '../../diagnostics/diagnostic';
import type { FormCoefficient } from '../../forms/loweredForm';
import { parsePointExpression } from '../../language/pointExpression';
import type { Batch } from '../../runtime/batch';
import { type CellGeometry, facetNormal, faultOf, meshSize } from '../../runtime/cellGeometry';
import { type Field, interpolator } from '../../runtime/interpolator';
import type { Query } from './protocol';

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
export function itemOf(form: CompiledForm, { cells, facets, expressions }: Query): Batch {
  const geometries = cells.map((nodes) => ({ domain: form.domain, nodes }));
  if (geometries.some(faultOf)) fail(degenerateCell(form.domain.cell));
  if (cells.length === 2) {
    const [plus, minus] = geometries.map((cell, side) => facetNormal(cell, facets[side]));
    if (plus.reduce((product, entry, axis) => product + entry * minus[axis], 0) > 0) fail(cellsOverlap());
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
  return {
    count: 1,
    vertices: Float64Array.from(cells.flat(2)),
    coefficients,
    facets: Uint8Array.from(facets),
  };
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
