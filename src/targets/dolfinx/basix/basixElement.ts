/** Our elements in Basix's bases: the same spaces, with Basix's functionals on Basix's reference cells. */
import type { Domain } from '../../../cells/domain';
import { entityShape, isSimplex } from '../../../cells/polytope';
import { referenceCell } from '../../../cells/referenceCell';
import { BoundedCache } from '../../../common/boundedCache';
import { elementNotInDolfinx, quadraturePointsDiffer } from '../../../diagnostics/catalogue/dolfinx';
import { fail } from '../../../diagnostics/diagnostic';
import { coordinateElement } from '../../../elements/coordinateElement';
import { createElement } from '../../../elements/createElement';
import { brokenElement, symmetricElement } from '../../../elements/derivedElements';
import type { ElementSpec, SimpleElement } from '../../../elements/element';
import { enrichedElement } from '../../../elements/enrichedElement';
import { lagrange } from '../../../elements/families/lagrange';
import { checkedFamily, familySignature } from '../../../elements/familyElement';
import { mappedTo, simpleElement } from '../../../elements/simpleElement';
import { BASIX_FAMILIES, type BasixFamily } from './dofs';

type FamilySpec = Extract<ElementSpec, { kind: 'family' }>;

const elements = new BoundedCache<SimpleElement>(128);

/** The element that DOLFINx makes of the same declaration, or a `CompileError` if it makes none. */
export function basixElement({ signature, spec, domain }: SimpleElement): SimpleElement {
  return elements.get(signature, () => mappedTo(domain, fromSpec(spec)));
}

/** The nodes of a curved cell are equispaced. Up to degree 2 those of a Lagrange space are too, and the two share their tables. */
export function basixCoordinateElement(domain: Domain): SimpleElement {
  const ours = coordinateElement(domain);
  if (domain.degree < 3) return basixElement(ours);
  return elements.get(`nodes of ${ours.signature}`, () =>
    mappedTo(
      domain,
      withDofs(ours.spec as FamilySpec, { name: 'equispaced', functionals: lagrange.functionals }),
    ),
  );
}

function fromSpec(spec: ElementSpec): SimpleElement {
  switch (spec.kind) {
    case 'family': {
      const { family, cell, degree } = spec;
      const basix = BASIX_FAMILIES[family] ?? fail(elementNotInDolfinx(`the family ${family}`));
      if (basix.exists?.(cell, degree) === false)
        fail(elementNotInDolfinx(`${family} of degree ${degree} on ${cell} cells`));
      return withDofs(spec, basix);
    }
    case 'broken':
      return brokenElement(fromSpec(spec.parts[0]));
    case 'symmetric':
      return symmetricElement(fromSpec(spec.parts[0]), spec.size);
    case 'enriched':
      return enrichedElement(spec.parts.map(fromSpec));
    case 'quadrature':
      // On intervals and boxes both take products of Gauss points, in one order. On simplices they share the centroid.
      if (isSimplex(spec.cell) && spec.cell !== 'interval' && spec.pointsPerAxis > 1)
        fail(quadraturePointsDiffer(spec.cell));
      return createElement(spec) as SimpleElement;
    default:
      return fail(elementNotInDolfinx(`${spec.kind} elements`));
  }
}

function withDofs(spec: FamilySpec, basix: BasixFamily): SimpleElement {
  const { cell, degree } = spec;
  const family = checkedFamily(spec);
  const reference = referenceCell(cell, 'basix');
  return simpleElement({
    spec,
    signature: `${familySignature({ ...spec, variant: undefined })} as Basix's ${basix.name}`,
    referenceCell: reference,
    degree,
    mapping: family.mapping,
    sobolevSpace: family.sobolevSpace,
    dofsPerEntity: (dimension) => family.dofsPerEntity(entityShape(cell, dimension), cell, degree),
    space: () => family.space(cell, degree),
    functionals: () => basix.functionals(reference, degree),
    constraints: () => basix.constraints?.(reference, degree) ?? [],
  });
}
