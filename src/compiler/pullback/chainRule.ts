import type { SimpleElement } from '../../elements/element';
import type { Side } from '../../forms/loweredForm';
import { type Basis, basisOf } from './basis';
import type { CellGeometry } from './geometry';
import type { Graph, Node } from './normalForm';

/** One summand of a physical derivative: a geometric weight times a reference derivative. */
export interface MappedPart {
  readonly weight: Node;
  readonly basis: Basis;
}

/** Row `component` of the matrix that takes reference values to physical ones. */
export function mappingRow(
  graph: Graph,
  geometry: CellGeometry,
  element: SimpleElement,
  component: number,
): Node[] {
  if (element.mapping === 'covariant Piola') return geometry.K.map((row) => row[component]);
  if (element.mapping === 'contravariant Piola') {
    return geometry.J[component].map((value) => graph.multiply(geometry.inverseDetJ, value));
  }
  return Array.from({ length: element.valueSize }, (_, k) => (k === component ? graph.one : graph.zero));
}

/** A physical derivative of a component of an element's basis, in reference derivatives: ∂/∂xᵢ = Σₐ Kₐᵢ ∂/∂Xₐ. */
export function chainRule(
  graph: Graph,
  geometry: CellGeometry,
  element: SimpleElement,
  { component, derivative, side }: { component: number; derivative: readonly number[]; side: Side },
): MappedPart[] {
  if (derivative.reduce((a, b) => a + b, 0) > element.degree) return [];
  let parts = [{ orders: derivative.map(() => 0), weight: graph.one }];
  for (const i of derivative.flatMap((order, axis) => Array<number>(order).fill(axis))) {
    const next = new Map<string, (typeof parts)[number]>();
    for (const { orders, weight } of parts) {
      geometry.K.forEach((row, a) => {
        const raised = orders.with(a, orders[a] + 1);
        const earlier = next.get(String(raised))?.weight ?? graph.zero;
        next.set(String(raised), {
          orders: raised,
          weight: graph.add(earlier, graph.multiply(weight, row[i])),
        });
      });
    }
    parts = [...next.values()];
  }
  return mappingRow(graph, geometry, element, component).flatMap((mapping, referenceComponent) =>
    (mapping === graph.zero ? [] : parts).map(({ orders, weight }) => ({
      weight: graph.multiply(mapping, weight),
      basis: basisOf(element, side, [{ weight: 1, component: referenceComponent, derivative: orders }]),
    })),
  );
}
