/** A moment is kept as a weighted sum over points. This recovers the integral that the sum stands for. */
import { latticeSize } from '../../cells/lattice';
import { factorDegrees } from '../../cells/polytope';
import {
  type Entity,
  entityMap,
  normalOfTangents,
  type Point,
  type ReferenceCell,
} from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { dot, scaled } from '../../common/vectors';
import { createElement } from '../createElement';
import { directionOf } from '../custom/customFunctionals';
import { type Polynomial, valueOfPolynomial } from '../custom/definition';
import type { ElementSpec, Functional, SimpleElement } from '../element';
import { outerProduct, vectorOf } from '../functional';
import { addScaled } from '../matrix';
import { tabulatePolynomials } from '../polynomials';
import { type PolynomialSpace, spaceOfFunctions } from '../polynomialSpace';
import { definersOf, type Dof } from './dof';
import { type Along, alongOf } from './dofSymbols';

/** v ↦ ∫ v·q over an entity, with its true measure. */
export interface Moment {
  /** What it integrates over. In a broken element that is not its owner. */
  readonly entity: Entity;
  /** The coordinates that parametrise the entity, and that q is written in. */
  readonly axes: readonly number[];
  /** q, as the only function of a space. It is a scalar if the moment is along a unit vector. */
  readonly weight: PolynomialSpace;
  /** The square of the irrational factor that lengths and areas bring into q. */
  readonly squaredFactor: number;
  readonly along?: Along;
}

export function momentOf({ functional, leaf }: Dof): Moment {
  const { referenceCell: cell, referenceShape } = leaf.element;
  const { entity, degree, written } = originOf(leaf.element.spec, functional);
  const { shape, origin, tangents } = entityMap(cell, entity);
  const axes = tangents.map((t) => (t.includes(1) ? t.indexOf(1) : t.indexOf(-1)));
  const along = alongOf(cell, referenceShape.length, { ...functional, entity });
  const component = along && outerProduct(referenceShape.map(() => along.vector));
  const squaredLength = component ? dot(component, component) : 1;
  const squaredFactor = squaredLength / squaredMeasure(cell, tangents);
  const weights = functional.weights.map((weight) =>
    (component ? [dot(weight, component) / squaredLength] : weight).map((w) => w * Math.sqrt(squaredFactor)),
  );
  const moment = { entity, axes, squaredFactor, along };
  const valueSize = weights[0].length;

  if (written) {
    // The weight of a definition may have a higher degree than the space, so it is taken as it was written.
    const { polynomial, scalars } = written;
    const highest = Math.max(0, ...polynomial.flatMap(({ powers }) => factorDegrees(shape, powers)));
    const factors = range(valueSize).map(
      (c) =>
        dot(
          scalars,
          weights.map((weight) => weight[c]),
        ) / (dot(scalars, scalars) || 1),
    );
    const q = (point: Point): number[] => {
      const parameters = axes.map((axis, k) => Math.abs(point[k] - origin[axis]));
      return scaled(valueOfPolynomial(polynomial, parameters), factors);
    };
    return { ...moment, weight: spaceOfFunctions(shape, highest, valueSize, [q]) };
  }
  // In the entity's orthonormal polynomials ψₙ, q is Σ ℓ(ψₙ) ψₙ.
  const size = latticeSize(shape, degree);
  const row = new Float64Array(valueSize * size);
  const points = functional.points.map((point) => axes.map((axis) => point[axis]));
  tabulatePolynomials(
    shape,
    degree,
    axes.map(() => 0),
    points,
  ).forEach((psi, p) => weights[p].forEach((weight, c) => addScaled(row, weight, psi, c * size)));
  return { ...moment, weight: { shape, degree, valueSize, basis: [row] } };
}

/** The square of the size of an entity, over that of the reference cell of its shape. */
function squaredMeasure({ dimension }: ReferenceCell, tangents: readonly Point[]): number {
  if (tangents.length === dimension) return 1;
  const vector = tangents.length === 1 ? tangents[0] : normalOfTangents(tangents);
  return dot(vector, vector);
}

interface Origin {
  readonly entity: Entity;
  /** The sum is exact for functions up to this degree. */
  readonly degree: number;
  /** The weight in a user's definition, in the parameters of the entity, and what it makes of each point of the sum. */
  readonly written?: { readonly polynomial: Polynomial; readonly scalars: readonly number[] };
}

/** Traces a moment through broken, restricted, symmetric and enriched elements to the one that defined it. */
function originOf(spec: ElementSpec, functional: Functional): Origin {
  const placeOf = ({ kind, points, location, direction }: Functional): string =>
    `${kind} ${points.length} ${points[0]} ${location} ${direction}`;
  const [origin] = definersOf(spec).flatMap((definer): Origin[] => {
    const { functionals, degree, referenceCell: cell } = createElement(definer) as SimpleElement;
    const number = functionals.findIndex((each) => placeOf(each) === placeOf(functional));
    if (number < 0) return [];
    const { entity, weights } = functionals[number];
    if (definer.kind !== 'custom') return [{ entity, degree }];
    const dof = definer.dofs.toSorted(
      (a, b) => a.entity.dimension - b.entity.dimension || a.entity.index - b.entity.index,
    )[number];
    if (dof.kind !== 'moment') return [];
    const component = outerProduct(dof.directions.map((direction) => vectorOf(directionOf(cell, direction))));
    const scalars = weights.map((weight) => dot(weight, component) / dot(component, component));
    return [{ entity, degree, written: { polynomial: dof.weight, scalars } }];
  });
  return origin;
}
