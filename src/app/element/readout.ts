import type { Hit } from '../scene/drawing';

/** The value of a plot under the pointer. */
export function valueText({ value }: Hit): string | undefined {
  return value
    ?.toFixed(3)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}
