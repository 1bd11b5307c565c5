/** The functions and constants that the C of an `Expression` may use. */

import { erf, erfc, gamma } from '../../common/specialFunctions';

export const DOLFIN_EPS = 3e-16;

export function near(a: number, b: number, tolerance = DOLFIN_EPS): boolean {
  return a >= b - tolerance && a <= b + tolerance;
}

interface CFunction {
  readonly apply: (...operands: number[]) => number;
  /** How many arguments it may be given. */
  readonly counts: readonly number[];
  readonly result: 'real' | 'whole' | 'as given';
}

function all(
  counts: number[],
  result: CFunction['result'],
  functions: Record<string, CFunction['apply']>,
): [string, CFunction][] {
  return Object.entries(functions).map(([name, apply]) => [name, { apply, counts, result }]);
}

const SHARED_WITH_MATH = [
  ...([
    'sin',
    'cos',
    'tan',
    'asin',
    'acos',
    'atan',
    'sinh',
    'cosh',
    'tanh',
    'asinh',
    'acosh',
    'atanh',
  ] as const),
  ...(['exp', 'expm1', 'log', 'log2', 'log10', 'log1p', 'sqrt', 'cbrt', 'floor', 'ceil', 'trunc'] as const),
];

export const C_FUNCTIONS: ReadonlyMap<string, CFunction> = new Map([
  ...all([1], 'real', Object.fromEntries(SHARED_WITH_MATH.map((name) => [name, Math[name]]))),
  ...all([1], 'real', {
    fabs: Math.abs,
    erf,
    erfc,
    tgamma: gamma,
    round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  }),
  ...all([2], 'real', {
    pow: Math.pow,
    atan2: Math.atan2,
    hypot: Math.hypot,
    fmin: Math.min,
    fmax: Math.max,
    fmod: (a, b) => a % b,
  }),
  ...all([1], 'as given', { abs: Math.abs }),
  ...all([2], 'as given', { min: Math.min, max: Math.max }),
  ...all([2, 3], 'whole', { near: (a, b, tolerance) => Number(near(a, b, tolerance)) }),
]);

export const C_CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    pi: Math.PI,
    DOLFIN_PI: Math.PI,
    M_PI: Math.PI,
    M_E: Math.E,
    DOLFIN_EPS,
    DOLFIN_EPS_LARGE: 1e-14,
    true: 1,
    false: 0,
  }),
);
