import { isBessel, type Scalar, type ScalarFunction } from '../scalar/scalar';
import { numberTex } from './numberTex';
import {
  besselTex,
  call,
  cases,
  elementary,
  ELLIPSIS,
  fraction,
  juxtaposed,
  LEVEL,
  sum,
  superscript,
  type Tex,
} from './tex';

const LIMITS = { depth: 30, summands: 27, factors: 64 };
const RELATIONS: Partial<Record<ScalarFunction, string>> = { less: '<', lessOrEqual: '\\le', equal: '=' };

/**
 * Typesets a scalar graph, given the LaTeX of its terminals. Sharing is written out, so after `maxNodes`
 * nodes the rest becomes "⋯".
 */
export function scalarTex<T>(
  root: Scalar<T>,
  terminalTex: (terminal: T) => Tex | string,
  maxNodes = 200,
): Tex {
  let budget = maxNodes;

  function write(node: Scalar<T>, depth: number): Tex {
    if (node.kind === 'number') return numberTex(node.value);
    if (node.kind === 'terminal') {
      budget--;
      return asTex(terminalTex(node.terminal));
    }
    if (budget-- <= 0 || depth > LIMITS.depth) return ELLIPSIS;
    const inner = (operand: Scalar<T>): Tex => write(operand, depth + 1);
    if (node.kind === 'add') {
      const terms: [number, Tex][] = [];
      for (const summand of chain(node, LIMITS.summands + 1)) {
        if (budget <= 0 || terms.length === LIMITS.summands) return sum([...terms, [1, ELLIPSIS]]);
        terms.push([1, inner(summand)]);
      }
      return sum(terms);
    }
    if (node.kind === 'multiply') return product(chain(node, LIMITS.factors), inner);
    const operands = node.operands.map(inner);
    return node.kind === 'call'
      ? functionTex(node.name, operands)
      : fraction(operands[0].text, operands[1].text);
  }

  return write(root, 0);
}

/** The first operands of a tree of sums or of products, from left to right. */
function chain<T>(root: Scalar<T>, limit: number): Scalar<T>[] {
  const found: Scalar<T>[] = [];
  const pending = [root];
  for (let node = pending.pop(); node && found.length < limit; node = pending.pop()) {
    if (node.kind === root.kind) pending.push(node.operands[1], node.operands[0]);
    else found.push(node);
  }
  return found;
}

function product<T>(factors: readonly Scalar<T>[], write: (factor: Scalar<T>) => Tex): Tex {
  if (factors.length === LIMITS.factors) return juxtaposed(write(factors[0]), ELLIPSIS);
  const powers = [...new Set(factors)].map((factor) => {
    const count = factors.filter((other) => other === factor).length;
    return count === 1 ? write(factor) : superscript(write(factor), String(count));
  });
  return juxtaposed(...powers);
}

function functionTex(name: ScalarFunction, operands: readonly Tex[]): Tex {
  const [a, b, c] = operands;
  if (name in RELATIONS) return { text: `${a.text} ${RELATIONS[name]} ${b.text}`, level: LEVEL.relation };
  if (name === 'select') return cases(a, b, c);
  if (name === 'atan2') return call('\\operatorname{atan2}', a, b);
  if (isBessel(name)) return besselTex(name, a.text, b);
  if (name === 'pow') return superscript(a, b.text);
  return name === 'min' || name === 'max' ? call(`\\${name}`, a, b) : elementary(name, a);
}

/** Text is taken for one symbol, which needs brackets under a power only if it has a superscript or a bar. */
function asTex(tex: Tex | string): Tex {
  if (typeof tex !== 'string') return tex;
  return { text: tex, level: /\^|'|frac|\\partial/.test(tex) ? LEVEL.fraction : LEVEL.subscript };
}
