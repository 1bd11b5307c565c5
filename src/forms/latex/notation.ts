import type { Expr, Relation } from '../expr';
import { spaceTex } from './spaceTex';
import {
  atom,
  averageTex,
  besselTex,
  call,
  cases,
  elementary,
  enclosed,
  LEVEL,
  negated,
  splitSign,
  subscript,
  superscript,
  type Tex,
  within,
} from './tex';

const RELATIONS: Record<Relation, string> = { lt: '<', le: '\\le', gt: '>', ge: '\\ge', eq: '=', ne: '\\ne' };

/** How a textbook writes an operator, for those that need to know no more than their operands. */
export function notationOf(expr: Expr, operands: readonly Tex[]): Tex {
  const { operation } = expr;
  const [a, b, c] = operands;
  const [rank, secondRank] = expr.operands.map(({ shape }) => shape.length);
  switch (operation.kind) {
    case 'negate':
      return negated(a);
    case 'power':
      return superscript(a, b.text);
    case 'contract':
      if (rank !== 2) return infix(expr, a, '\\cdot', b);
      return {
        text: `${within(LEVEL.juxtaposition, closed(a, rank))}\\,${within(LEVEL.prefix, b)}`,
        level: LEVEL.juxtaposition,
      };
    case 'inner':
      return infix(expr, a, Math.max(rank, secondRank) > 1 ? ':' : '\\cdot', b);
    case 'outer':
      return infix(expr, a, '\\otimes', b);
    case 'cross':
      return infix(expr, a, '\\times', b);
    case 'elem_mult':
      return infix(expr, a, '\\odot', b);
    case 'transpose':
      return superscript(a, '\\top');
    case 'inv':
      return superscript(a, '-1');
    case 'perp':
      return superscript(a, '\\perp');
    case 'det':
      return call('\\det', a);
    case 'grad':
      return prefixed('\\nabla', a);
    case 'nabla_grad':
      if (rank > 1) return nabla('\\otimes', a);
      return rank === 0 ? prefixed('\\nabla', a) : superscript(prefixed('\\nabla', a), '\\top');
    case 'div':
      return nabla('\\cdot', a);
    case 'nabla_div':
      return nabla('\\cdot', rank > 1 ? superscript(a, '\\top') : a);
    case 'curl':
    case 'curl_t':
      return nabla('\\times', a);
    case 'pointwise':
      return elementary(operation.name, a);
    case 'atan2':
      return call('\\operatorname{atan2}', a, b);
    case 'bessel':
      return besselTex(operation.name, String(operation.order), a);
    case 'cell_avg':
    case 'facet_avg':
      return averageTex(operation.kind === 'cell_avg' ? 'cell' : 'facet', a);
    case 'projection': {
      const { spec } = operation.element;
      if (spec.kind === 'family' && spec.degree === 0) return atom(`\\overline{${a.text}}`);
      return prefixed(`\\Pi_{${spaceTex(spec, expr.site.wording.countsDegreesFromZero).text}}`, a);
    }
    case 'compare':
      return { text: `${a.text} ${RELATIONS[operation.relation]} ${b.text}`, level: LEVEL.relation };
    case 'And':
    case 'Or': {
      const sides = operands.map((side, k) =>
        expr.operands[k].operation.kind === 'compare' ? side.text : within(LEVEL.sum, side),
      );
      return { text: sides.join(` \\text{ ${operation.kind.toLowerCase()} } `), level: LEVEL.relation };
    }
    case 'Not':
      return call('\\text{not }', a);
    case 'max_value':
      return call('\\max', a, b);
    case 'min_value':
      return call('\\min', a, b);
    case 'conditional':
      return cases(a, b, c);
    case 'restricted':
      return superscript(a, '+-'[operation.side]);
    case 'avg':
      return atom(enclosed(a.text, '\\langle ', '\\rangle '));
    case 'jump': {
      const jump = atom(`[\\![${a.text}]\\!]`);
      return b ? subscript(jump, b.text) : jump;
    }
    default:
      if (expr.operands[0].operation.kind === 'list') return prefixed(`\\operatorname{${operation.kind}}`, a);
      return call(`\\operatorname{${operation.kind}}`, a);
  }
}

export function prefixed(symbol: string, operand: Tex): Tex {
  return { text: `${symbol} ${within(LEVEL.prefix, operand)}`, level: LEVEL.prefix };
}

function nabla(product: string, operand: Tex): Tex {
  return { text: `\\nabla ${product} ${within(LEVEL.prefix, operand)}`, level: LEVEL.dot };
}

/** (∇u) b, lest it be read as ∇(u b). */
export function closed(factor: Tex, rank: number): Tex {
  return factor.level === LEVEL.prefix && rank > 0 ? atom(enclosed(factor.text)) : factor;
}

/** A scalar factor on the left needs no brackets; a matrix does. */
function infix(expr: Expr, a: Tex, symbol: string, b: Tex): Tex {
  const isScaled = expr.operands[0].operation.kind === 'multiply';
  const [sign, factor] = splitSign(a);
  const left = within(isScaled ? LEVEL.juxtaposition : LEVEL.prefix, factor);
  const product = { text: `${left} ${symbol} ${within(LEVEL.prefix, b)}`, level: LEVEL.dot };
  return sign < 0 ? negated(product) : product;
}
