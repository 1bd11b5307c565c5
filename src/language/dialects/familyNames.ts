import type { Dialect } from '../../diagnostics/diagnostic';
import { FAMILIES, spellingsOf } from '../../elements/families';

/** In UFL a quadrature element is asked for as if it were a family. */
export const QUADRATURE = 'Quadrature';

function byName(dialect: Dialect): [string, string][] {
  return FAMILIES.flatMap((family) =>
    spellingsOf(family, dialect).map((spelling): [string, string] => [spelling, family.name]),
  );
}

/** The family that each name means in a dialect. */
export const FAMILY_SPELLINGS: Record<Dialect, ReadonlyMap<string, string>> = {
  form: new Map(byName('form')),
  ufl: new Map([...byName('ufl'), [QUADRATURE, QUADRATURE]]),
};
