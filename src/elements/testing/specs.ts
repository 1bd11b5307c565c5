import { createElement } from '../createElement';
import type { SimpleElement } from '../element';
import { FAMILIES, highestDegree } from '../families';

export const family = (family, cell, degree) => ({ kind: 'family' as const, family, cell, degree });
export const mixed = (...parts) => ({ kind: 'mixed' as const, parts });
export const enriched = (...parts) => ({ kind: 'enriched' as const, parts });
export const simple = (name, cell, degree) => createElement(family(name, cell, degree)) as SimpleElement;

/** Every family on every cell, in its lowest few degrees. */
export function familySpecs(degrees) {
  return FAMILIES.flatMap((each) =>
    each.cells.flatMap((cell) =>
      Array.from({ length: degrees }, (_, i) => family(each.name, cell, each.lowestDegree(cell) + i)).filter(
        ({ degree }) => degree <= highestDegree(each, cell),
      ),
    ),
  );
}
