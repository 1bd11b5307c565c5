import type { Domain } from '../../cells/domain';
import { isSimplex, type Point } from '../../cells/polytope';
import { entityMap, outwardNormal, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { difference, dot } from '../../common/vectors';
import { referenceNodes } from '../../elements/coordinateElement';

/** A smooth map of space, which bends cells and lifts them into a higher dimension. */
export function bend({ geometricDimension }: Domain, [x, y = 0, z = 0]: Point): number[] {
  const image = [
    1.1 * x + 0.2 * y + 0.08 * Math.sin(2 * y + z + x),
    0.9 * y - 0.1 * x + 0.1 * z + 0.09 * Math.cos(2 * x - z + y * x),
    1.2 * z + 0.15 * x + 0.07 * Math.sin(x * y + 2 * x + z * y),
  ];
  return image.slice(0, geometricDimension);
}

export function bentCell(domain: Domain): number[][] {
  return referenceNodes(domain).map((node) => bend(domain, node));
}

function permutations(items: number[]): number[][] {
  return items.length
    ? items.flatMap((first, k) => permutations(items.toSpliced(k, 1)).map((rest) => [first, ...rest]))
    : [[]];
}

/** Every affine map of the reference cell onto itself. */
export function symmetriesOf({ cell }: Domain): ((point: Point) => number[])[] {
  const { dimension } = referenceCell(cell);
  if (isSimplex(cell))
    return permutations(range(dimension + 1)).map((order) => (point) => {
      const barycentric = [point.reduce((rest, x) => rest - x, 1), ...point];
      return order.slice(1).map((vertex) => barycentric[vertex]);
    });
  return permutations(range(dimension)).flatMap((order) =>
    range(2 ** dimension).map(
      (flips) => (point: Point) => order.map((axis, k) => ((flips >> k) & 1 ? 1 - point[axis] : point[axis])),
    ),
  );
}

/** A bent cell and its neighbour across a facet, the latter numbered by a symmetry. The vertex numbers are in no order. */
export function neighbours(domain: Domain, facet: number, symmetry: (point: Point) => number[]) {
  const cell = referenceCell(domain.cell);
  const { origin } = entityMap(cell, { dimension: cell.dimension - 1, index: facet });
  const normal = outwardNormal(cell, facet);
  const mirrored = (point: Point) => {
    const height = dot(difference(point, origin), normal) / dot(normal, normal);
    return point.map((x, axis) => x - 2 * height * normal[axis]);
  };
  const unbent = [referenceNodes(domain), referenceNodes(domain).map((node) => mirrored(symmetry(node)))];
  const positions = unbent.map((nodes) =>
    nodes.slice(0, cell.vertices.length).map((node) => String(node.map((x) => Math.round(60 * x)))),
  );
  const vertexNumbers = positions.map((each) =>
    each.map((position) => (7 * positions.flat().indexOf(position) + 3) % 17),
  );
  const across = cell.facets.findIndex((vertices) =>
    vertices.every((vertex) => vertexNumbers[0].includes(vertexNumbers[1][vertex])),
  );
  const [plus, minus] = unbent.map((nodes) => nodes.map((node) => bend(domain, node)));
  return { cell: plus, facet, neighbour: { cell: minus, facet: across }, vertexNumbers };
}
