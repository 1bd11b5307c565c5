import { lobattoWarp } from '../cells/lobatto';
import { type CellName, entityShape } from '../cells/polytope';
import { referenceCell } from '../cells/referenceCell';
import * as problems from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { ElementSpec, Functional, SimpleElement } from './element';
import { cellsOfName, familyNamed, familyOnCell, highestDegree } from './families';
import type { Family } from './families/family';
import { simpleElement } from './simpleElement';

type FamilySpec = Extract<ElementSpec, { kind: 'family' }>;

/** The family that a specification means on its cell, if it has that degree. */
export function checkedFamily({ family: name, cell, degree }: FamilySpec): Family {
  const named = familyNamed(name) ?? fail(problems.unknownFamily(name));
  const family = familyOnCell(named, cell) ?? fail(problems.familyNotOnCell(name, cell, cellsOfName(named)));
  if (!Number.isInteger(degree)) fail(problems.degreeNotWhole(degree));
  const [lowest, highest] = [family.lowestDegree(cell), highestDegree(family, cell)];
  if (lowest === highest && degree !== lowest) fail(problems.onlyOneDegree(family.name, lowest));
  if ((family.standsFor ?? family.name) === 'Lagrange' && degree === 0) fail(problems.continuousConstants());
  if (degree < lowest) fail(problems.degreeTooLow(family.name, cell, lowest));
  if (degree > highest) fail(problems.degreeTooHigh(family.name, cell, highest));
  return family;
}

/** The specification as its element states it: by the family's own name, and without a variant that changes nothing. */
export function canonicalSpec(spec: FamilySpec): FamilySpec {
  const { name, hasPointVariants } = checkedFamily(spec);
  const { cell, degree, variant = 'equispaced' } = spec;
  if (variant !== 'equispaced' && !hasPointVariants) fail(problems.noPointVariant(name));
  return {
    kind: 'family',
    family: name,
    cell,
    degree,
    ...(variant === 'equispaced' || degree < 3 ? {} : { variant }),
  };
}

/** The specification is canonical. */
export function familySignature({ family, cell, degree, variant }: FamilySpec): string {
  return `FiniteElement('${family}', '${cell}', ${degree}${variant ? `, variant='${variant}'` : ''})`;
}

export function familyElement(spec: FamilySpec): SimpleElement {
  const { cell, degree, variant } = spec;
  const family = checkedFamily(spec);
  const { mapping, sobolevSpace, isGlobal, livesOnFacets, needsAffineCells } = family;
  const reference = referenceCell(cell);
  const placed = (functionals: Functional[]): Functional[] =>
    variant ? warped(functionals, cell, degree) : functionals;
  return simpleElement({
    ...{ spec, degree, mapping, sobolevSpace, isGlobal, livesOnFacets, needsAffineCells },
    signature: familySignature(spec),
    referenceCell: reference,
    dofsPerEntity: (dimension) => family.dofsPerEntity(entityShape(cell, dimension), cell, degree),
    space: () => family.space(cell, degree),
    functionals: () => placed(family.functionals(reference, degree)),
    constraints: () => placed(family.constraints?.(reference, degree) ?? []),
  });
}

/** Moves point values from the equispaced lattice to the warped Gauss-Lobatto one. */
export function warped(values: readonly Functional[], cell: CellName, degree: number): Functional[] {
  const warp = lobattoWarp(cell, degree);
  return values.map((value) => {
    const location = warp(value.location);
    return { ...value, location, points: [location] };
  });
}
