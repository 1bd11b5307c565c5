import type { ScalarFunction } from '../../../forms/scalar/scalar';

export const COMPARISONS: Partial<Record<ScalarFunction, string>> = {
  less: '<',
  lessOrEqual: '<=',
  equal: '==',
};

/** The others have the same name in NumPy. */
const NAMES: Readonly<Record<string, string>> = {
  ln: 'np.log',
  asin: 'np.arcsin',
  acos: 'np.arccos',
  atan: 'np.arctan',
  atan2: 'np.arctan2',
  pow: 'np.power',
  min: 'np.minimum',
  max: 'np.maximum',
  select: 'np.where',
  erf: 'erf',
  besselJ: 'special.jv',
  besselY: 'special.yv',
  besselI: 'special.iv',
  besselK: 'special.kv',
};

export function functionName(name: ScalarFunction): string {
  return NAMES[name] ?? `np.${name}`;
}
