/**
 * A basis function of a mesh of two cells. One is the reference cell. The other is its mirror image in a facet,
 * distorted so that no symmetry hides a jump. So both give that facet, and each dof on it, the same local number.
 */
import { latticePoints } from '../../cells/lattice';
import { entityShape, isSimplex, type Point, referenceCentroid } from '../../cells/polytope';
import {
  type CellName,
  entityMap,
  outwardNormal,
  pointOnEntity,
  type ReferenceCell,
  referenceCell,
} from '../../cells/referenceCell';
import { largestMagnitude } from '../../common/numbers';
import { range } from '../../common/shape';
import { combination, distance, dot, normalised, scaled } from '../../common/vectors';
import { tabulateImage } from '../affineImage';
import { cellBasis } from '../continuity';
import { facetDofs } from '../dofMap';
import type { SimpleElement } from '../element';
import { outerProduct } from '../functional';
import { jacobianOf } from '../jacobian';
import { type Jacobian, NUMBERS } from '../mapping';
import { addScaled } from '../matrix';
import { tabulateSpace } from '../polynomialSpace';
import { obstacleToJoining } from './behaviour';
import { componentSubscript, dofOf } from './dof';
import { type Focus, resolve } from './exploration';
import type { Plot } from './plot';
import { type Field, joined, ontoSlice, sampleOn, type Samples, sampleSparsely } from './samples';

export interface TwoCellFocus extends Focus {
  /** The name of what to plot. One that does not exist gives the first. */
  readonly quantity?: string;
}

export type TwoCells = { readonly obstacle: string } | TwoCellPlot;

export interface TwoCellPlot {
  readonly dof: number;
  readonly quantity: string;
  readonly quantities: readonly string[];
  /** Solid cells are cut at this height, and all that follows is of the cut. */
  readonly height?: number;
  readonly cell: CellName;
  readonly vertices: readonly (readonly Point[])[];
  readonly plot: Plot;
  /** A scalar along the shared facet, as each cell has it. */
  readonly seam: readonly Samples[];
  /** The largest difference between those, or 0 if that is rounding error. Arrows have none. */
  readonly jump?: number;
}

/** A scalar that a function gives: its component along a flat tensor, differentiated along some vectors. */
interface Quantity {
  readonly name: string;
  readonly component: readonly number[];
  readonly derivatives: readonly Point[];
}

interface Side {
  readonly jacobian: Jacobian<number>;
  position(point: Point): Point;
}

/** Some quantities of one function on one cell. */
type Quantities = (quantities: readonly Quantity[]) => Field;

const ARROWS = 'vector field';

/** A cut through the tip of a tetrahedron would show nothing. */
const HIGHEST_CUT = 0.9;

/** So many dofs are tried, to find one whose function jumps. */
const MOST_TRIED = 24;

export function twoCells(focus: TwoCellFocus): TwoCells {
  const { element: whole, part } = resolve(focus);
  const isChosen =
    focus.dof !== null && focus.dof >= part.firstDof && focus.dof < part.firstDof + part.dimension;
  const { element, dofOffset } = dofOf(whole, isChosen ? focus.dof : part.firstDof).leaf;
  const obstacle = obstacleToJoining(element);
  if (obstacle) return { obstacle };
  const { referenceCell: cell } = element;
  const facet = sharedFacet(cell);
  const sides = sidesOf(cell, facet);
  const functionsOf = meshFunctions(element, facet, sides);
  const scalars = quantitiesOf(element, facet);
  const dof = isChosen ? focus.dof - dofOffset : firstDof(element, facet, functionsOf, scalars[0]);

  const hasArrows = cell.dimension === 2 && String(element.valueShape) === '2';
  const quantities = [...(hasArrows ? [ARROWS] : []), ...scalars.map(({ name }) => name)];
  const quantity = quantities.find((name) => name === focus.quantity) ?? quantities[0];
  const scalar = scalars.find(({ name }) => name === quantity);
  const wanted = focus.slice ?? element.functionals[dof].location[2];
  const height = cell.dimension === 3 ? Math.min(wanted, isSimplex(cell.name) ? HIGHEST_CUT : 1) : undefined;
  const fields = functionsOf(dof).map((of) => of(scalar ? [scalar] : componentsOf(element)));
  return {
    dof: dofOffset + dof,
    quantity,
    quantities,
    height,
    ...picture(cell, sides, fields, !scalar, height),
  };
}

