import { type Digest, digestOfList, digestOfText } from '../../common/digest';
import { bottomUp, type Scalar } from './scalar';

/**
 * The value of an expression at one pseudo-random point, in exact arithmetic modulo three primes.
 * Expressions that are equal as rational functions have equal fingerprints, however they are spelled.
 * By the Schwartz-Zippel lemma, unequal ones of degree d collide with a chance of about (d/2²⁵)³.
 */
export type Fingerprint = readonly [number, number, number];

/** The primes lie between this and twice this, so that products of residues are exact in doubles. */
const LOWEST_PRIME = 2 ** 25;

/**
 * Takes fingerprints. The primes and the point are drawn from a seed, which is a digest of the input. So a source
 * cannot be written to suit them: with fixed primes, any multiple of their product would pass for zero.
 */
export class Fingerprints<T> {
  readonly of = bottomUp<T, Fingerprint>((node, operands) => this.rule(node, operands));
  private readonly primes: readonly number[];

  constructor(private readonly seed: Digest) {
    this.primes = seed.slice(1).map((word) => primeFrom(LOWEST_PRIME + (word % (LOWEST_PRIME - 1000))));
  }

  sum(a: Fingerprint, b: Fingerprint): Fingerprint {
    return this.eachPrime((prime, k) => reduce(a[k] + b[k], prime));
  }

  product(a: Fingerprint, b: Fingerprint): Fingerprint {
    return this.eachPrime((prime, k) => reduce(a[k] * b[k], prime));
  }

  negative(a: Fingerprint): Fingerprint {
    return this.eachPrime((prime, k) => reduce(prime - a[k], prime));
  }

  private rule(node: Scalar<T>, operands: readonly Fingerprint[]): Fingerprint {
    const [a, b] = operands;
    switch (node.kind) {
      case 'number':
        return this.ofNumber(node.value);
      case 'terminal':
        return a ?? this.ofUnknown(node.key);
      case 'add':
        return this.sum(a, b);
      case 'multiply':
        return this.product(a, b);
      case 'divide':
        return this.product(a, b.includes(0) ? this.ofUnknown(`1/${node.id}`) : this.inverse(b));
      case 'call':
        return this.ofUnknown(`${node.name}(${operands.join(';')})`);
    }
  }

  /** By Fermat's little theorem. */
  private inverse(a: Fingerprint): Fingerprint {
    return this.eachPrime((prime, k) => modularPower(a[k], prime - 2, prime));
  }

  /** A finite double is a whole number over a power of two, which has an exact residue. */
  private ofNumber(value: number): Fingerprint {
    if (!Number.isFinite(value)) return this.ofUnknown(String(value));
    let [numerator, halvings] = [value, 0];
    for (; !Number.isInteger(numerator); halvings++) numerator *= 2;
    return this.eachPrime((prime) =>
      reduce(reduce(numerator % prime, prime) * modularPower((prime + 1) / 2, halvings, prime), prime),
    );
  }

  /** The value of an unknown, or of a function about which nothing is known but its name and operands. */
  private ofUnknown(text: string): Fingerprint {
    const digest = digestOfList([this.seed, digestOfText(text)]);
    return this.eachPrime((prime, k) => 2 + (digest[k] % (prime - 2)));
  }

  private eachPrime(residue: (prime: number, k: number) => number): Fingerprint {
    const { primes } = this;
    return [residue(primes[0], 0), residue(primes[1], 1), residue(primes[2], 2)];
  }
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

/** The first prime from a number on. Below 3·10⁹, the Miller-Rabin test with these four bases is never wrong. */
function primeFrom(start: number): number {
  let candidate = start | 1;
  while (![2, 3, 5, 7].every((base) => passesMillerRabin(candidate, base))) candidate += 2;
  return candidate;
}

function passesMillerRabin(n: number, base: number): boolean {
  let exponent = n - 1;
  for (; exponent % 2 === 0; exponent /= 2) if (modularPower(base, exponent / 2, n) === n - 1) return true;
  return modularPower(base, exponent, n) === 1;
}
