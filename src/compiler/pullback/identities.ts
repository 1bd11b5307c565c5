import type { Digest } from '../../common/digest';
import { lazy } from '../../common/lazy';
import { type Fingerprint, Fingerprints } from '../../forms/scalar/fingerprint';
import type { Graph, Node, Separated, Unknown } from './normalForm';
import { separate } from './separated';

/**
 * The identities of algebra that the compiler uses, found by fingerprints. Equal expressions need not be equally
 * accurate, so they are used in two ways only, neither of which can make the element tensor less accurate.
 */
export class Identities {
  private readonly fingerprints: Fingerprints<Unknown>;
  /** Only sums ask for these, and many integrals have none. */
  private readonly simplest: () => Map<string, () => Node>;
  private readonly coefficients = new Map<string, Separated>();

  /** `quantities` are those of the geometry. */
  constructor(
    private readonly graph: Graph,
    seed: Digest,
    quantities: readonly Node[],
  ) {
    this.fingerprints = new Fingerprints(seed);
    this.coefficients.set(keyOf(this.fingerprints.of(graph.zero)), separate(graph, graph.zero));
    this.simplest = lazy(() => {
      const simplest = new Map<string, () => Node>();
      for (const quantity of [graph.zero, graph.one, ...quantities].toReversed()) {
        const fingerprint = this.fingerprints.of(quantity);
        simplest.set(keyOf(this.fingerprints.negative(fingerprint)), () => graph.negate(quantity));
        simplest.set(keyOf(fingerprint), () => quantity);
      }
      return simplest;
    });
  }

  /** A sum that equals 0, ±1 or a quantity of the geometry becomes that. So K·J = I simplifies a divergence. */
  readonly simplified = (sum: Node): Node => this.simplest().get(keyOf(this.fingerprints.of(sum)))?.() ?? sum;

  /**
   * Zero, or the first coefficient of the normal form that equals this one up to its sign. Both stand in one tensor at the
   * same size, so the error of either is in it already. This is how the symmetry of a Hessian is found.
   */
  shared(coefficient: Separated): Separated {
    const { fingerprints, graph } = this;
    const fingerprint = fingerprints.product(
      fingerprints.of(coefficient.constant),
      fingerprints.of(coefficient.varying),
    );
    const known = this.coefficients.get(keyOf(fingerprint));
    if (known) return known;
    const opposite = this.coefficients.get(keyOf(fingerprints.negative(fingerprint)));
    if (opposite) return { ...opposite, constant: graph.negate(opposite.constant) };
    this.coefficients.set(keyOf(fingerprint), coefficient);
    return coefficient;
  }

  /** For expressions that the compiler has made from the same parts. */
  areEqual(a: Node, b: Node): boolean {
    const [first, second]: Fingerprint[] = [a, b].map(this.fingerprints.of);
    return first.every((residue, k) => residue === second[k]);
  }
}

function keyOf([a, b, c]: Fingerprint): string {
  return `${a} ${b} ${c}`;
}
