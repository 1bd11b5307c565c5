import { type Domain, domainName, isManifold, isPlain, plainDomain } from '../cells/domain';
import { latticeSize } from '../cells/lattice';
import { outwardNormal, type Point, type ReferenceCell } from '../cells/referenceCell';
import { lazy } from '../common/lazy';
import { sizeOf } from '../common/shape';
import { difference, dot } from '../common/vectors';
import { notOnDomain } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { ElementTraits, SimpleElement, SobolevSpace } from './element';
import { type Functional, isPointValue } from './functional';
import { MAPPINGS, physicalShape } from './mapping';
import { dualBasis, type PolynomialSpace, tabulateSpace } from './polynomialSpace';
import { productBasis, productSpace, tabulateProduct } from './productBasis';

/** Ciarlet's triple: a cell, a space of polynomials on it, and functionals that determine its members. */
export interface ElementDefinition
  extends
    ElementTraits,
    Pick<SimpleElement, 'spec' | 'signature' | 'referenceCell' | 'degree' | 'mapping' | 'rule'> {
  /** Given, or worked out when it is first asked for. */
  readonly sobolevSpace: SobolevSpace | (() => SobolevSpace);
  /** By default a scalar, or what the mapping asks for. */
  readonly referenceShape?: readonly number[];
  /** How many functionals each entity of a dimension has. So an element is counted before it is built. */
  dofsPerEntity(dimension: number): number;
  /** Of an element that lives on facets, its basis. */
  space(): PolynomialSpace;
  /** By the dimension of their entity, then by entity. */
  functionals(): readonly Functional[];
  /** Functionals that vanish on the element's space, if that is only a part of `space`. */
  constraints?(): readonly Functional[];
}

/** Numbers the dofs at once, and leaves the functionals and the basis until they are asked for. */
export function simpleElement(definition: ElementDefinition): SimpleElement {
  const { spec, signature, referenceCell, degree, mapping, rule, isGlobal, livesOnFacets, needsAffineCells } =
    definition;
  const sobolevSpace = lazy(() =>
    typeof definition.sobolevSpace === 'string' ? definition.sobolevSpace : definition.sobolevSpace(),
  );
  const cell = referenceCell.name;
  let dimension = 0;
  const entityDofs = referenceCell.entities.map((entities, e) =>
    entities.map(() => Array.from({ length: definition.dofsPerEntity(e) }, () => dimension++)),
  );
  const referenceShape =
    definition.referenceShape ?? MAPPINGS[mapping].axes.map(() => referenceCell.dimension);
  const functionals = lazy(() => definition.functionals());
  const constraints = lazy(() => definition.constraints?.() ?? []);
  const nodes = lazy((): Point[] | undefined => {
    const all = [...functionals(), ...constraints()];
    const isNodal =
      !rule && !livesOnFacets && all.length === latticeSize(cell, degree) && all.every(isPointValue);
    return isNodal ? all.map(({ location }) => location) : undefined;
  });
  const product = lazy(() => {
    const points = nodes();
    return points && productBasis(cell, degree, points, dimension);
  });
  const basis = lazy(() => {
    if (livesOnFacets) return definition.space();
    const factors = product();
    return factors
      ? productSpace(cell, factors)
      : dualBasis(definition.space(), functionals(), constraints());
  });
  return {
    kind: 'simple',
    spec,
    signature,
    domain: plainDomain(cell),
    cell,
    referenceCell,
    degree,
    mapping,
    rule,
    isGlobal,
    livesOnFacets,
    needsAffineCells,
    dimension,
    entityDofs,
    referenceShape,
    referenceSize: sizeOf(referenceShape),
    valueShape: referenceShape,
    valueSize: sizeOf(referenceShape),
    get sobolevSpace() {
      return sobolevSpace();
    },
    get functionals() {
      return functionals();
    },
    get nodes() {
      return nodes();
    },
    get product() {
      return product();
    },
    get basis() {
      return basis();
    },
    tabulate(derivative, points) {
      const factors = product();
      if (factors) return tabulateProduct(factors, derivative, points);
      const values = tabulateSpace(basis(), derivative, points);
      return livesOnFacets ? onOwnFacets(referenceCell, functionals(), points, values) : values;
    },
  };
}

/** Zeroes each basis function at the points that are not on its facet. */
function onOwnFacets(
  cell: ReferenceCell,
  functionals: readonly Functional[],
  points: readonly Point[],
  values: Float64Array,
): Float64Array {
  const normals = cell.facets.map((_, facet) => outwardNormal(cell, facet));
  return values.map((value, k) => {
    const { entity, location } = functionals[k % functionals.length];
    const point = points[Math.floor(k / functionals.length)];
    return Math.abs(dot(normals[entity.index], difference(point, location))) < 1e-10 ? value : 0;
  });
}

/** The same reference element, mapped to other cells. It shares the basis, which is still computed only on demand. */
export function mappedTo(domain: Domain, element: SimpleElement): SimpleElement {
  if (isPlain(domain)) return element;
  if (isManifold(domain) && element.functionals.some(({ physical }) => physical))
    fail(notOnDomain(domainName(domain), false));
  if (element.needsAffineCells) fail(notOnDomain(domainName(domain), true));
  const valueShape = physicalShape(element.mapping, element.referenceShape, domain.geometricDimension);
  const own = {
    signature: `${element.signature} on a ${domainName(domain)}`,
    domain,
    valueShape,
    valueSize: sizeOf(valueShape),
  };
  return Object.assign(
    Object.defineProperties({}, Object.getOwnPropertyDescriptors(element)) as SimpleElement,
    own,
  );
}
