import { type CellName, entityShape } from '../cells/polytope';
import { referenceCell } from '../cells/referenceCell';
import * as problems from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { ElementSpec, SimpleElement } from './element';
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

export function familyElement(family: Family, cell: CellName, degree: number): SimpleElement {
  const reference = referenceCell(cell);
  return simpleElement({
    spec: { kind: 'family', family: family.name, cell, degree },
    signature: `FiniteElement('${family.name}', '${cell}', ${degree})`,
    referenceCell: reference,
    degree: family.polynomialDegree?.(cell, degree) ?? degree,
    mapping: family.mapping,
    sobolevSpace: family.sobolevSpace,
    dofsPerEntity: (dimension) => family.dofsPerEntity(entityShape(cell, dimension), cell, degree),
    space: () => family.space(cell, degree),
    functionals: () => family.functionals(reference, degree),
    constraints: () => family.constraints?.(reference, degree) ?? [],
  });
}
