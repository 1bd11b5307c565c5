/** Bessel functions for C and C++. J and Y are `jn` and `yn` of POSIX. No library has I and K, so they are written out. */
import type { Kernel } from '../../compiler/kernel/kernel';
import type { BesselFunction } from '../../forms/scalar/scalar';
import { valuesIn } from '../loops/walk';
import type { Line } from './line';

type Code = Pick<Kernel, 'body'>;

export const BESSEL_NAMES: Record<BesselFunction, string> = {
  besselJ: 'jn',
  besselY: 'yn',
  besselI: 'bessel_i',
  besselK: 'bessel_k',
};

/** The bodies of functions of `int n, double x`, by the methods of common/bessel.ts. `std::` is dropped for C. */
const BODIES: Partial<Record<BesselFunction, string>> = {
  besselI: `// The power series, whose terms all have one sign
double term = 1.0;
for (int k = 1; k <= n; ++k)
  term *= x/(2.0*k);
double sum = term;
for (int k = 1; std::fabs(term) > 1e-17*std::fabs(sum); ++k)
  sum += term *= x*x/(4.0*k*(k + n));
return sum;`,
  besselK: `// The integral of exp(-x cosh t) cosh(nt) over t > 0, by the trapezoidal rule
if (!(x > 0.0))
  return x == 0.0 ? INFINITY : NAN;
const double step = 0.6/std::sqrt(std::hypot(x, 1.0*n) + 9.0);
double term = std::exp(-x);
double sum = 0.5*term;
for (int k = 1; term > 1e-18*sum; ++k)
{
  const double t = k*step;
  sum += term = 0.5*std::exp(n*t - x*std::cosh(t))*(1.0 + std::exp(-2.0*n*t));
}
return step*sum;`,
};

function calledIn(kernels: readonly Code[]): BesselFunction[] {
  const names = new Set<string>();
  for (const { body } of kernels)
    for (const value of valuesIn(body)) if (value.kind === 'call') names.add(value.name);
  return (Object.keys(BESSEL_NAMES) as BesselFunction[]).filter((name) => names.has(name));
}

function definition(head: string, body: string, ending: string): string[] {
  return [head, '{', ...body.split('\n').map((line) => `  ${line}`), ending];
}

/** What opens the body of a kernel: in C++ lambdas for I and K, and in C the declarations of J and Y, which strict C99 lacks. */
export function localBesselFunctions(kernel: Code, language: 'c' | 'c++'): Line[] {
  const lines = calledIn([kernel]).flatMap((name) => {
    const body = BODIES[name];
    if (language === 'c') return body ? [] : [`double ${BESSEL_NAMES[name]}(int, double);`];
    return body
      ? definition(`const auto ${BESSEL_NAMES[name]} = [](int n, double x) -> double`, body, '};')
      : [];
  });
  return lines.map((text) => ({ text }));
}

/** C has no local functions, so a C file defines I and K above the kernels that call them. */
export function besselFunctionsForC(kernels: readonly Code[]): string[] {
  return calledIn(kernels).flatMap((name) => {
    const body = BODIES[name]?.replaceAll('std::', '');
    return body ? ['', ...definition(`static double ${BESSEL_NAMES[name]}(int n, double x)`, body, '}')] : [];
  });
}
