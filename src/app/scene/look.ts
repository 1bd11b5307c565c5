import { tokenColour } from '../ui';
import type { Theme } from './colourMap';
import type { Colour } from './drawing';

/** What a viewport takes from the page's style. */
export interface Look {
  readonly theme: Theme;
  /** In pixels. The presentation size makes it larger. */
  readonly rem: number;
  readonly font: string;
  /** As #rrggbb. */
  colour(name: Colour): string;
}

export function currentLook(theme: Theme): Look {
  const colours = new Map<Colour, string>();
  return {
    theme,
    rem: parseFloat(getComputedStyle(document.documentElement).fontSize),
    font: getComputedStyle(document.body).fontFamily,
    colour(name) {
      const colour = colours.get(name) ?? tokenColour(name);
      colours.set(name, colour);
      return colour;
    },
  };
}

export function letterFont(size: number): string {
  return `italic ${size}px KaTeX_Math, Georgia, serif`;
}

export function digitFont(size: number): string {
  return `${size}px KaTeX_Main, Georgia, serif`;
}

/** A canvas does not wait for fonts. This calls back when those of labels arrive, if they are not here yet. */
export function whenFontsArrive(callback: () => void): void {
  const missing = [letterFont(16), digitFont(16)].filter((font) => !document.fonts.check(font));
  if (missing.length > 0)
    void Promise.allSettled(missing.map((font) => document.fonts.load(font))).then(callback);
}
