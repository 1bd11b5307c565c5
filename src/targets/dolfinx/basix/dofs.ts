/** The degrees of freedom that Basix gives each family, in the variant that DOLFINx takes by default. */
import {
  type CellName,
  entityShape,
  facetShape,
  isSimplex,
  type Point,
  type Polytope,
  referenceCentroid,
} from '../../../cells/polytope';
import { normalOfTangents, type ReferenceCell, referenceCell } from '../../../cells/referenceCell';
import { range } from '../../../common/shape';
import type { Functional } from '../../../elements/element';
import { bubble, crouzeixRaviart } from '../../../elements/families/index';
import { checkedFamily } from '../../../elements/familyElement';
import {
  matrixMoments,
  moments,
  pointValues,
  scalarMoments,
  simplexEdges,
  tangentialMoments,
  type WeightFunctions,
} from '../../../elements/functionals';
import { completeSpace, dualBasis } from '../../../elements/polynomialSpace';
import { polynomialIndices } from '../../../elements/polynomials';
import { diagonalPoints, HIGHEST_DPC_ON_HEXAHEDRA, lobattoValues } from './points';

export interface BasixFamily {
  /** As `basix.ufl.element` and UFL spell it. */
  readonly name: string;
  /** By default, Basix has it wherever we do. */
  exists?(cell: CellName, k: number): boolean;
  functionals(cell: ReferenceCell, k: number): Functional[];
  /** Functionals that vanish on the element's space, if that is only a part of the family's `space`. */
  constraints?(cell: ReferenceCell, k: number): Functional[];
}

const NO_WEIGHTS: WeightFunctions = { space: completeSpace('interval', -1), peaks: [] };

const total = (index: readonly number[]): number => index.reduce((sum, i) => sum + i, 0);

/**
 * The orthonormal polynomials up to a degree, in Basix's order: on a simplex by p + q + r, then p + q, then p, and on
 * a box with the last axis fastest.
 */
function legendreWeights(
  shape: Polytope,
  degree: number,
  keeps?: (index: readonly number[]) => boolean,
): WeightFunctions {
  if (degree < 0) return NO_WEIGHTS;
  const space = completeSpace(shape, degree);
  const kept = polynomialIndices(shape, degree)
    .map((index, i) => ({
      index,
      row: space.basis[i],
      order: isSimplex(shape) ? index.map((_, k) => total(index.slice(0, index.length - k))) : index,
    }))
    .filter(({ index }) => keeps?.(index) ?? true)
    .sort((a, b) => a.order.map((n, k) => n - b.order[k]).find((difference) => difference !== 0) ?? 0);
  return {
    space: { ...space, basis: kept.map(({ row }) => row) },
    peaks: kept.map(() => ({ location: referenceCentroid(shape) })),
  };
}

/** Basix's basis of one family, for another to take moments against. */
function basisWeights(family: string, shape: Polytope, degree: number): WeightFunctions {
  if (degree < 1) return NO_WEIGHTS;
  const cell = shape as CellName;
  const functionals = BASIX_FAMILIES[family].functionals(referenceCell(cell, 'basix'), degree);
  const space = checkedFamily({ kind: 'family', family, cell, degree }).space(cell, degree);
  return { space: dualBasis(space, functionals), peaks: functionals };
}

/** The normal of an edge is (−t₁, t₀), which is the opposite of ours. */
function basixNormal(tangents: readonly Point[]): Point {
  const normal = normalOfTangents(tangents);
  return tangents.length === 1 ? normal.map((x) => -x) : normal;
}

function facetMoments(cell: ReferenceCell, k: number, degree: number): Functional[] {
  const weights = legendreWeights(facetShape(cell.name), degree);
  return moments('normal moment', cell, k, weights, (tangents) => [[basixNormal(tangents)]]);
}

/** The functionals of the edges, then those of the faces, and so on. */
function aboveVertices(
  cell: ReferenceCell,
  on: (shape: Polytope, dimension: number) => Functional[],
): Functional[] {
  return range(cell.dimension).flatMap((e) => on(entityShape(cell.name, e + 1), e + 1));
}

