/** Normals and sizes of a cell, from its map. */
import { isAffine, isManifold } from '../../cells/domain';
import { facetShape, type Polytope, referenceVolume } from '../../cells/polytope';
import { quadratureRule } from '../../cells/quadrature';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { lazy } from '../../common/lazy';
import { range } from '../../common/shape';
import { jacobianOf } from '../../elements/jacobian';
import type { Side } from '../../forms/loweredForm';
import type { GeometricQuantity } from '../../forms/geometry';
import { entry, indexOf } from '../kernel/build';
import type { CellMap } from './cellMap';
import type { Definitions } from './definitions';
import type { Graph, Node } from './normalForm';

/** A measure that is the root of a polynomial has no exact rule. It gets so many degrees more than the polynomial. */
const EXTRA_DEGREES = 12;

export class Quantities {
  private readonly graph: Graph;
  private readonly facetEdges = lazy(() => this.facetEdgeLengths());

  /** There is a map for each side. */
  constructor(
    private readonly definitions: Definitions,
    private readonly maps: readonly CellMap[],
  ) {
    this.graph = definitions.graph;
  }

  valueOf(quantity: Exclude<GeometricQuantity, 'coordinate'>, component: number, side: Side): Node {
    const map = this.maps[side];
    switch (quantity) {
      case 'facet normal':
        return this.facetNormal(component, side);
      case 'cell normal':
        return (map.jacobian.cellNormal as Node[])[component];
      case 'Jacobian':
        return map.jacobian.J.flat()[component];
      case 'inverse of the Jacobian':
        return map.jacobian.K.flat()[component];
      case 'Jacobian determinant':
        return map.jacobian.detJ;
      case 'cell volume':
        return this.integral('volume', '\\lvert T\\rvert', map, 'cell', this.graph.one, 0);
      case 'facet area':
        return this.integral('area', '\\lvert F\\rvert', this.maps[0], 'facet', this.graph.one, 0);
      case 'cell diameter':
        return this.extreme(
          'max',
          'diameter',
          'h',
          map,
          this.lengths(
            map,
            map.region.cell.vertices.flatMap((_, to) => range(to).map((from) => [from, to])),
          ),
        );
      case 'longest edge':
        return this.extreme(
          'max',
          'longest_edge',
          'h_{\\max}',
          map,
          this.lengths(map, map.region.cell.entities[1]),
        );
      case 'shortest edge':
        return this.extreme(
          'min',
          'shortest_edge',
          'h_{\\min}',
          map,
          this.lengths(map, map.region.cell.entities[1]),
        );
      case 'shortest edge of the facet':
        return this.extreme('min', 'shortest_facet_edge', 'h_{F,\\min}', this.maps[0], this.facetEdges());
      case 'longest edge of the facet':
        return this.extreme('max', 'longest_facet_edge', 'h_{F,\\max}', this.maps[0], this.facetEdges());
      case 'circumradius':
        return this.circumradius(map);
    }
  }

  /** The integral over a cell, or over its facet, of a function of some degree or of one that brings its own rule. */
  integral(
    name: string,
    latex: string,
    map: CellMap,
    over: 'cell' | 'facet',
    integrand: Node,
    degree: number | QuadratureRule,
  ): Node {
    const { graph } = this;
    const { domain, cell } = map.region;
    const shape: Polytope = over === 'cell' ? domain.cell : facetShape(domain.cell);
    const scaled = graph.multiply(integrand, over === 'cell' ? map.cellScale : map.facet().scale);
    if (!scaled.varies)
      return map.define(
        name,
        latex,
        graph.divide(scaled, graph.number(1 / referenceVolume(shape))),
        undefined,
        { isGeometry: integrand === graph.one },
      );
    const isPolynomial = over === 'cell' && !isManifold(domain);
    const ofScale = isAffine(domain)
      ? 0
      : cell.dimension * domain.degree + (isPolynomial ? 0 : EXTRA_DEGREES);
    const rule = typeof degree === 'number' ? quadratureRule(shape, degree + ofScale) : degree;
    const value = this.definitions.integral(over, scaled, rule);
    return map.define(name, latex, value, undefined, { isGeometry: false });
  }

  /** Flat neighbours have opposite normals. On a manifold they meet at an angle, and each has its own. */
  private facetNormal(component: number, side: Side): Node {
    const { domain } = this.maps[0].region;
    const isOpposite = side === 1 && isAffine(domain) && !isManifold(domain);
    return isOpposite
      ? this.graph.negate(this.facetNormal(component, 0))
      : this.maps[side].facet().normal[component];
  }

  /** The distance between the two vertices of each pair. */
  private lengths(map: CellMap, pairs: readonly (readonly number[])[]): Node[] {
    return pairs.map(([from, to]) => map.define(`length_${from}${to}`, 'e', map.norm(map.edge(from, to))));
  }

  /** The facet is known only when the kernel runs, so a table of ones and zeros picks its edges from those of the cell. */
  private facetEdgeLengths(): Node[] {
    const { graph, definitions } = this;
    const [map] = this.maps;
    const { region } = map;
    const edges = region.cell.entities[1];
    const ownEdges = range(region.viewCount(0)).map((view) =>
      edges.filter((edge) =>
        edge.every((vertex) => region.cell.facets[region.entityOf(view)].includes(vertex)),
      ),
    );
    const table = definitions.declarations.table({
      name: 'facet_edges',
      description: 'For each edge of each facet, 1 at the edge of the cell that it is',
      shape: [ownEdges.length, ownEdges[0].length, edges.length],
      values: Float64Array.from(ownEdges.flat().flatMap((own) => edges.map((edge) => Number(edge === own)))),
    });
    const lengths = this.lengths(map, edges);
    return ownEdges[0].map((_, k) =>
      graph.sum(
        lengths.map((length, edge) =>
          graph.multiply(definitions.input(entry(table, indexOf(region.inputs[0].name), k, edge)), length),
        ),
      ),
    );
  }

  private extreme(
    which: 'min' | 'max',
    name: string,
    latex: string,
    map: CellMap,
    lengths: readonly Node[],
  ): Node {
    return map.define(
      name,
      latex,
      lengths.reduce((a, b) => this.graph.call(which, a, b)),
    );
  }

  /** Of the straight simplex through the vertices. Its centre x₀ + c is as far from vertex a + 1 as from vertex 0: (Jᵀc)ₐ = |edge a|²/2. */
  private circumradius(map: CellMap): Node {
    const { graph } = this;
    const edges = range(map.region.cell.dimension).map((a) => map.edge(0, a + 1));
    const { K } = isAffine(map.region.domain)
      ? map.jacobian
      : jacobianOf(
          graph,
          edges[0].map((_, i) => edges.map((edge) => edge[i])),
        );
    const squares = edges.map((edge) => graph.sum(edge.map((x) => graph.multiply(x, x))));
    const twiceCentre = edges[0].map((_, i) =>
      map.define(`centre_${i}`, 'c', graph.sum(squares.map((square, a) => graph.multiply(K[a][i], square)))),
    );
    return map.define('circumradius', 'R', graph.scale(0.5, map.norm(twiceCentre)));
  }
}
