/**
 * The value of an expression at one pseudo-random point, in exact arithmetic modulo three primes.
 * Expressions that are equal as polynomials have equal fingerprints, however they were written.
 * By the Schwartz-Zippel lemma, unequal ones of degree d collide with a chance of about (d/2²⁶)³.
 */
export type Fingerprint = readonly [number, number, number];

// Below 2²⁶, so that products of residues are exact in doubles.
const PRIMES: Fingerprint = [67108859, 67108837, 67108819];

function eachPrime(residue: (prime: number, lane: number) => number): Fingerprint {
  return [residue(PRIMES[0], 0), residue(PRIMES[1], 1), residue(PRIMES[2], 2)];
}

function reduce(value: number, prime: number): number {
  const residue = value - Math.floor(value / prime) * prime;
  return residue < 0 ? residue + prime : residue;
}

function modularPower(base: number, exponent: number, prime: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square = reduce(square * square, prime)) {
    if (rest & 1) result = reduce(result * square, prime);
  }
  return result;
}

export function sumOf(a: Fingerprint, b: Fingerprint): Fingerprint {
  return eachPrime((prime, lane) => reduce(a[lane] + b[lane], prime));
}

export function productOf(a: Fingerprint, b: Fingerprint): Fingerprint {
  return eachPrime((prime, lane) => reduce(a[lane] * b[lane], prime));
}

export function quotientOf(a: Fingerprint, b: Fingerprint): Fingerprint {
  if (areEqual(b, [1, 1, 1])) return a;
  return productOf(
    a,
    eachPrime((prime, lane) => modularPower(b[lane], prime - 2, prime)),
  );
}

/** A finite double is a whole number over a power of two, which has an exact residue. */
export function ofNumber(value: number): Fingerprint {
  if (!Number.isFinite(value)) return ofText(String(value));
  let [numerator, halvings] = [value, 0];
  for (; !Number.isInteger(numerator); halvings++) numerator *= 2;
  return eachPrime((prime) =>
    reduce(((numerator % prime) + prime) * modularPower((prime + 1) / 2, halvings, prime), prime),
  );
}

/** The value of an unknown, or of a function about which nothing is known but its name and operands. */
export function ofText(text: string): Fingerprint {
  return eachPrime((prime) => {
    let hash = prime;
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    return 2 + (((hash ^ (hash >>> 13)) >>> 0) % (prime - 2));
  });
}

export function areEqual(a: Fingerprint, b: Fingerprint): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}