/** Samples a field on each side, or on a level cut through it. */
function picture(
  cell: ReferenceCell,
  sides: readonly Side[],
  fields: readonly Field[],
  isVector: boolean,
  height: number | undefined,
): Pick<TwoCellPlot, 'cell' | 'vertices' | 'plot' | 'seam' | 'jump'> {
  const cut = referenceCell(entityShape(cell.name, Math.min(2, cell.dimension)) as CellName);
  const onCut = height === undefined ? (point: Point) => point : ontoSlice(cell.name, height);
  // A cut through tetrahedra is enlarged to the size of their bases.
  const [width] = onCut([1, 0]);
  const placed = (point: Point, k: number): Point => scaled(1 / width, sides[k].position(point).slice(0, 2));
  const onBoth = <Sampled extends Samples>(sample: (field: Field) => Sampled): Sampled[] =>
    fields
      .map(sample)
      .map((samples, k) => ({ ...samples, points: samples.points.map((point) => placed(point, k)) }));
  const samples = joined(onBoth((field) => sampleOn(field, cut.name, onCut, 'large')));
  const vertices = sides.map((_, k) => cut.vertices.map((vertex) => placed(onCut(vertex), k)));
  if (isVector) {
    const sparse = onBoth((field) => sampleSparsely(field, 'large'));
    const arrows = { ...joined(sparse), spacing: sparse[0].spacing };
    return { cell: cut.name, vertices, seam: [], plot: { kind: 'vector', arrows, samples } };
  }
  const edge = entityMap(cut, { dimension: cut.dimension - 1, index: sharedFacet(cut) });
  const seam = onBoth((field) =>
    sampleOn(field, edge.shape, (point) => onCut(pointOnEntity(edge, point)), 'large'),
  );
  const jump = jumpBetween(seam.map(({ values }) => values));
  return { cell: cut.name, vertices, seam, jump, plot: { kind: 'scalar', samples } };
}

/** The largest difference between two lists of values, or 0 if that is rounding error. */
function jumpBetween([first, second]: readonly Float64Array[]): number {
  const jump = largestMagnitude(first.map((value, p) => value - second[p]));
  return jump > 1e-8 * Math.max(1, largestMagnitude(first)) ? jump : 0;
}

/** The slanted facet of a triangle or a tetrahedron, and otherwise x = 1. */
function sharedFacet({ facets, vertices }: ReferenceCell): number {
  const slanted = facets.findIndex((facet) => facet.length > 1 && !facet.includes(0));
  const atRight = facets.findIndex((facet) => facet.every((vertex) => vertices[vertex][0] === 1));
  return atRight < 0 ? slanted : atRight;
}

/** The dof to start with: one with a large jump if any jumps, by preference shared and near the middle of the facet. */
function firstDof(
  element: SimpleElement,
  facet: number,
  functionsOf: (dof: number) => Quantities[],
  quantity: Quantity,
): number {
  const { referenceCell: cell, functionals, degree } = element;
  const map = entityMap(cell, { dimension: cell.dimension - 1, index: facet });
  const middle = pointOnEntity(map, referenceCentroid(map.shape));
  const shared = facetDofs(element, facet);
  const away = functionals.map(({ location }, dof) =>
    Math.round(1e6 * (distance(location, middle) + (shared.includes(dof) ? 0 : 10))),
  );
  const dofs = range(element.dimension).sort((a, b) => away[a] - away[b]);
  const points = latticePoints(map.shape, degree).map((point) => pointOnEntity(map, point));
  const jumps = dofs
    .slice(0, MOST_TRIED)
    .map((dof) => jumpBetween(functionsOf(dof).map((of) => of([quantity]).at(points))));
  return dofs[jumps.findIndex((jump) => jump >= Math.max(...jumps) / 2)];
}

