import type { Element } from '../../elements/element';
import { fieldsOf, type Part, partsWithin, wholeOf } from '../spaces/parts';

export interface NamedPart extends Part {
  readonly name: string;
}

/** What the user calls a function and, if they have split it, its parts. */
export interface FunctionNames {
  readonly name: string;
  readonly partNames?: readonly (string | undefined)[];
}

/** The element and everything within it, with names such as `u`, `u[0]` and `p`. */
export function namedParts(element: Element, { name, partNames }: FunctionNames): NamedPart[] {
  return partsWithin(wholeOf(element)).map((part) => {
    const own = partNames?.[part.path[0]];
    const indices = part.path.slice(own ? 1 : 0).map((k) => `[${k}]`);
    return { ...part, name: (own ?? name) + indices.join('') };
  });
}

export function namedFields(element: Element, names: FunctionNames): NamedPart[] {
  const paths = fieldsOf(element).map(({ path }) => String(path));
  return namedParts(element, names).filter(({ path }) => paths.includes(String(path)));
}
