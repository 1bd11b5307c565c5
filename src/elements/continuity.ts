/**
 * What an element keeps continuous, computed and not declared. Two cells of different shapes are joined at a facet, in
 * every way that a mesh could join them, and the jumps of all basis functions of the pair are measured.
 */
import { hasSortedVertices } from '../cells/domain';
import { latticeSize } from '../cells/lattice';
import { orientationCount, orientedPoint } from '../cells/orientation';
import { facetShape, isSimplex, type Point } from '../cells/polytope';
import { quadratureRule } from '../cells/quadrature';
import { entityMap, normalOfTangents, outwardNormal, pointOnEntity } from '../cells/referenceCell';
import { BoundedCache } from '../common/boundedCache';
import { lazy } from '../common/lazy';
import { largestMagnitude } from '../common/numbers';
import { range } from '../common/shape';
import { combination, difference, dot, normalised, scaled } from '../common/vectors';
import { applyPhysical, tabulateImage } from './affineImage';
import { cellDofs, globalNumbering } from './dofMap';
import { dofTransformations, entityOrientations, orientedEntities } from './dofTransformations';
import type { SimpleElement, SobolevSpace } from './element';
import { outerProduct } from './functional';
import { jacobianOf } from './jacobian';
import { type Jacobian, NUMBERS } from './mapping';
import { addScaled, identityMatrix, type Matrix, solve, zeroMatrix } from './matrix';
import { tabulatePolynomials } from './polynomials';

export type Trace =
  'value' | 'gradient' | 'normal' | 'tangential' | 'normal-normal' | 'tangential-tangential';

/**
 * For each trace that the value's shape allows: `Infinity` if it is continuous, or else the highest degree of the
 * polynomials against which its jump has no moments, which is −1 if even its mean jumps.
 */
export type Continuity = Partial<Record<Trace, number>>;

/** A jump below this share of the functions is rounding error. */
const NEGLIGIBLE = 1e-8;

/** No angle or length of these is special. A box is only stretched, since an element may rely on right angles. */
const SKEW = [
  [1.1, 0.3, -0.2],
  [-0.15, 0.9, 0.25],
  [0.2, 0.1, 1.3],
];

interface Neighbour {
  readonly jacobian: Jacobian<number>;
  readonly vertexNumbers: readonly number[];
  /** The points of the rule, on its reference cell. */
  readonly points: readonly Point[];
}

/** One component of a trace: along a flat tensor, and differentiated along some vectors. */
interface TracePart {
  readonly trace: Trace;
  readonly component: readonly number[];
  readonly derivatives: readonly Point[];
}

export function continuityOf(element: SimpleElement): Continuity {
  const shape = facetShape(element.cell);
  const degree = element.degree;
  const rule = quadratureRule(shape, 2 * degree);
  const polynomials = tabulatePolynomials(
    shape,
    degree,
    rule.points[0].map(() => 0),
    rule.points,
  );
  const [first, ...others] = neighboursOf(element, rule.points);
  const traces = tracesOf(element, first);
  const continuity: Continuity = {};
  const ofFirst = traceValues(element, first);
  const firstValues = traces.map((trace) => lazy(() => ofFirst(trace)));
  for (const second of others) {
    const numbers = globalDofs(element, [first, second]);
    const ofSecond = traceValues(element, second);
    traces.forEach((part, k) => {
      const { trace } = part;
      if (continuity[trace] === -1) return;
      const sides = [firstValues[k](), ofSecond(part)];
      const moments = zeroMatrix(polynomials[0].length, 2 * element.dimension);
      sides.forEach((values, side) =>
        values.forEach((row, q) =>
          row.forEach((value, i) =>
            moments.forEach(
              (moment, n) =>
                (moment[numbers[side][i]] += (side ? -1 : 1) * rule.weights[q] * polynomials[q][n] * value),
            ),
          ),
        ),
      );
      const size = Math.max(1, ...sides.flat().map(largestMagnitude));
      const jumping = moments.findIndex((moment) => largestMagnitude(moment) > NEGLIGIBLE * size);
      const kept =
        jumping < 0 ? Infinity : range(degree + 1).findIndex((n) => latticeSize(shape, n) > jumping) - 1;
      continuity[trace] = Math.min(continuity[trace] ?? Infinity, kept);
    });
  }
  return continuity;
}