/** The neighbour is x = X + (1 − n·X) a, where n·X = 1 on the facet. It keeps z, so level cuts stay level. */
function sidesOf(cell: ReferenceCell, facet: number): Side[] {
  const normal = outwardNormal(cell, facet);
  const across = isSimplex(cell.name) && cell.dimension > 1 ? [1.15, 0.9, 0] : [1.85, 0, 0];
  return [[0, 0, 0], across].map((a) => ({
    jacobian: jacobianOf(
      NUMBERS,
      normal.map((_, i) => normal.map((n, k) => Number(i === k) - a[i] * n)),
    ),
    position: (point) => combination(point, [1 - dot(normal, point)], [a]),
  }));
}

/** Gives the mesh's basis function of a dof, on each side. Unless the dof is shared, it is zero on the second. */
function meshFunctions(
  element: SimpleElement,
  facet: number,
  sides: readonly Side[],
): (dof: number) => Quantities[] {
  const { basis } = element.basis;
  const vertexNumbers = range(element.referenceCell.vertices.length);
  const combinations = sides.map(({ jacobian }) => cellBasis(element, { jacobian, vertexNumbers }));
  const shared = element.isGlobal ? range(element.dimension) : facetDofs(element, facet);
  return (dof) =>
    sides.map((side, k) => {
      const row = new Float64Array(basis[0].length);
      if (k === 0 || shared.includes(dof))
        combinations[k].forEach((weights, j) => addScaled(row, weights[dof], basis[j]));
      return mapped(element, side, row);
    });
}

/** The image of a function on the reference cell, which is given as a row of the element's basis is. */
function mapped(element: SimpleElement, { jacobian }: Side, row: Float64Array): Quantities {
  const { basis, mapping, referenceSize, referenceCell: cell } = element;
  const tabulate: SimpleElement['tabulate'] = (orders, points) =>
    tabulateSpace({ ...basis, basis: [row] }, orders, points);
  const alone = { dimension: 1, mapping, referenceSize, tabulate };
  return (quantities) => ({
    shape: cell.name,
    degree: element.degree,
    at(points) {
      const tables = quantities.map(({ component, derivatives }) =>
        tabulateImage(alone, jacobian, points, component, derivatives),
      );
      return Float64Array.from(points.flatMap((_, p) => tables.map((table) => table[p][0])));
    },
  });
}

function componentsOf({ valueShape, valueSize }: SimpleElement): Quantity[] {
  return range(valueSize).map((k) => ({
    name: `component ${componentSubscript(valueShape, k)}`,
    component: range(valueSize).map((c) => Number(c === k)),
    derivatives: [],
  }));
}

function quantitiesOf(element: SimpleElement, facet: number): Quantity[] {
  const { referenceCell: cell, valueShape, mapping } = element;
  const n = normalised(outwardNormal(cell, facet));
  if (valueShape.length === 0)
    return [
      { name: 'value', component: [1], derivatives: [] },
      { name: cell.dimension === 1 ? 'derivative' : 'normal derivative', component: [1], derivatives: [n] },
    ];
  if (cell.dimension === 1 || valueShape.some((extent) => extent !== cell.dimension))
    return componentsOf(element);
  // The level tangent, which runs along the seam.
  const t = normalised([-n[1], n[0], 0].slice(0, cell.dimension));
  const along = (name: string, ...vectors: Point[]): Quantity => ({
    name: `${name} component`,
    component: outerProduct(vectors),
    derivatives: [],
  });
  const [normal, tangential, ...others] =
    valueShape.length === 1
      ? [along('normal', n), along('tangential', t)]
      : [
          along('normal-normal', n, n),
          along('tangential-tangential', t, t),
          along('normal-tangential', n, t),
        ];
  // What the mapping preserves comes first.
  return [...(mapping.endsWith('covariant Piola') ? [tangential, normal] : [normal, tangential]), ...others];
}
