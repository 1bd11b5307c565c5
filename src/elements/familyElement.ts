import { cellDimension } from '../cells/referenceCell';
import {
  continuousConstants,
  degreeNotWhole,
  degreeTooHigh,
  degreeTooLow,
  familyNotOnCell,
  onlyOneDegree,
} from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { ElementSpec, SimpleElement } from './element';
import { FAMILIES, familyCells, highestDegree, lowestDegree } from './families';
import { nodalBasis } from './families/family';
import { simpleElement } from './simpleElement';

type FamilySpec = Extract<ElementSpec, { kind: 'family' }>;

export function familyElement(spec: FamilySpec): SimpleElement {
  check(spec);
  const { cell, degree } = spec;
  const family = FAMILIES[spec.family];
  return simpleElement({
    spec: { kind: 'family', family: spec.family, cell, degree },
    signature: `FiniteElement('${spec.family}', '${cell}', ${degree})`,
    cell,
    degree,
    mapping: family.mapping,
    sobolevSpace: family.sobolevSpace,
    dofsPerEntity: (dimension) => family.dofsPerEntity(dimension, cellDimension(cell), degree),
    functionals: () => family.functionals(cell, degree),
    basis: (functionals) => nodalBasis(family, cell, degree, functionals),
  });
}

function check({ family, cell, degree }: FamilySpec): void {
  if (!familyCells(family).includes(cell)) fail(familyNotOnCell(family, cell, familyCells(family)));
  if (!Number.isInteger(degree)) fail(degreeNotWhole(degree));
  const [lowest, highest] = [lowestDegree(family, cell), highestDegree(family, cell)];
  if (lowest === highest && degree !== lowest) fail(onlyOneDegree(family, lowest));
  if (family === 'Lagrange' && degree === 0) fail(continuousConstants());
  if (degree < lowest) fail(degreeTooLow(family, cell, lowest));
  if (degree > highest) fail(degreeTooHigh(family, cell, highest));
}
