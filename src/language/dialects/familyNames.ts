import type { Dialect } from '../../diagnostics/diagnostic';
import { FAMILIES, spellingsOf } from '../../elements/families';

/** In UFL a quadrature element is asked for as if it were a family. */
export const QUADRATURE = 'Quadrature';

/** Raviart-Thomas elements whose dofs all belong to the cell. */
export const BROKEN_RAVIART_THOMAS = 'Discontinuous Raviart-Thomas';

/**
 * The names of finite element exterior calculus, with the family for each kind of form: 0-forms, 1-forms,
 * 2-forms in space, and forms of the cell's own dimension. In the trimmed sequences the last has one degree less.
 */
export const EXTERIOR_FAMILIES: ReadonlyMap<
  string,
  { readonly families: readonly string[]; readonly isTrimmed: boolean }
> = new Map([
  [
    'P Lambda',
    {
      families: ['Lagrange', 'Nedelec 2nd kind H(curl)', 'Brezzi-Douglas-Marini', 'Discontinuous Lagrange'],
      isTrimmed: false,
    },
  ],
  [
    'P- Lambda',
    { families: ['Lagrange', 'Nedelec', 'Raviart-Thomas', 'Discontinuous Lagrange'], isTrimmed: true },
  ],
  ['Q- Lambda', { families: ['Q', 'Nedelec', 'Raviart-Thomas', 'DQ'], isTrimmed: true }],
]);

/** UFL's names that stand for no one family, each with its spellings. */
export const DERIVED_FAMILIES: ReadonlyMap<string, readonly string[]> = new Map([
  [QUADRATURE, [QUADRATURE]],
  [BROKEN_RAVIART_THOMAS, [BROKEN_RAVIART_THOMAS, 'DRT']],
  ['P Lambda', ['P Lambda']],
  ['P- Lambda', ['P- Lambda', 'P-']],
  ['Q- Lambda', ['Q- Lambda', 'Q-']],
]);

function byName(dialect: Dialect): [string, string][] {
  return FAMILIES.flatMap((family) =>
    spellingsOf(family, dialect).map((spelling): [string, string] => [spelling, family.name]),
  );
}

/** The family that each name means in a dialect. */
export const FAMILY_SPELLINGS: Record<Dialect, ReadonlyMap<string, string>> = {
  form: new Map(byName('form')),
  ufl: new Map([
    ...byName('ufl'),
    ...[...DERIVED_FAMILIES].flatMap(([name, spellings]) =>
      spellings.map((spelling) => [spelling, name] as const),
    ),
  ]),
};
