/** Choices from the menu of elements. The menu itself comes from the worker. */
import { CELL_NAMES, cellDimension, type CellName } from '../../cells/polytope';
import type { MenuEntry, Offer } from '../../elements/describe/menuEntries';
import type { ElementSpec } from '../../elements/element';
import type { MenuChoice } from './state';

export type Menu = readonly MenuEntry[];

/** A name that no entry has gives the first. */
export function entryNamed(name: string, menu: Menu): MenuEntry {
  return menu.find(({ names }) => names.includes(name)) ?? menu[0];
}

/** The entry itself, or the one that stands for it on a cell, as Q does for Lagrange on a quadrilateral. */
function entryOnCell(entry: MenuEntry, cell: CellName, menu: Menu): MenuEntry | undefined {
  return [entry, ...menu].find(
    ({ group, offers }) => group === entry.group && offers.some((offer) => offer.cell === cell),
  );
}

export function cellsOf(entry: MenuEntry, menu: Menu): CellName[] {
  return CELL_NAMES.filter((cell) => entryOnCell(entry, cell, menu));
}

export function onCell(choice: MenuChoice, cell: CellName, menu: Menu): MenuChoice {
  const entry = entryOnCell(entryNamed(choice.family, menu), cell, menu);
  return { ...choice, cell, family: entry?.names[0] ?? choice.family };
}

export function shapesOf({ rank, canBeSymmetric }: MenuEntry): MenuChoice['shape'][] {
  const shapes: MenuChoice['shape'][] = ['single', 'vector', 'tensor', 'symmetric'];
  return shapes.slice(0, canBeSymmetric ? 4 : rank < 2 ? 3 : 2);
}

/** The nearest to a cell and a degree. */
export function offerOf({ cell, degree }: Pick<MenuChoice, 'cell' | 'degree'>, { offers }: MenuEntry): Offer {
  const nearestCell = (offers.find((offer) => offer.cell === cell) ?? offers[0]).cell;
  const there = offers.filter((offer) => offer.cell === nearestCell);
  return there.findLast((offer) => offer.degree <= degree) ?? there[0];
}

/** The nearest choice that exists. */
export function fitChoice(choice: MenuChoice, menu: Menu): MenuChoice {
  const entry = entryNamed(choice.family, menu);
  const { cell, degree, variants } = offerOf(choice, entry);
  const shape = shapesOf(entry).includes(choice.shape) ? choice.shape : 'single';
  const variant = variants.find((each) => each === choice.variant);
  return { family: entry.names[0], cell, degree, shape, ...(variant && { variant }) };
}

export function specOfChoice(choice: MenuChoice, menu: Menu): ElementSpec {
  const entry = entryNamed(choice.family, menu);
  const single = varied(offerOf(choice, entry).spec, choice.variant);
  const [d, shape] = [cellDimension(choice.cell), choice.shape];
  if (shape === 'single') return single;
  if (shape === 'symmetric') return { kind: 'symmetric', parts: [single], size: d };
  // The rows of a tensor are scalars side by side, or one vector field each.
  const parts = Array<ElementSpec>(shape === 'tensor' && entry.rank === 0 ? d * d : d).fill(single);
  return { kind: 'mixed', parts, shape: shape === 'tensor' ? [d, d] : undefined };
}

function varied(spec: ElementSpec, variant: MenuChoice['variant']): ElementSpec {
  if (!variant) return spec;
  if (variant === 'gll_warped') return spec.kind === 'family' ? { ...spec, variant } : spec;
  return variant === 'broken'
    ? { kind: 'broken', parts: [spec] }
    : { kind: 'restricted', parts: [spec], to: variant };
}

/** Where the menu starts: at the first simple element of the one that was in view. */
export function choiceLike(spec: ElementSpec | undefined, menu: Menu): MenuChoice {
  if (spec && 'parts' in spec) return choiceLike(spec.parts[0], menu);
  const cell = spec?.cell ?? 'triangle';
  const first: MenuChoice = { family: menu[0].names[0], cell, degree: 1, shape: 'single' };
  if (!spec || spec.kind === 'custom') return onCell(first, cell, menu);
  if (spec.kind === 'family') return fitChoice({ ...first, family: spec.family, degree: spec.degree }, menu);
  const { names } = menu.find(({ offers }) => offers[0].spec.kind === spec.kind) ?? menu[0];
  return fitChoice({ ...first, family: names[0], degree: spec.pointsPerAxis }, menu);
}
