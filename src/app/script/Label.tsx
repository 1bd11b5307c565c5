import type { ReactNode } from 'react';
import { Tex } from '../ui';

/** A title or a label of matplotlib, with TeX between dollars. */
export function Label({ text }: { readonly text: string }): ReactNode {
  return text.split(/\$([^$]+)\$/).map((part, k) => (k % 2 ? <Tex key={k} tex={part} /> : part));
}
