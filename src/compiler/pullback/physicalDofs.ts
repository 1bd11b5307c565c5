/**
 * Elements that are not affine equivalent. A derivative along a physical direction is no functional of the reference
 * element, so the mapped basis is not dual to the physical dofs. With Vᵢⱼ the physical dof i of the mapped basis
 * function j, w = V ŵ (Kirby, "A general approach to transforming finite elements", 2018).
 */
import type { Point } from '../../cells/referenceCell';
import { range, sizeOf, unflatten } from '../../common/shape';
import type { SimpleElement } from '../../elements/element';
import type { Direction, PhysicalFunctional } from '../../elements/functional';
import { derivation } from '../../forms/scalar/derivative';
import { nodesUnder } from '../../forms/scalar/scalar';
import { componentBasis } from './basis';
import type { CellMap } from './cellMap';
import type { Graph, Node } from './normalForm';
import type { SparseRow } from './sparseInverse';

/** The rows of V that are not those of the identity. */
export function physicalDofMatrix(
  graph: Graph,
  map: CellMap,
  element: SimpleElement,
): Map<number, SparseRow> {
  const rows = new Map<number, SparseRow>();
  element.functionals.forEach(({ points, physical }, dof) => {
    if (physical) rows.set(dof, rowOf(graph, map, element, points, physical));
  });
  return rows;
}

function rowOf(
  graph: Graph,
  map: CellMap,
  element: SimpleElement,
  points: readonly Point[],
  functional: PhysicalFunctional,
): SparseRow {
  const { fields, side } = map;
  const components = functional.components.map((direction) => vectorOf(graph, map, direction));
  const derivatives = functional.derivatives
    .map((direction) => vectorOf(graph, map, direction))
    .map((vector) => vector.map((entry) => graph.divide(entry, map.norm(vector))));

  // What the functional takes of any one basis function: a sum of geometry times reference derivatives.
  const vectors = [...components, ...derivatives];
  const shape = vectors.map(({ length }) => length);
  const measured = graph.sum(
    range(sizeOf(shape)).map((position) => {
      const indices = unflatten(position, shape);
      const weight = graph.product(indices.map((index, k) => vectors[k][index]));
      if (weight === graph.zero) return weight;
      const component = Math.floor(position / sizeOf(shape.slice(components.length)));
      const value = map.pushedForward(element, component, (k) =>
        fields.argument(0, { offset: 0, stride: 1, basis: componentBasis(element, side, k) }),
      );
      return graph.multiply(weight, map.derivative(value, indices.slice(components.length)));
    }),
  );

  const row = new Map<number, Node>();
  for (const node of nodesUnder([measured])) {
    if (node.kind !== 'terminal' || node.terminal.kind !== 'argument') continue;
    const { terminal } = node;
    const coefficient = derivation(graph, (unknown) => (unknown === terminal ? graph.one : undefined))(
      measured,
    );
    points.forEach((point, p) => {
      const there = graph.scale(functional.weights[p], fields.valueAt(coefficient, point));
      fields.tabulator.atPoint(terminal.factor.basis, point).forEach((value, j) => {
        if (Math.abs(value) > NOISE)
          row.set(j, graph.add(row.get(j) ?? graph.zero, graph.scale(value, there)));
      });
    });
  }
  return row;
}

/** Derivatives of a basis lose more digits than its values, and an entry that should be zero would make V dense. */
const NOISE = 1e-10;

function vectorOf(graph: Graph, { jacobian: { J } }: CellMap, direction: Direction): Node[] {
  const image = (tangent: Point): Node[] =>
    J.map((row) => graph.sum(row.map((entry, a) => graph.scale(tangent[a], entry))));
  if (direction.kind === 'fixed') return direction.vector.map((entry) => graph.number(entry));
  if (direction.kind === 'tangent') return image(direction.vector);
  const [s, t] = direction.tangents.map(image);
  if (!t) return s ? [s[1], graph.negate(s[0])] : [graph.one];
  return range(3).map((i) =>
    graph.subtract(
      graph.multiply(s[(i + 1) % 3], t[(i + 2) % 3]),
      graph.multiply(s[(i + 2) % 3], t[(i + 1) % 3]),
    ),
  );
}
