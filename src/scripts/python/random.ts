/** Uniform random numbers by the Mersenne Twister of Matsumoto and Nishimura (1998), seeded as Python and NumPy do it. */

import { toValue } from '../../language/modules/arrays/ndArray';
import { tabulated } from '../../language/modules/arrays/view';
import type { Given } from '../../language/python/builtin';
import type { Context, Value } from '../../language/python/protocol';
import { scriptOf } from '../script';
import { readNumber } from './arrays';
import { readLengths } from './numpyBuilders';
import { doing, moduleOf } from './objects';

const [SIZE, SHIFT] = [624, 397];

class Twister {
  private readonly words = new Uint32Array(SIZE);
  private next = 0;

  constructor() {
    this.seed(Math.floor(Math.random() * 2 ** 32));
  }

  /** NumPy's way. */
  seed(seed: number): void {
    this.words[0] = seed;
    for (let k = 1; k < SIZE; k++) this.words[k] = this.spread(k - 1, 1812433253) + k;
    this.next = 0;
  }

  /** Python's way, which stirs the seed into a fixed state. */
  seedByKey(key: number): void {
    const { words } = this;
    this.seed(19650218);
    for (let step = 0; step < 2 * SIZE - 1; step++) {
      const k = 1 + (step % (SIZE - 1));
      words[k] =
        step < SIZE
          ? (words[k] ^ this.spread(k - 1, 1664525)) + key
          : (words[k] ^ this.spread(k - 1, 1566083941)) - k;
      words[0] = words[SIZE - 1];
    }
    words[0] = 2 ** 31;
  }

  /** From 0 up to 1, with 53 random bits. */
  uniform(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  private spread(k: number, factor: number): number {
    return Math.imul(this.words[k] ^ (this.words[k] >>> 30), factor);
  }

  private word(): number {
    const [{ words }, k] = [this, this.next];
    this.next = (k + 1) % SIZE;
    const joined = (words[k] & 0x80000000) | (words[this.next] & 0x7fffffff);
    let y = (words[k] = words[(k + SHIFT) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0));
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return y ^ (y >>> 18);
  }
}

const twisters = (): Record<'python' | 'numpy', Twister> => ({ python: new Twister(), numpy: new Twister() });
const twistersOf = (context: Context): ReturnType<typeof twisters> => scriptOf(context).state(twisters);

function readSeed(given: Given): number {
  const seed = given.integer('seed');
  return seed >= 0 && seed < 2 ** 32 ? seed : given.refuse('seed', 'a whole number of at most 32 bits');
}

function drawn(given: Given, twister: Twister): Value {
  const [low, high] = [readNumber(given, 'low', 0), readNumber(given, 'high', 1)];
  const shape = given.has('size') ? readLengths(given, 'size') : [];
  return toValue(tabulated(given.context, 'float64', shape, () => low + (high - low) * twister.uniform()));
}

const ofPython = (given: Given): Value => drawn(given, twistersOf(given.context).python);
const ofNumpy = (given: Given): Value => drawn(given, twistersOf(given.context).numpy);

export const RANDOM = moduleOf('random', {
  'seed(seed)': doing((given) => twistersOf(given.context).python.seedByKey(readSeed(given))),
  'random()': ofPython,
  'uniform(low, high)': ofPython,
});

export const NUMPY_RANDOM = moduleOf('numpy.random', {
  'seed(seed)': doing((given) => twistersOf(given.context).numpy.seed(readSeed(given))),
  'rand(*size)': ofNumpy,
  'random(size=None)': ofNumpy,
  'uniform(low=0.0, high=1.0, size=None)': ofNumpy,
});
