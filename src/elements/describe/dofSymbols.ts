/** Chooses the symbol of each dof, from its functional alone. */
import { latticeSize } from '../../cells/lattice';
import { simplexOf } from '../../cells/polytope';
import { entityMap, normalOfTangents, type Point, type ReferenceCell } from '../../cells/referenceCell';
import type { DofSymbol, DrawnDof } from '../../common/dofSymbol';
import { centroid, dot, normalised, scaled } from '../../common/vectors';
import type { SimpleElement } from '../element';
import { type Functional, outerProduct, vectorOf } from '../functional';

/** The normal or the tangent along which a functional measures each axis of the value. */
export interface Along {
  readonly kind: 'normal' | 'tangent';
  readonly vector: Point;
}

export function drawnDofs(
  element: Pick<SimpleElement, 'referenceCell' | 'referenceShape' | 'functionals' | 'degree'>,
  firstNumber = 0,
): DrawnDof[] {
  const { referenceCell: cell, referenceShape, functionals, degree } = element;
  const derivatives = functionals.filter(({ kind }) => kind === 'derivative');
  const isSpatial = referenceShape.every((extent) => extent === cell.dimension);
  return functionals.map((functional, k) => ({
    number: firstNumber + k,
    entity: functional.entity,
    location: functional.location,
    degree,
    symbol:
      functional.kind === 'derivative'
        ? derivativeSymbol(cell, functional, derivatives)
        : componentSymbol(cell, isSpatial ? referenceShape.length : 0, functional),
  }));
}

function derivativeSymbol(cell: ReferenceCell, own: Functional, all: readonly Functional[]): DofSymbol {
  const directionsOf = ({ physical }: Functional): Point[] =>
    (physical?.derivatives ?? []).map((direction) => normalised(vectorOf(direction)));
  const directions = directionsOf(own);
  const order = directions.length;
  const there = all
    .filter(({ location }) => String(location) === String(own.location))
    .map(directionsOf)
    .filter(({ length }) => length === order);
  // The derivatives of one order are as many as the homogeneous polynomials of that degree.
  if (new Set(there.map(String)).size === latticeSize(simplexOf(cell.dimension - 1), order))
    return { kind: 'circle', order };
  const mean = centroid(directions);
  return { kind: 'stroke', order, direction: Math.hypot(...mean) > 0.1 ? mean : directions[0] };
}

function componentSymbol(cell: ReferenceCell, rank: number, functional: Functional): DofSymbol {
  const { kind, direction } = functional;
  if (direction && rank === 1) return { kind: 'arrow', direction };
  const along = alongOf(cell, rank, functional);
  if (along) return { kind: along.kind === 'normal' ? 'double arrow' : 'bar', direction: along.vector };
  return { kind: kind === 'value' ? 'dot' : 'square' };
}

/** Nothing if the functional measures some other component, or several. `rank` is that of the value. */
export function alongOf(cell: ReferenceCell, rank: number, functional: Functional): Along | undefined {
  const { kind, entity, direction, weights } = functional;
  if (!direction || rank === 0 || direction.length !== cell.dimension) return undefined;
  const component = outerProduct(Array<Point>(rank).fill(direction));
  if (!weights.every((weight) => areParallel(weight, component))) return undefined;
  if (kind === 'normal-normal moment') return { kind: 'normal', vector: direction };
  if (kind === 'tangential-tangential moment') return { kind: 'tangent', vector: direction };
  if (entity.dimension === 0 || entity.dimension === cell.dimension) return undefined;
  const { tangents } = entityMap(cell, entity);
  const candidates: Along[] = [
    ...(entity.dimension === cell.dimension - 1
      ? [{ kind: 'normal' as const, vector: normalOfTangents(tangents) }]
      : []),
    ...(entity.dimension === 1 ? [{ kind: 'tangent' as const, vector: tangents[0] }] : []),
  ];
  const along = candidates.find(({ vector }) => areParallel(vector, direction));
  return along && { ...along, vector: scaled(Math.sign(dot(along.vector, direction)), along.vector) };
}

function areParallel(a: Point, b: Point): boolean {
  return a.length === b.length && dot(a, b) ** 2 >= (1 - 1e-10) * dot(a, a) * dot(b, b);
}
