/** What the explorer's menu offers, as plain data, so that the page knows no family by name. */
import { CELL_NAMES, cellDimension, type CellName, entityShape, factorsOf } from '../../cells/polytope';
import { referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import type { ElementSpec } from '../element';
import { degreeOffset, FAMILIES, highestDegree, spellingsOf } from '../families';
import { bubble } from '../families/bubble';
import type { Family } from '../families/family';
import { lagrange } from '../families/lagrange';
import { MAPPINGS } from '../mapping';

export type Variant = 'gll_warped' | 'broken' | 'interior' | 'facet' | 'edge' | 'vertex';

/** One element of the menu. */
export interface Offer {
  readonly cell: CellName;
  /** As UFL counts it. For a quadrature element, the points along each axis. */
  readonly degree: number;
  readonly spec: ElementSpec;
  /** Those that exist, and give another element. */
  readonly variants: readonly Variant[];
}

export interface MenuEntry {
  /** The first is the one that links store. Older links may hold any other. */
  readonly names: readonly string[];
  readonly title: string;
  readonly summary: string;
  /** Equal for families that stand for each other on different cells. */
  readonly group: string;
  /** How much lower its degree is in `.form` files. */
  readonly formOffset: number;
  /** The number of axes of its value. */
  readonly rank: number;
  readonly canBeSymmetric: boolean;
  /** By cell, then by degree. */
  readonly offers: readonly Offer[];
}

/** More points than this along each axis of a quadrature element make no picture. */
const MOST_POINTS = 10;

export function menuEntries(): MenuEntry[] {
  const familySpec = ({ name }: Family, cell: CellName, degree: number): ElementSpec => ({
    kind: 'family',
    family: name,
    cell,
    degree,
  });
  const scalar = (name: string): Pick<MenuEntry, 'names' | 'group' | 'formOffset' | 'rank'> => ({
    names: [name],
    group: name,
    formOffset: 0,
    rank: 0,
  });
  return [
    ...FAMILIES.map((family): MenuEntry => {
      const rank = MAPPINGS[family.mapping].axes.length;
      const variantsOf = variantFinder(family);
      return {
        names: [family.name, ...spellingsOf(family, 'ufl')],
        title: family.title ?? family.name,
        summary: family.summary,
        group: family.standsFor ?? family.name,
        formOffset: degreeOffset(family.name, 'form'),
        rank,
        canBeSymmetric: rank === 0 && isDerivable(family),
        offers: family.cells.flatMap((cell) =>
          from(family.lowestDegree(cell), highestDegree(family, cell)).map((degree) => {
            return {
              cell,
              degree,
              spec: familySpec(family, cell, degree),
              variants: variantsOf(cell, degree),
            };
          }),
        ),
      };
    }),
    {
      ...scalar('Enriched'),
      title: 'Lagrange + bubble',
      summary:
        'A Lagrange element and the lowest bubble. With degree 1 it is the velocity of the MINI element.',
      canBeSymmetric: true,
      offers: CELL_NAMES.flatMap((cell) =>
        // At higher degrees, Lagrange elements have bubbles of their own.
        from(1, factorsOf(cell)[0]).map((degree): Offer => {
          const parts = [
            familySpec(lagrange, cell, degree),
            familySpec(bubble, cell, bubble.lowestDegree(cell)),
          ];
          return { cell, degree, spec: { kind: 'enriched', parts }, variants: ['broken'] };
        }),
      ),
    },
    {
      ...scalar('Quadrature'),
      title: 'Quadrature',
      summary: 'Values at the points of a Gauss rule, with no function in between.',
      canBeSymmetric: false,
      offers: CELL_NAMES.flatMap((cell) =>
        from(1, MOST_POINTS).map((degree): Offer => {
          return { cell, degree, spec: { kind: 'quadrature', cell, pointsPerAxis: degree }, variants: [] };
        }),
      ),
    },
  ];
}

function from(lowest: number, highest: number): number[] {
  return range(highest - lowest + 1).map((k) => lowest + k);
}

function isDerivable({ isGlobal, livesOnFacets }: Family): boolean {
  return !isGlobal && !livesOnFacets;
}

/** The variants are found by counting dofs, without building the elements. */
function variantFinder(family: Family): (cell: CellName, degree: number) => Variant[] {
  if (!isDerivable(family)) return () => [];
  const [first] = family.cells;
  const canRestrict = !family
    .functionals(referenceCell(first), family.lowestDegree(first))
    .some(({ physical }) => physical);
  return (cell, degree) => {
    const top = cellDimension(cell);
    const owners = range(top + 1).filter((e) => family.dofsPerEntity(entityShape(cell, e), cell, degree) > 0);
    const splitsAbove = (e: number): boolean =>
      canRestrict && owners.some((owner) => owner <= e) && owners.some((owner) => owner > e);
    const variants: Record<Variant, boolean> = {
      gll_warped: Boolean(family.hasPointVariants) && degree > 2,
      broken: owners[0] < top,
      interior: splitsAbove(top - 1),
      facet: splitsAbove(top - 1),
      edge: top > 2 && splitsAbove(1),
      vertex: top > 1 && splitsAbove(0),
    };
    return (Object.keys(variants) as Variant[]).filter((variant) => variants[variant]);
  };
}
