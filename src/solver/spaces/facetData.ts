/**
 * Which dofs the data on a facet determine. The values of a function there give its derivatives along the facet, and
 * none across it. With the normal derivative as well, they give those that go across it once.
 */
import { type Point, referenceCell } from '../../cells/referenceCell';
import { lazy } from '../../common/lazy';
import { combination, dot, normalised } from '../../common/vectors';
import { conditionOnCurvedSide, conditionOnSlantedSide } from '../../diagnostics/catalogue/derivativeDofs';
import { fail } from '../../diagnostics/diagnostic';
import { facetDofs } from '../../elements/dofMap';
import { type Element, type Functional, leavesOf } from '../../elements/element';
import { derivativeOrder, partialTerms, vectorOf } from '../../elements/functional';
import { dependentRow, unitRow } from '../../elements/matrix';
import { type CellGeometry, facetNormal, mapAt } from '../../runtime/cellGeometry';
import { hasFlatFacets } from '../mesh/flatFacets';
import { geometryOf, type Mesh } from '../mesh/mesh';

/** A direction that leaves a facet at a smaller angle than this lies in it. */
const ROUNDING = 1e-9;

/** A functional, as the factors of the derivatives that it takes. The keys name those. */
type Terms = Map<string, number>;

/**
 * Gives the local dofs that follow from the values on a facet of the mesh and, if `isClamped`, from the normal derivative.
 * It fails where the data determine a combination of the other dofs too, since to fix dofs would then be too much or too little.
 */
export function determinedDofs(
  mesh: Mesh,
  element: Element,
  isClamped: boolean,
): (facet: number) => readonly number[] {
  const onFacets = referenceCell(mesh.cell).facets.map((_, facet) => facetDofs(element, facet));
  if (!takesDerivativesOnFacets(element)) return (facet) => onFacets[mesh.localFacets[2 * facet]];
  const isFlat = lazy(() => hasFlatFacets(mesh));
  return (facet) => {
    const [geometry, local] = [geometryOf(mesh, mesh.facetCells[2 * facet]), mesh.localFacets[2 * facet]];
    return leavesOf(element).flatMap(({ element: part, dofOffset }) => {
      const dofs = facetDofs(part, local);
      const functionals = dofs.map((dof) => part.functionals[dof]);
      // Along a curve, a second derivative takes in the normal derivative.
      if (functionals.some((each) => derivativeOrder(each) > 1) && !isFlat()) fail(conditionOnCurvedSide());
      const unknown = functionals.map((each) => termsAcross(each, geometry, local, isClamped ? 2 : 1));
      if (areDependent(unknown.filter(({ size }) => size > 0))) fail(conditionOnSlantedSide());
      return dofs.filter((_, k) => unknown[k].size === 0).map((dof) => dofOffset + dof);
    });
  };
}

export function takesDerivativesOnFacets(element: Element): boolean {
  return leavesOf(element).some(({ element: part }) =>
    facetDofs(part, 0).some((dof) => derivativeOrder(part.functionals[dof]) > 0),
  );
}

/** The terms of a functional that differentiate across a facet so many times, or more. */
function termsAcross(functional: Functional, cell: CellGeometry, facet: number, times: number): Terms {
  const { points, weights, physical } = functional;
  const terms: Terms = new Map();
  if (!physical || derivativeOrder(functional) < times) return terms;
  points.forEach((point, p) => {
    const { J } = mapAt(cell.domain, point).jacobian(cell);
    const normal = facetNormal(cell, facet, point);
    const directions = physical.derivatives.map((direction) =>
      splitAlong(normal, normalised(vectorOf(direction, (tangent) => J.map((row) => dot(row, tangent))))),
    );
    for (const { orders, factor } of partialTerms(normal.length + 1, directions)) {
      if (orders[0] < times) continue;
      weights[p].forEach((weight, component) => {
        const key = String([point, component, orders]);
        if (weight !== 0) terms.set(key, (terms.get(key) ?? 0) + weight * factor);
      });
    }
  });
  return terms;
}

/** The length of a vector along a unit normal, and then the coordinates of the rest. */
function splitAlong(normal: Point, vector: Point): number[] {
  const across = dot(normal, vector);
  return [across, ...combination(vector, [-across], [normal])].map((x) => (Math.abs(x) < ROUNDING ? 0 : x));
}

function areDependent(functionals: readonly Terms[]): boolean {
  const keys = [...new Set(functionals.flatMap((terms) => [...terms.keys()]))];
  const rows = functionals.map((terms) => unitRow(Float64Array.from(keys, (key) => terms.get(key) ?? 0)));
  return dependentRow(rows) !== undefined;
}
