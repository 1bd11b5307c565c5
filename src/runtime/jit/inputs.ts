import { type Point, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import type { CompiledForm, CompiledIntegral } from '../../compiler/compiledForm';
import { wrongInput } from '../../diagnostics/catalogue/library';
import { fail } from '../../diagnostics/diagnostic';
import { nodeCount } from '../../elements/coordinateElement';
import type { IntegralKind } from '../../forms/loweredForm';
import type { Batch } from '../batch';
import { orienter } from '../orient';
import { checkedCell, checkLength, checkNumber } from './checks';
import { jitElement, type PointFunction, type Vertices } from './jitElement';

/** A cell; with `facet`, an exterior facet of it; with `neighbour` too, an interior facet, of which it is `'+'`. */
export interface TensorInput {
  readonly cell: Vertices;
  readonly facet?: number;
  /** In place of `facet`, the vertex of the cell at which to take `dP`. */
  readonly vertex?: number;
  /** Two simplices that fill their space must list the vertices of their common facet in the same order. */
  readonly neighbour?: { readonly cell: Vertices; readonly facet: number };
  /**
   * For the cell and its neighbour, the global numbers of the vertices, which orient the edges and faces of other
   * cells than those. Without them each cell has its own dofs, and the facets are matched by their coordinates.
   */
  readonly vertexNumbers?: readonly (readonly number[])[];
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
  /** By item, cell, node, then axis. */
  readonly vertices: Float64Array;
  /** For each coefficient: by item, cell, then dof. */
  readonly coefficients?: readonly Float64Array[];
  /** By item, then cell. For `dP` they are the numbers of vertices. */
  readonly facets?: Uint8Array;
  /** By item, cell, then vertex. */
  readonly vertexNumbers?: ArrayLike<number>;
}

const cellCountOf = (kind: IntegralKind): number => (kind === 'interior facet' ? 2 : 1);

export function kindOfInput({ facet, vertex, neighbour }: TensorInput): IntegralKind {
  if (vertex === undefined)
    return neighbour ? 'interior facet' : facet === undefined ? 'cell' : 'exterior facet';
  return facet === undefined && !neighbour
    ? 'vertex'
    : fail(wrongInput('The input', 'a vertex or a facet, not both'));
}

export function tensorSize(form: CompiledForm, kind: IntegralKind): number {
  return form.arguments.reduce((size, { element }) => size * cellCountOf(kind) * element.dimension, 1);
}

/** One item, as a batch. */
export function itemOf(
  form: CompiledForm,
  { cell, facet, vertex, neighbour, vertexNumbers, coefficients = [] }: TensorInput,
): BatchInput {
  const cells = neighbour ? [cell, neighbour.cell] : [cell];
  const facets = [facet ?? vertex, neighbour?.facet].filter((given) => given !== undefined);
  if (vertexNumbers) checkLength('`vertexNumbers`', vertexNumbers, cells.length, 'lists');
  const nodes = cells.map((each, side) => checkedCell(form.domain, each, vertexNumbers?.[side]).nodes);
  checkLocalNumbers(form, facets, vertex !== undefined);
  checkLength('`coefficients`', coefficients, form.coefficients.length, 'entries');
  const dofs = coefficients.map((given, k) => {
    if (typeof given !== 'function') return Float64Array.from(given);
    const element = jitElement(form.coefficients[k].element);
    return Float64Array.from(
      cells.flatMap((each, side) => [...element.evaluateDofs(given, each, vertexNumbers?.[side])]),
    );
  });
  return {
    vertices: Float64Array.from(nodes.flat(2)),
    coefficients: dofs,
    facets: Uint8Array.from(facets),
    vertexNumbers: vertexNumbers?.flat(),
  };
}

function checkLocalNumbers(form: CompiledForm, numbers: Iterable<number>, areVertices: boolean): void {
  const { vertices, facets } = referenceCell(form.domain.cell);
  for (const number of numbers)
    checkNumber(areVertices ? 'vertex' : 'facet', number, (areVertices ? vertices : facets).length);
}

/** Numbers the vertices of some cells in order of their first appearance. */
function numbersByPosition(cells: readonly (readonly Point[])[]): number[][] {
  const positions = cells.flat().map(String);
  return cells.map((vertices) => vertices.map((vertex) => positions.indexOf(String(vertex))));
}

/** The inputs of an integral's kernel. */
export function checkedBatch(
  form: CompiledForm,
  kind: IntegralKind,
  input: BatchInput,
  integral?: CompiledIntegral,
): Batch {
  const { vertices, vertexNumbers, coefficients = [], facets = new Uint8Array() } = input;
  const reference = referenceCell(form.domain.cell);
  const [sides, corners, dimension] = [
    cellCountOf(kind),
    reference.vertices.length,
    form.domain.geometricDimension,
  ];
  const cellSize = nodeCount(form.domain) * dimension;
  const count = Math.ceil(vertices.length / (sides * cellSize));
  const cells = count * sides;
  checkLength('`vertices`', vertices, cells * cellSize, 'numbers');
  checkLength('The input', facets, kind === 'cell' ? 0 : cells, 'facets');
  checkLocalNumbers(form, facets, kind === 'vertex');
  checkLength('`coefficients`', coefficients, form.coefficients.length, 'entries');
  form.coefficients.forEach(({ name, element }, k) =>
    checkLength(`\`${name}\``, coefficients[k], cells * element.dimension, 'dofs'),
  );
  if (vertexNumbers) checkLength('`vertexNumbers`', vertexNumbers, cells * corners, 'numbers');
  const orient = integral && orienter(form.domain, integral);
  if (!orient) return { count, vertices, coefficients, facets };

  const orientations = integral.kernel.coefficientSizes
    .slice(coefficients.length)
    .map((size) => new Float64Array(count * size));
  const batch = { count, vertices, coefficients: [...coefficients, ...orientations], facets: facets.slice() };
  const eachVertex = <T>(item: number, at: (cell: number, vertex: number) => T): T[][] =>
    range(sides).map((side) => range(corners).map((vertex) => at(item * sides + side, vertex)));
  const positionOf = (cell: number, vertex: number): Point =>
    range(dimension).map((axis) => vertices[cell * cellSize + vertex * dimension + axis]);
  for (let item = 0; item < count; item++) {
    const numbers = vertexNumbers
      ? eachVertex(item, (cell, vertex) => vertexNumbers[cell * corners + vertex])
      : numbersByPosition(eachVertex(item, positionOf));
    orient(batch, item, numbers, !vertexNumbers);
  }
  return batch;
}
