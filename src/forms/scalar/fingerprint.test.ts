import { expect, it } from 'vitest';
import { digestOfText } from '../../common/digest';
import { spellingDigest } from './digest';
import { Fingerprints } from './fingerprint';
import { ScalarGraph } from './graph';

const graph = new ScalarGraph<string>();
const [x, y] = ['x', 'y'].map((name) => graph.terminal(name, name));
const factored = graph.multiply(graph.add(x, y), graph.subtract(x, y));
const expanded = graph.subtract(graph.multiply(x, x), graph.multiply(y, y));

it('gives equal rational functions one fingerprint, whatever the seed', () => {
  for (let seed = 0; seed < 200; seed++) {
    const { of } = new Fingerprints(digestOfText(String(seed)));
    expect(of(factored)).toEqual(of(expanded));
    expect(of(graph.divide(expanded, graph.add(x, y)))).toEqual(of(graph.subtract(x, y)));
    expect(of(graph.add(x, graph.scale(1e-200, y)))).not.toEqual(of(x));
  }
});

it('draws its primes from the seed, so that no fixed number passes for zero', () => {
  const [first, second] = ['a', 'b'].map((seed) => new Fingerprints(digestOfText(seed)));
  const primes = first.of(graph.number(-1)).map((residue) => residue + 1);
  const multiple = primes.reduce((node, prime) => graph.multiply(graph.scale(prime, x), node), y);
  expect(first.of(multiple)).toEqual([0, 0, 0]);
  expect(second.of(multiple)).not.toContain(0);
});

it('gives a digest that tells spellings apart, but not the order of factors', () => {
  const other = new ScalarGraph<string>();
  const [p, q] = ['y', 'x'].map((name) => other.terminal(name, name));
  const digest = spellingDigest();
  expect(digest(other.multiply(p, q))).toEqual(digest(graph.multiply(x, y)));
  expect(digest(factored)).not.toEqual(digest(expanded));
  expect(digest(graph.divide(x, y))).not.toEqual(digest(graph.divide(y, x)));
});