export function sobolevSpaceOf(continuity: Continuity): SobolevSpace {
  const has = (trace: Trace): boolean => continuity[trace] === Infinity;
  if (has('value')) return has('gradient') ? 'H2' : 'H1';
  if (has('normal') || has('tangential')) return has('normal') ? 'HDiv' : 'HCurl';
  return has('normal-normal') ? 'HDivDiv' : has('tangential-tangential') ? 'HEin' : 'L2';
}

/** Each trace, as one or more components of a derivative. */
function tracesOf(element: SimpleElement, { jacobian }: Neighbour): TracePart[] {
  const { referenceCell: cell, referenceShape, referenceSize } = element;
  const tangents = entityMap(cell, { dimension: cell.dimension - 1, index: 0 }).tangents.map((tangent) =>
    jacobian.J.map((row) => dot(row, tangent)),
  );
  const normal = normalOfTangents(tangents);
  const unitsOf = (size: number): number[][] => identityMatrix(size).map((row) => [...row]);
  const along = (trace: Trace, ...vectors: Point[]): TracePart => ({
    trace,
    component: outerProduct(vectors),
    derivatives: [],
  });
  const isSpatial = referenceShape.every((extent) => extent === cell.dimension) && cell.dimension > 1;
  const rank = isSpatial ? referenceShape.length : 0;
  return [
    ...unitsOf(referenceSize).flatMap((component) => [
      along('value', component),
      ...unitsOf(cell.dimension).map((axis) => ({ ...along('gradient', component), derivatives: [axis] })),
    ]),
    ...(rank === 1
      ? [along('normal', normal), ...tangents.map((tangent) => along('tangential', tangent))]
      : []),
    ...(rank === 2
      ? [
          along('normal-normal', normal, normal),
          ...tangents.flatMap((s) => tangents.map((t) => along('tangential-tangential', s, t))),
        ]
      : []),
  ];
}

/** A cell, and then its neighbours across its facet 0: one for each of their facets, and one for each other orientation. */
function neighboursOf(
  { referenceCell: cell, domain }: SimpleElement,
  parameters: readonly Point[],
): Neighbour[] {
  const shape = facetShape(cell.name);
  const axes = range(cell.dimension);
  const isSkew = isSimplex(cell.name);
  const J = axes.map((i) => axes.map((a) => (isSkew || i === a ? SKEW[i][a] : 0)));
  const image = (vector: Point): number[] => J.map((row) => dot(row, vector));
  const facetOf = (index: number, orientation: number): ((point: Point) => Point) => {
    const map = entityMap(cell, { dimension: cell.dimension - 1, index });
    return (point) => pointOnEntity(map, orientedPoint(shape, orientation, point));
  };
  const cornerAt = (axis: number): number[] => axes.slice(1).map((_, k) => Number(k === axis));
  const tangentsOf = (onFacet: (point: Point) => Point): Point[] =>
    axes.slice(1).map((_, k) => difference(onFacet(cornerAt(k)), onFacet(cornerAt(-1))));
  const shared = facetOf(0, 0);
  const across = image(
    combination(
      scaled(0.7, outwardNormal(cell, 0)),
      axes.map(() => (isSkew ? 0.2 : 0)),
      tangentsOf(shared),
    ),
  );
  const orientations = range(hasSortedVertices(domain) ? 1 : orientationCount(shape));
  const others = cell.facets.flatMap((_, facet) =>
    (facet === 0 ? orientations : orientations.slice(0, 1)).map((orientation): Neighbour => {
      const own = facetOf(facet, orientation);
      const from = [...tangentsOf(own), normalised(scaled(-1, outwardNormal(cell, facet)))];
      const to = [...tangentsOf(shared).map(image), across];
      const { K } = jacobianOf(
        NUMBERS,
        axes.map((i) => from.map((vector) => vector[i])),
      );
      const jacobian = jacobianOf(
        NUMBERS,
        axes.map((i) =>
          combination(
            axes.map(() => 0),
            to.map((vector) => vector[i]),
            K,
          ),
        ),
      );
      const positionOf = (vertex: Point): Point =>
        jacobian.J.map((row) => dot(row, difference(vertex, own(cornerAt(-1)))));
      const vertexNumbers = cell.vertices.map((vertex, k) => {
        const isThere = (other: Point): boolean =>
          Math.hypot(...difference(image(difference(other, shared(cornerAt(-1)))), positionOf(vertex))) <
          NEGLIGIBLE;
        return cell.vertices.findIndex(isThere) + 1 || cell.vertices.length + k + 1;
      });
      return { jacobian, vertexNumbers, points: parameters.map(own) };
    }),
  );
  return [
    {
      jacobian: jacobianOf(NUMBERS, J),
      vertexNumbers: cell.vertices.map((_, k) => k + 1),
      points: parameters.map(shared),
    },
    ...others,
  ];
}

