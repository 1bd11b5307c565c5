import type { Axis } from '../../scripts/events';
import { ticks } from '../scene/colourMap';
import { formatNumber } from '../solve/format';

export interface Scale {
  /** From 0 at one end of the axis to 1 at the other. It is not finite for a value that has no place. */
  readonly at: (value: number) => number;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

/** The share of the range that is left free at each end. */
const MARGIN = 0.05;
const PARTS = 6;

/** An axis that holds all the values, unless it has limits. */
export function axisScale({ isLogarithmic, limits }: Axis, values: readonly Float64Array[]): Scale {
  const warp = isLogarithmic ? Math.log10 : (value: number): number => value;
  let [least, most] = [Infinity, -Infinity];
  for (const array of values)
    for (const value of array.map(warp))
      if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
  if (least > most) [least, most] = [0, 1];
  // Values that differ only by rounding are drawn as level.
  const size = Math.max(Math.abs(least), Math.abs(most));
  const margin = MARGIN * (most - least > 1e-12 * size ? most - least : size || 1);
  const natural = [least - margin, most + margin];
  const limited = natural.map((end, k) => {
    const limit = warp(limits?.[k] ?? NaN);
    return Number.isFinite(limit) ? limit : end;
  });
  const [from, to] = Math.abs(limited[1] - limited[0]) > 1e-14 * Math.abs(limited[0]) ? limited : natural;
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  return {
    at: (value) => (warp(value) - from) / (to - from),
    ticks: isLogarithmic ? logarithmicTicks(low, high) : ticks(low, high, PARTS),
  };
}

/** Powers of ten between two exponents, or other round numbers where there are too few of those. */
function logarithmicTicks(low: number, high: number): Scale['ticks'] {
  if (high - low < 0.7) return ticks(10 ** low, 10 ** high, PARTS - 2);
  const exponents =
    high - low > PARTS
      ? ticks(low, high, PARTS).map(({ value }) => value)
      : Array.from({ length: PARTS + 2 }, (_, k) => Math.floor(low) + k);
  return exponents
    .flatMap((exponent) => (high - low < 2 ? [1, 2, 5] : [1]).map((factor) => factor * 10 ** exponent))
    .filter((value) => Math.log10(value) >= low && Math.log10(value) <= high)
    .map((value) => ({ value, text: formatNumber(value, 1) }));
}
