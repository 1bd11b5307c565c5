import { cellDimension } from '../../cells/referenceCell';
import type { CompiledForm } from '../../compiler/compiledForm';
import type { IntegralKind } from '../../forms/loweredForm';
import type { Batch } from '../batch';
import { checkedCell, checkLength, checkNumber } from './checks';
import { jitElement, type PointFunction, type Vertices } from './jitElement';

/** A cell; with `facet`, an exterior facet of it; with `neighbour` too, an interior facet, of which it is `'+'`. */
export interface TensorInput {
  readonly cell: Vertices;
  readonly facet?: number;
  /** Both cells must list the vertices of their common facet in the same order. */
  readonly neighbour?: { readonly cell: Vertices; readonly facet: number };
  /** For each coefficient, its dofs (those of `'+'` and then `'-'`), or a function to interpolate. */
  readonly coefficients?: readonly (ArrayLike<number> | PointFunction)[];
  /** 0 unless given. */
  readonly subdomain?: number;
}

/** Many cells or facets in flat arrays, one after another. Cells are not checked for degeneracy. */
export interface BatchInput {
  /** `cell` unless given. */
  readonly kind?: IntegralKind;
  readonly subdomain?: number;
  /** By item, cell, vertex, then axis. */
  readonly vertices: Float64Array;
  /** For each coefficient: by item, cell, then dof. */
  readonly coefficients?: readonly Float64Array[];
  /** By item, then cell. */
  readonly facets?: Uint8Array;
}

const cellCountOf = (kind: IntegralKind): number => (kind === 'interior facet' ? 2 : 1);

export function tensorSize(form: CompiledForm, kind: IntegralKind): number {
  return form.arguments.reduce((size, { element }) => size * cellCountOf(kind) * element.dimension, 1);
}

/** One item, as a batch. */
export function itemOf(
  form: CompiledForm,
  { cell, facet, neighbour, coefficients = [] }: TensorInput,
): BatchInput {
  const cells = neighbour ? [cell, neighbour.cell] : [cell];
  const facets = [facet, neighbour?.facet].filter((given) => given !== undefined);
  const vertices = cells.flatMap((each) => checkedCell(form.cell, each).vertices.flat());
  facets.forEach((given) => checkNumber('facet', given, cell.length));
  checkLength('`coefficients`', coefficients, form.coefficients.length, 'entries');
  const dofs = coefficients.map((given, k) => {
    if (typeof given !== 'function') return Float64Array.from(given);
    const element = jitElement(form.coefficients[k].element);
    return Float64Array.from(cells.flatMap((each) => [...element.evaluateDofs(given, each)]));
  });
  return { vertices: Float64Array.from(vertices), coefficients: dofs, facets: Uint8Array.from(facets) };
}

export function checkedBatch(form: CompiledForm, kind: IntegralKind, input: BatchInput): Batch {
  const { vertices, coefficients = [], facets = new Uint8Array() } = input;
  const dimension = cellDimension(form.cell);
  const itemSize = cellCountOf(kind) * (dimension + 1) * dimension;
  const count = Math.ceil(vertices.length / itemSize);
  const cells = count * cellCountOf(kind);
  checkLength('`vertices`', vertices, count * itemSize, 'numbers');
  checkLength('The input', facets, kind === 'cell' ? 0 : cells, 'facets');
  facets.forEach((facet) => checkNumber('facet', facet, dimension + 1));
  checkLength('`coefficients`', coefficients, form.coefficients.length, 'entries');
  form.coefficients.forEach(({ name, element }, k) =>
    checkLength(`\`${name}\``, coefficients[k], cells * element.dimension, 'dofs'),
  );
  return { count, vertices, coefficients, facets };
}