/** On each entity, S ↦ ∫ dᵀSd q for the direction d that goes with each of its edges. */
function edgewiseMoments(
  kind: Functional['kind'],
  directionOf: (edge: Point) => Point,
): BasixFamily['functionals'] {
  return (cell, k) =>
    aboveVertices(cell, (shape, m) =>
      matrixMoments(kind, cell, k, legendreWeights(shape, k + 1 - m), (tangents) =>
        simplexEdges(tangents).map((edge) => [directionOf(edge), directionOf(edge)]),
      ),
    );
}

/** Broken Lagrange elements keep the points and their order. */
function brokenValues(cell: ReferenceCell, k: number): Functional[] {
  const entity = { dimension: cell.dimension, index: 0 };
  return lobattoValues(cell, k).map((value) => ({ ...value, entity }));
}

function divergenceOnBoxes(cell: ReferenceCell, k: number): Functional[] {
  const inside = basisWeights(cell.dimension === 2 ? 'RTCE' : 'NCE', cell.name, k - 1);
  return [...facetMoments(cell, k, k - 1), ...tangentialMoments(cell, k, inside)];
}

function curlOnBoxes(cell: ReferenceCell, k: number): Functional[] {
  return aboveVertices(cell, (shape, m) =>
    tangentialMoments(
      cell,
      k,
      m === 1 ? legendreWeights(shape, k - 1) : basisWeights(m === 2 ? 'RTCF' : 'NCF', shape, k - 1),
    ),
  );
}

/** By the name of our own family, which supplies the space. DOLFINx lacks any that is not here. */
export const BASIX_FAMILIES: Readonly<Record<string, BasixFamily>> = {
  Lagrange: { name: 'Lagrange', functionals: lobattoValues },
  Q: { name: 'Q', functionals: lobattoValues },
  'Discontinuous Lagrange': { name: 'DG', functionals: brokenValues },
  DQ: { name: 'DQ', functionals: brokenValues },
  Bubble: { name: 'Bubble', functionals: bubble.functionals, constraints: bubble.constraints },
  'Crouzeix-Raviart': {
    name: 'CR',
    exists: (cell) => cell !== 'interval',
    functionals: crouzeixRaviart.functionals,
  },
  'Raviart-Thomas': {
    name: 'RT',
    functionals: (cell, k) => [
      ...facetMoments(cell, k, k - 1),
      ...tangentialMoments(cell, k, legendreWeights(cell.name, k - 2)),
    ],
  },
  'Brezzi-Douglas-Marini': {
    name: 'BDM',
    functionals: (cell, k) => [
      ...facetMoments(cell, k, k),
      ...tangentialMoments(cell, k, basisWeights('Nedelec', cell.name, k - 1)),
    ],
  },
  Nedelec: {
    name: 'N1curl',
    functionals: (cell, k) =>
      aboveVertices(cell, (shape, m) => tangentialMoments(cell, k, legendreWeights(shape, k - m))),
  },
  'Nedelec 2nd kind H(curl)': {
    name: 'N2curl',
    functionals: (cell, k) =>
      aboveVertices(cell, (shape, m) =>
        tangentialMoments(
          cell,
          k,
          m === 1 ? legendreWeights(shape, k) : basisWeights('Raviart-Thomas', shape, k - m + 1),
        ),
      ),
  },
  RTCF: { name: 'RTCF', functionals: divergenceOnBoxes },
  NCF: { name: 'NCF', functionals: divergenceOnBoxes },
  RTCE: { name: 'RTCE', functionals: curlOnBoxes },
  NCE: { name: 'NCE', functionals: curlOnBoxes },
  Serendipity: {
    name: 'S',
    functionals: (cell, k) => [
      ...pointValues(cell, 0, [[]]),
      ...aboveVertices(cell, (shape, m) =>
        scalarMoments(
          cell,
          k,
          legendreWeights(shape, k - 2 * m, (index) => total(index) <= k - 2 * m),
        ),
      ),
    ],
  },
  DPC: {
    name: 'DPC',
    exists: (cell, k) => cell === 'quadrilateral' || (cell === 'hexahedron' && k <= HIGHEST_DPC_ON_HEXAHEDRA),
    functionals: (cell, k) => pointValues(cell, cell.dimension, diagonalPoints(cell, k)),
  },
  Regge: { name: 'Regge', functionals: edgewiseMoments('tangential-tangential moment', (edge) => edge) },
  'Hellan-Herrmann-Johnson': {
    name: 'HHJ',
    exists: (cell) => cell === 'triangle',
    functionals: edgewiseMoments('normal-normal moment', (edge) => basixNormal([edge])),
  },
};
