/** An element as a user of DOLFINx would declare it, for messages. */
import type { Element, ElementSpec } from '../../elements/element';
import { BASIX_FAMILIES } from './basix/dofs';

export function elementText(element: Element): string {
  if (element.kind === 'simple') return specText(element.spec);
  const { isBlocked, subElements, valueShape } = element;
  if (isBlocked) return `${elementText(subElements[0])} with shape ${valueShape.join(' x ')}`;
  return `mixed [${subElements.map(elementText).join(', ')}]`;
}

function specText(spec: ElementSpec): string {
  if (spec.kind === 'family') return `${BASIX_FAMILIES[spec.family].name} ${spec.degree}`;
  if (spec.kind === 'quadrature') return `quadrature of degree ${2 * spec.pointsPerAxis - 1}`;
  return 'parts' in spec ? `${spec.kind} [${spec.parts.map(specText).join(', ')}]` : spec.kind;
}
