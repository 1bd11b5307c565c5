import type { ElementSpec } from '../../elements/element';
import type { GoodProgram } from '../panel';

export type SourceElement = GoodProgram['elements'][number];

/** The element of that name. Failing that, the one most likely to be the unknown's: the first that is no part of another. */
export function sourceElement(
  elements: readonly SourceElement[],
  name: string | null,
): SourceElement | undefined {
  const named = (wanted: string | null): SourceElement | undefined =>
    elements.find((each) => each.name === wanted);
  const chosen = named(name) ?? named('element');
  if (chosen) return chosen;
  const parts = new Set(elements.flatMap(({ spec }) => partsOf(spec).map(keyOf)));
  return elements.find(({ spec }) => !parts.has(keyOf(spec)));
}

function partsOf(spec: ElementSpec): ElementSpec[] {
  return 'parts' in spec ? spec.parts.flatMap((part) => [part, ...partsOf(part)]) : [];
}

function keyOf(spec: ElementSpec): string {
  return JSON.stringify(spec);
}
