import { latticeIndices, latticePoints } from '../../cells/lattice';
import { cellDimension, type Point } from '../../cells/referenceCell';
import type { Table } from '../../compiler/kernel/kernel';
import { dofsPerEntity, facetDofs } from '../../elements/dofMap';
import type { ElementSpec, SimpleElement } from '../../elements/element';
import { indent } from '../c-syntax/line';
import { printTable } from '../c-syntax/printTable';
import type { HelperFunction } from '../cpp/declarations';
import { code, wrappedList } from '../text/lines';

/** Which of an element's tables the generated functions read. */
export interface TablesNeeded {
  readonly basis: boolean;
  readonly moments: boolean;
}

/** The name of the function that gives the tables, such as `lagrange_2_triangle`. */
export function tablesName(element: SimpleElement): string {
  return `${specName(element.spec)}_${element.cell}`;
}

function specName(spec: ElementSpec): string {
  if (spec.kind === 'family')
    return `${spec.family
      .toLowerCase()
      .replace(/ h\(curl\)/, '')
      .replace(/\W/g, '_')}_${spec.degree}`;
  if (spec.kind === 'custom') return 'custom';
  return spec.kind === 'quadrature'
    ? `quadrature_${spec.pointsPerAxis}`
    : `enriched_${spec.parts.map(specName).join('_')}_end`;
}

/** A function that returns the `simple_element` of supportTypes.ts. */
export function elementTables(
  element: SimpleElement,
  needed: TablesNeeded,
  precision: number,
): HelperFunction {
  const d = cellDimension(element.cell);
  const onFacets = Array.from({ length: d + 1 }, (_, facet) => facetDofs(element, facet));
  const tables = [
    ...(onFacets[0].length > 0 ? [wholeTable('facet_dofs', onFacets)] : []),
    realTable(
      'dof_points',
      element.functionals.map(({ location }) => location),
    ),
    ...(needed.basis && !element.rule ? basisTables(element, d) : []),
    ...(needed.moments && element.mapping !== 'identity' ? momentTables(element) : []),
  ];
  const table = (name: string): Table | undefined => tables.find((it) => it.name === name);
  const pointer = (name: string): string =>
    table(name) ? `&${name}${'[0]'.repeat(table(name)?.shape.length ?? 0)}` : 'nullptr';
  const fields = [
    ...[d, element.degree, element.dimension, element.valueSize].map(String),
    element.mapping.toLowerCase().replace(' ', '_'),
    `{${dofsPerEntity(element).join(', ')}}`,
    String(onFacets[0].length),
    ...['facet_dofs', 'dof_points'].map(pointer),
    String(table('nodes')?.shape[0] ?? 0),
    ...['nodes', 'node_values', 'moments', 'points', 'weights'].map(pointer),
  ];
  const name = tablesName(element);
  const body = [
    ...tables.flatMap((it) => printTable(it, precision)),
    ...wrappedList('return {', fields, '};'),
  ];
  return {
    kind: 'function',
    name,
    lines: [
      ...code(`/// ${element.signature}\ninline simple_element ${name}()\n{`),
      ...indent(body),
      { text: '}' },
    ],
  };
}

/** A polynomial is given by its values on the lattice. Lagrange elements need only list their own nodes. */
function basisTables(element: SimpleElement, d: number): Table[] {
  const { spec, degree, dimension, valueSize } = element;
  const nodesOf = (indices: number[][]): Table =>
    wholeTable(
      'nodes',
      indices.map((index) => [index.reduce((rest, i) => rest - i, degree), ...index]),
    );
  if (spec.kind === 'family' && ['Lagrange', 'Discontinuous Lagrange', 'Bubble'].includes(spec.family))
    return [nodesOf(element.functionals.map(({ location }) => location.map((x) => Math.round(x * degree))))];

  const lattice = latticePoints(element.cell, degree);
  const byNode = element.tabulate(Array<number>(d).fill(0), lattice);
  const byDof = Array.from({ length: dimension }, (_, i) =>
    lattice.flatMap((_, node) =>
      Array.from({ length: valueSize }, (_, c) => byNode[(node * dimension + i) * valueSize + c]),
    ),
  );
  return [nodesOf(latticeIndices(element.cell, degree)), realTable('node_values', byDof.map(withoutNoise))];
}

/** The moments of one entity share their points. */
function momentTables({ functionals }: SimpleElement): Table[] {
  const pointSets = [...new Set(functionals.map(({ points }) => points))];
  const firstPoint = (points: readonly Point[]): number =>
    pointSets.slice(0, pointSets.indexOf(points)).reduce((count, earlier) => count + earlier.length, 0);
  let weightCount = 0;
  const moments = functionals.map(({ points }) => [
    firstPoint(points),
    points.length,
    (weightCount += points.length) - points.length,
  ]);
  const weights = Float64Array.from(
    functionals.flatMap((functional) => withoutNoise(functional.weights.flat())),
  );
  return [
    wholeTable('moments', moments),
    realTable('points', pointSets.flat()),
    { name: 'weights', description: '', shape: [weights.length], values: weights },
  ];
}

/** A multiple of every denominator that the simple fractions of low degrees have. */
const DENOMINATOR = 2 ** 6 * 3 ** 4 * 5 ** 2 * 7;

/** Rounds the numbers that are simple fractions but for rounding error, so that 0 and 1 print as such. */
function withoutNoise(row: readonly number[]): number[] {
  const noise = 1e-14 * row.reduce((largest, x) => Math.max(largest, Math.abs(x)), 0);
  return row.map((x) => {
    const fraction = Math.round(x * DENOMINATOR) / DENOMINATOR;
    return Math.abs(fraction - x) <= noise ? fraction : x;
  });
}

function wholeTable(name: string, rows: readonly (readonly number[])[]): Table {
  return {
    name,
    description: '',
    shape: [rows.length, rows[0].length],
    values: Int32Array.from(rows.flat()),
  };
}

function realTable(name: string, rows: readonly (readonly number[])[]): Table {
  return {
    name,
    description: '',
    shape: [rows.length, rows[0].length],
    values: Float64Array.from(rows.flat()),
  };
}
