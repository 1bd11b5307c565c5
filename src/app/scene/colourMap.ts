import type { ColourScale } from './drawing';

export type Theme = 'light' | 'dark';

/** Nine samples of viridis, by Nathaniel Smith and Stéfan van der Walt (CC0). */
const VIRIDIS = '440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725';

/** Zero is close to the colour of the page, so that what stands out is what is large. */
const DIVERGING: Record<Theme, string> = {
  light: '1f4f9e 3f7cc4 7fadde bcd4ec f1efea f6cfae ee9f6e d9653d ab2f22',
  dark: 'b0d4ff 78aef2 4c82c6 3f5b86 43464d 825444 c26a44 f0955c ffcb96',
};

const MAGNITUDE: Record<Theme, string> = {
  light: 'f4f7fc e0ebf8 cadef4 b2cfee 99bfe8 80ade0 679ad7 5086cc 3a71bf',
  dark: '20252e 222f42 243a57 27466d 2a5284 2f5f9a 366caf 407ac3 4d89d6',
};

/** Evenly spaced colours, from the least value to the greatest, each as six hexadecimal digits. */
export function colourStops(map: ColourScale['map'], theme: Theme): string[] {
  return { sequential: VIRIDIS, diverging: DIVERGING[theme], magnitude: MAGNITUDE[theme] }[map].split(' ');
}

/** The range of a scale. That of a constant is widened, so that the constant lies in the middle. */
export function rangeOf({ min, max }: ColourScale): [number, number] {
  const size = Math.max(Math.abs(min), Math.abs(max)) || 1;
  return max - min > 1e-6 * size ? [min, max] : [min - size, max + size];
}

/** A round step, 1, 2 or 5 times a power of ten, that cuts a range into at most so many parts. */
export function tickStep(min: number, max: number, parts = 8): number {
  const least = (max - min) / parts;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - 1e-9)) ?? 10);
}

/** Round numbers within a range, each with its text. */
export function ticks(min: number, max: number, parts?: number): { value: number; text: string }[] {
  const step = tickStep(min, max, parts);
  const first = Math.ceil(min / step - 1e-6);
  return Array.from({ length: Math.floor(max / step + 1e-6) - first + 1 }, (_, k) => {
    const value = Number(((first + k) * step).toPrecision(12));
    const plain = value === 0 || (step >= 1e-4 && Math.abs(value) < 1e5);
    return { value, text: (plain ? String(value) : value.toExponential()).replaceAll('-', '−') };
  });
}