/** Gives a part of a trace of the mesh's basis functions on one cell: by point, then dof. */
function traceValues(element: SimpleElement, neighbour: Neighbour): (part: TracePart) => Matrix {
  const { jacobian, points } = neighbour;
  const basis = cellBasis(element, neighbour);
  const tables = new BoundedCache<Float64Array>(4);
  const tabulate = (orders: readonly number[]): Float64Array =>
    tables.get(String(orders), () => element.tabulate(orders, points));
  return ({ component, derivatives }) =>
    times(tabulateImage(element, jacobian, points, component, derivatives, tabulate), basis);
}

/** Column i holds the basis function of the mesh's dof i, in the mapped reference basis. */
export function cellBasis(
  element: SimpleElement,
  { jacobian, vertexNumbers }: Omit<Neighbour, 'points'>,
): Matrix {
  const [dofs, toCell] = [identityMatrix(element.dimension), identityMatrix(element.dimension)];
  element.functionals.forEach(
    ({ points, physical }, i) => physical && dofs[i].set(applyPhysical(element, jacobian, points, physical)),
  );
  const orientations = entityOrientations(element.referenceCell, vertexNumbers);
  orientedEntities(element.referenceCell).forEach(({ dimension, index }, k) => {
    const own = element.entityDofs[dimension][index];
    dofTransformations(element)[dimension][orientations[k]]?.toCell?.forEach((row, i) =>
      toCell[own[i]].set(row, own[0]),
    );
  });
  return solve(dofs, toCell);
}

/** The dofs of some cells, numbered from 0. */
function globalDofs(element: SimpleElement, cells: readonly Neighbour[]): number[][] {
  const { entities } = element.referenceCell;
  const keys = cells.map(({ vertexNumbers }) =>
    entities.map((row) => row.map((vertices) => String(vertices.map((v) => vertexNumbers[v]).sort()))),
  );
  const numbering = globalNumbering(
    element,
    entities.map(() => 100),
  );
  const global = keys.map((own, side) =>
    cellDofs(
      numbering,
      own.map((row, e) =>
        e ? row.map((key) => keys.flatMap((each) => each[e]).indexOf(key)) : cells[side].vertexNumbers,
      ),
    ),
  );
  const all = [...new Set(global.flat())];
  return global.map((dofs) => dofs.map((dof) => all.indexOf(dof)));
}

function times(rows: Matrix, matrix: Matrix): Matrix {
  return rows.map((row) => {
    const product = new Float64Array(matrix[0].length);
    row.forEach((entry, k) => addScaled(product, entry, matrix[k]));
    return product;
  });
}
