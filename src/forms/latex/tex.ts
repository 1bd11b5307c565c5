/** How tightly a piece of mathematics holds together. It needs brackets where a higher level is wanted. */
export const LEVEL = {
  relation: 0,
  sum: 1,
  /** A product with a leading minus sign. */
  negative: 2,
  /** a · b, A : B, ∇ · v */
  dot: 3,
  juxtaposition: 4,
  /** ∇v */
  prefix: 5,
  fraction: 6,
  superscript: 7,
  subscript: 8,
  atom: 9,
} as const;

export interface Tex {
  readonly text: string;
  readonly level: number;
  /** What follows the minus sign, if it begins with one that applies to all of it. */
  readonly magnitude?: Tex;
}

export const ELLIPSIS: Tex = { text: '\\cdots', level: LEVEL.fraction };

export function atom(text: string): Tex {
  return { text, level: LEVEL.atom };
}

export function isTall(text: string): boolean {
  return /\\frac|\\begin/.test(text);
}

/** Brackets grow only round what is tall, since those that grow cannot be broken across lines. */
export function enclosed(text: string, open = '(', close = ')'): string {
  return isTall(text) ? `\\left${open} ${text} \\right${close}` : `${open}${text}${close}`;
}

export function within(level: number, tex: Tex): string {
  return tex.level < level ? enclosed(tex.text) : tex.text;
}

export function call(name: string, ...operands: Tex[]): Tex {
  return atom(name + enclosed(operands.map(({ text }) => text).join(', ')));
}

export function fraction(numerator: string, denominator: string): Tex {
  return { text: `\\frac{${numerator}}{${denominator}}`, level: LEVEL.fraction };
}

export function superscript(base: Tex, script: string): Tex {
  const flat = script.replace(/^(-?)\\tfrac\{(\d+)\}\{(\d+)\}$/, '$1$2/$3');
  return { text: `${within(LEVEL.subscript, base)}^{${flat}}`, level: LEVEL.superscript };
}

export function subscript(base: Tex, script: string): Tex {
  return { text: `${within(LEVEL.atom, base)}_{${script}}`, level: LEVEL.subscript };
}

/** Takes a leading minus sign off. */
export function splitSign(tex: Tex): [sign: number, magnitude: Tex] {
  return tex.magnitude ? [-1, tex.magnitude] : [1, tex];
}

export function negated(tex: Tex): Tex {
  return tex.magnitude ?? { text: `-${within(LEVEL.dot, tex)}`, level: LEVEL.negative, magnitude: tex };
}

/**
 * A product in which all factors but one are scalars. Those commute with every other product, so a last
 * factor needs no brackets in κ ∇u · ∇v. Signs move to the front, and ones drop out.
 */
export function juxtaposed(...factors: Tex[]): Tex {
  const signed = factors.map(splitSign);
  const kept = signed.map(([, magnitude]) => magnitude).filter(({ text }) => text !== '1');
  const isOpen = kept.findIndex(({ level }) => level === LEVEL.dot) === kept.length - 1;
  const texts = kept.map((factor, k) => {
    const text = within(isOpen ? LEVEL.dot : LEVEL.juxtaposition, factor);
    return k === 0 ? text : `${/^(\d|\\tfrac)/.test(text) ? ' \\cdot ' : '\\,'}${text}`;
  });
  const level = isOpen ? LEVEL.dot : LEVEL.juxtaposition;
  const product = kept.length > 1 ? { text: texts.join(''), level } : (kept[0] ?? atom('1'));
  return signed.reduce((sign, [own]) => sign * own, 1) < 0 ? negated(product) : product;
}

/** Each summand with its sign, ready to be joined by spaces: `a`, `- b`, `+ c`. */
export function signedTerms(terms: readonly (readonly [sign: number, term: Tex])[]): string[] {
  return terms.map(([sign, term], k) => {
    const [own, magnitude] = splitSign(term);
    const text = within(LEVEL.dot, magnitude);
    if (k === 0) return sign * own < 0 ? `-${text}` : text;
    return `${sign * own < 0 ? '-' : '+'} ${text}`;
  });
}

export function sum(terms: readonly (readonly [sign: number, term: Tex])[]): Tex {
  return { text: signedTerms(terms).join(' '), level: LEVEL.sum };
}

export function cases(condition: Tex, ifTrue: Tex, ifFalse: Tex): Tex {
  const rows = `${ifTrue.text} & \\text{if } ${condition.text} \\\\ ${ifFalse.text} & \\text{otherwise}`;
  return { text: `\\begin{cases} ${rows} \\end{cases}`, level: LEVEL.sum };
}

/** A function of one real number. */
export function elementary(name: string, operand: Tex): Tex {
  if (name === 'sqrt') return { text: `\\sqrt{${operand.text}}`, level: LEVEL.fraction };
  if (name === 'abs') return atom(enclosed(operand.text, '\\lvert ', '\\rvert '));
  if (name === 'sign' || name === 'erf') return call(`\\operatorname{${name}}`, operand);
  return call(`\\${name.replace(/^a/, 'arc')}`, operand);
}

/** Jₙ(x) for `besselJ`. */
export function besselTex(name: string, order: string, operand: Tex): Tex {
  return call(`\\mathrm{${name.at(-1)}}_{${order}}`, operand);
}

/** The mean over the cell K or the facet F. */
export function averageTex(over: 'cell' | 'facet', operand: Tex): Tex {
  return subscript(atom(`\\overline{${operand.text}}`), over === 'cell' ? 'K' : 'F');
}

/** ∂ⁿf/∂x…, given the subscript of each x. */
export function partialDerivative(operand: Tex, axes: readonly string[]): Tex {
  const power = (n: number): string => (n > 1 ? `^{${n}}` : '');
  const counts = [...new Set(axes)].map(
    (axis) => [axis, axes.filter((other) => other === axis).length] as const,
  );
  const below = counts.map(([axis, count]) => `\\partial x_{${axis}}${power(count)}`).join('\\,');
  const above = `\\partial${power(axes.length)}`;
  if (operand.level >= LEVEL.superscript && operand.text.length < 40)
    return fraction(`${above} ${operand.text}`, below);
  return { text: fraction(above, below).text + enclosed(operand.text), level: LEVEL.dot };
}
