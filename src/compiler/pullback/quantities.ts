/** Normals and sizes of a cell, from its map. */
import { isAffine, isManifold } from '../../cells/domain';
import { facetShape, type Polytope, referenceVolume } from '../../cells/polytope';
import { quadratureRule } from '../../cells/quadrature';
import { range } from '../../common/shape';
import { jacobianOf } from '../../elements/jacobian';
import type { GeometricQuantity, Side } from '../../forms/loweredForm';
import type { CellMap } from './cellMap';
import type { Definitions } from './definitions';
import type { Graph, Node } from './normalForm';

/** A measure that is the root of a polynomial has no exact rule. It gets so many degrees more than the polynomial. */
const EXTRA_DEGREES = 12;

export class Quantities {
  private readonly graph: Graph;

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
      case 'cell volume':
        return this.integral('volume', '\\lvert T\\rvert', map, 'cell', this.graph.one, 0);
      case 'facet area':
        return this.integral('area', '\\lvert F\\rvert', this.maps[0], 'facet', this.graph.one, 0);
      case 'cell diameter':
        return this.longest(
          'diameter',
          'h',
          map,
          map.region.cell.vertices.flatMap((_, to) => range(to).map((from) => [from, to])),
        );
      case 'longest edge':
        return this.longest('longest_edge', 'h_{\\max}', map, map.region.cell.entities[1]);
      case 'circumradius':
        return this.circumradius(map);
    }
  }

  /** The integral of a function of some degree over a cell, or over its facet. */
  integral(
    name: string,
    latex: string,
    map: CellMap,
    over: 'cell' | 'facet',
    integrand: Node,
    degree: number,
  ): Node {
    const { graph } = this;
    const { domain, cell } = map.region;
    const shape: Polytope = over === 'cell' ? domain.cell : facetShape(domain.cell);
    const scaled = graph.multiply(integrand, over === 'cell' ? map.cellScale : map.facet().scale);
    if (!scaled.varies)
      return map.define(name, latex, graph.divide(scaled, graph.number(1 / referenceVolume(shape))));
    const isPolynomial = over === 'cell' && !isManifold(domain);
    const ofScale = isAffine(domain)
      ? 0
      : cell.dimension * domain.degree + (isPolynomial ? 0 : EXTRA_DEGREES);
    const value = this.definitions.integral(over, scaled, quadratureRule(shape, degree + ofScale));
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

  private length(map: CellMap, from: number, to: number): Node {
    return map.define(`length_${from}${to}`, 'e', map.norm(map.edge(from, to)));
  }

  /** The largest distance between the two vertices of a pair. */
  private longest(name: string, latex: string, map: CellMap, pairs: readonly (readonly number[])[]): Node {
    const lengths = pairs.map(([from, to]) => this.length(map, from, to));
    return map.define(
      name,
      latex,
      lengths.reduce((a, b) => this.graph.call('max', a, b)),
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
