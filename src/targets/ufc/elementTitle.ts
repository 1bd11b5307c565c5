import type { Element } from '../../elements/element';

/** For a comment: the signature, after the name that the user gave the element. */
export function elementTitle({ spec, signature }: Element): string {
  return spec.kind === 'custom' && spec.name ? `${spec.name}: ${signature}` : signature;
}
