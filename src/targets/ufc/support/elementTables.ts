/** The tables of one simple element, as a C++ function that returns the struct of simpleElement.ts. */
import { type Point, referenceCell } from '../../../cells/referenceCell';
import { range } from '../../../common/shape';
import type { Table } from '../../../compiler/kernel/kernel';
import { dofsPerEntity, facetDofs } from '../../../elements/dofMap';
import { dofTransformations } from '../../../elements/dofTransformations';
import type { SimpleElement } from '../../../elements/element';
import { vectorOf } from '../../../elements/functional';
import { tabulateSpace } from '../../../elements/polynomialSpace';
import { indent } from '../../c-syntax/line';
import { printTable } from '../../c-syntax/printTable';
import type { HelperFunction } from '../../cpp/declarations';
import { lineComment } from '../../text/escape';
import { code, wrappedList } from '../../text/lines';
import { elementTitle } from '../elementTitle';
import { printDofChange } from './dofChange';
import { mappingName } from './formulas';
import { type LagrangeNodes, latticeNodes, ownNodes } from './lagrangeNodes';
import { hasDofChange, hasMoments, hasPhysicalDofs } from './needs';
import type { Field } from './simpleElement';

/** The fields of the struct, and which of them the generated functions read. The others are null. */
export interface TablesWanted {
  readonly fields: readonly Field[];
  readonly basis: boolean;
  readonly dofs: boolean;
  readonly dofChange: boolean;
  readonly precision: number;
}

const ENTITIES = ['vertex', 'edge', 'face', 'cell'];

/** `sampling` names the tables of the element's sampling element, if it has derivative dofs. */
export function elementTables(
  name: string,
  element: SimpleElement,
  wanted: TablesWanted,
  sampling = 'nullptr',
): HelperFunction {
  const { facets, entities } = referenceCell(element.cell);
  const onFacets = facets.map((_, facet) => facetDofs(element, facet));
  const tables = [
    ...(onFacets[0].length > 0 ? [wholeTable('facet_dofs', onFacets)] : []),
    realTable(
      'dof_points',
      element.functionals.map(({ location }) => location),
    ),
    ...(wanted.basis && !element.rule ? basisTables(element) : []),
    ...(wanted.dofs && hasMoments(element) ? momentTables(element) : []),
    ...(wanted.dofs && hasPhysicalDofs(element) ? directionTables(element) : []),
    ...orientationTables(element, wanted),
  ];
  const change = wanted.dofChange && hasDofChange(element) && printDofChange(element, wanted.precision);
  const table = (name: string): Table | undefined => tables.find((it) => it.name === name);
  const pointer = (name: string): string =>
    table(name) ? `&${name}${'[0]'.repeat(table(name)?.shape.length ?? 0)}` : 'nullptr';
  const byDimension = (name: string): string =>
    `{${entities.map((_, d) => pointer(`${ENTITIES[d]}_${name}`)).join(', ')}}`;
  const values: Record<string, string | number> = {
    degree: element.degree,
    space_dimension: element.dimension,
    value_size: element.valueSize,
    reference_size: element.referenceSize,
    value_mapping: mappingName(element.mapping),
    dofs_per_entity: `{${dofsPerEntity(element).join(', ')}}`,
    is_global: String(Boolean(element.isGlobal)),
    lives_on_facets: String(Boolean(element.livesOnFacets)),
    sampling,
    num_facet_dofs: onFacets[0].length,
    num_nodes: table('nodes')?.shape[0] ?? 0,
    positions: byDimension('positions'),
    to_mesh: byDimension('to_mesh'),
    to_cell: change ? 'to_cell' : 'nullptr',
  };
  const fields = wanted.fields.map((field) => String(values[field.name] ?? pointer(field.name)));
  const body = [
    ...tables.flatMap((it) => printTable(it, wanted.precision)),
    ...(change ? code(change) : []),
    ...wrappedList('return {', fields, '};'),
  ];
  const head = code(`${lineComment(elementTitle(element), '///')}\ninline simple_element ${name}()\n{`);
  return { kind: 'function', name, lines: [...head, ...indent(body), { text: '}' }] };
}

/** A polynomial is given by its values on the lattice. A Lagrange basis need only list its own nodes. */
function basisTables(element: SimpleElement): Table[] {
  const nodeTables = ({ indices, grid }: LagrangeNodes): Table[] => [
    wholeTable('nodes', indices),
    ...(grid ? [flatTable('grid', grid)] : []),
  ];
  const own = ownNodes(element);
  if (own) return nodeTables(own);

  const { dimension, referenceSize } = element;
  const lattice = latticeNodes(element);
  const orders = lattice.points[0].map(() => 0);
  // A trace is tabulated as zero off its facet, which is no polynomial.
  const byNode = element.livesOnFacets
    ? tabulateSpace(element.basis, orders, lattice.points)
    : element.tabulate(orders, lattice.points);
  const components = range(referenceSize);
  const byDof = range(dimension).map((i) =>
    lattice.points.flatMap((_, node) =>
      components.map((c) => byNode[(node * dimension + i) * referenceSize + c]),
    ),
  );
  return [...nodeTables(lattice), realTable('node_values', byDof.map(withoutNoise))];
}

/** The moments of one entity share their points. */
function momentTables({ functionals }: SimpleElement): Table[] {
  const firstPoints = new Map<readonly Point[], number>();
  let [pointCount, weightCount] = [0, 0];
  const moments = functionals.map(({ points, weights, physical }) => {
    const count = physical ? points.length : points.length * weights[0].length;
    if (!firstPoints.has(points)) firstPoints.set(points, (pointCount += points.length) - points.length);
    return [firstPoints.get(points) as number, points.length, (weightCount += count) - count];
  });
  return [
    wholeTable('moments', moments),
    realTable('points', [...firstPoints.keys()].flat()),
    flatTable(
      'weights',
      functionals.flatMap(({ weights, physical }) => withoutNoise(physical?.weights ?? weights.flat())),
    ),
  ];
}

const DIRECTION_KINDS = ['fixed', 'tangent', 'normal'];

function directionTables({ functionals }: SimpleElement): Table[] {
  const directions: number[][] = [];
  const byDof = functionals.map(({ physical }) => {
    if (!physical) return [-1, 0, 0];
    const { components, derivatives } = physical;
    const first = directions.length;
    for (const direction of [...components, ...derivatives])
      directions.push([DIRECTION_KINDS.indexOf(direction.kind), ...vectorOf(direction)]);
    return [first, components.length, derivatives.length];
  });
  return [
    wholeTable('physical', byDof),
    ...(directions.length > 0 ? [realTable('directions', directions)] : []),
  ];
}

function orientationTables(element: SimpleElement, wanted: TablesWanted): Table[] {
  return dofTransformations(element).flatMap((byOrientation, d) => {
    if (byOrientation.length === 0) return [];
    const dofs = range(byOrientation[0].positions.length);
    const positions = byOrientation.map((it) => it.positions);
    const identity = dofs.map((i) => dofs.map((j) => Number(i === j)));
    const matrices = byOrientation.map(({ toMesh = identity }) => withoutNoise(toMesh.flat()));
    const combines = wanted.dofs && byOrientation.some(({ toMesh }) => toMesh);
    return [
      wholeTable(`${ENTITIES[d]}_positions`, positions),
      ...(combines ? [realTable(`${ENTITIES[d]}_to_mesh`, matrices)] : []),
    ];
  });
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

function flatTable(name: string, values: readonly number[]): Table {
  return { name, description: '', shape: [values.length], values: Float64Array.from(values) };
}
