import type { Declaration } from '../declarations';
import { type Expr, type Transform, unnamed } from '../expr';
import { functionPartOf, wholeFunction } from '../functionNames';
import type { GeometricQuantity } from '../geometry';
import { indexName, type Subscript } from '../indices';
import type { Weighted } from '../traversal';
import { nameTex } from './nameTex';
import { closed, notationOf, prefixed } from './notation';
import { numberTex } from './numberTex';
import { GEOMETRY_SYMBOLS, type Symbols } from './symbols';
import {
  atom,
  call,
  elementary,
  ELLIPSIS,
  enclosed,
  fraction,
  juxtaposed,
  LEVEL,
  negated,
  partialDerivative,
  splitSign,
  subscript,
  sum,
  superscript,
  type Tex,
  within,
} from './tex';

const LIMITS = { nodes: 250, depth: 40, summands: 16, entries: 9 };

/** Hears of what an expression refers to, so that it can be explained below the forms. */
export interface References {
  /** Says whether `head` may stand for the value of a variable or of a call of the user's function. */
  abbreviate(head: Tex, expr: Expr): boolean;
  declare(declaration: Declaration): void;
  explain(symbol: string, meaning: string): void;
}

/** Typesets one expression. What passes its limits becomes "⋯", which also bounds the recursion. */
export class ExprWriter {
  nodeCount = 0;
  private depth = 0;

  constructor(
    private readonly symbols: Symbols,
    private readonly references: References,
    private readonly placeholders: ReadonlyMap<Expr, Tex> = new Map(),
  ) {}

  readonly write = (expr: Expr): Tex => {
    if (this.nodeCount >= LIMITS.nodes || this.depth >= LIMITS.depth) return ELLIPSIS;
    this.nodeCount++;
    this.depth++;
    const tex = this.placeholders.get(expr) ?? this.node(expr);
    this.depth--;
    return tex;
  };

  /** What a transform puts before and after the bracketed thing that it acts on. */
  affixes(transform: Transform, operands: readonly Expr[]): [before: string, after: string] {
    const [a, b] = operands.map(this.write);
    if (transform.kind === 'scale') return [`${within(LEVEL.juxtaposition, a)}\\,`, ''];
    if (transform.kind === 'derivative') {
      this.references.explain('\\mathrm{D}', 'the Gateaux derivative, in the direction in brackets');
      return [`\\mathrm{D}_{${a.text}}`, `[${b.text}]`];
    }
    if (transform.kind !== 'replace') return [`\\operatorname{${transform.kind}}`, ''];
    const pairs = transform.targets
      .slice(0, LIMITS.entries)
      .map(
        (target, k) =>
          `${this.symbols.ofFunction(wholeFunction(target)).text} = ${this.write(operands[k]).text}`,
      );
    return ['', `\\big|_{${pairs.join(',\\ ')}}`];
  }

  private node(expr: Expr): Tex {
    const part = functionPartOf(expr);
    if (part) {
      this.references.declare(part.declaration);
      return this.symbols.ofFunction(part);
    }
    const { operation, operands } = expr;
    const [a, b] = operands;
    switch (operation.kind) {
      case 'number':
        return numberTex(operation.value);
      case 'identity':
        return atom('I');
      case 'geometry':
        return this.geometry(GEOMETRY_SYMBOLS[operation.quantity], operation.quantity);
      case 'named':
        return this.variable(operation.name, expr);
      case 'applied': {
        const head = call(nameTex(operation.name).text, ...this.some(operands.slice(1)));
        return this.references.abbreviate(head, expr) ? head : this.write(a);
      }
      case 'variable':
        return this.write(a);
      case 'list':
        return this.list(expr);
      case 'indexed':
        return this.component(a, operation.subscripts);
      case 'as_tensor':
        return subscript(atom(enclosed(this.write(a).text, '[', ']')), scriptOf(operation.indices));
      case 'add':
      case 'subtract':
        return this.sum(expr);
      case 'multiply':
        return this.product(expr);
      case 'divide':
        return this.quotient(expr);
      case 'nodal':
        return this.interpolated(
          elementary(operation.operator === 'sqrt' ? 'sqrt' : 'abs', this.write(a)),
          a,
        );
      case 'partial':
        return this.partial(expr);
      case 'diff':
        return fraction(
          ...(operands.map((side) => `\\partial ${within(LEVEL.prefix, this.write(side))}`) as [
            string,
            string,
          ]),
        );
      case 'transformed': {
        const [before, after] = this.affixes(operation.transform, operands.slice(1));
        return { text: before + enclosed(this.write(a).text) + after, level: LEVEL.juxtaposition };
      }
    }
    if (operation.kind === 'div' && a.operation.kind === 'grad')
      return prefixed('\\Delta', this.write(a.operands[0]));
    if (operation.kind === 'contract' && a.shape.length === 1 && b.operation.kind === 'nabla_grad') {
      const along = enclosed(`${within(LEVEL.juxtaposition, this.write(a))} \\cdot \\nabla`);
      return { ...prefixed(along, this.write(b.operands[0])), level: LEVEL.juxtaposition };
    }
    return notationOf(expr, operands.map(this.write));
  }

  private variable(name: string, expr: Expr): Tex {
    const symbol = this.symbols.ofVariable(name);
    const { operation } = unnamed(expr);
    if (symbol && operation.kind === 'geometry') return this.geometry(symbol, operation.quantity);
    const isKept = symbol && !isIdentity(expr) && this.references.abbreviate(symbol, expr);
    return isKept ? symbol : this.write(expr.operands[0]);
  }

  private geometry(symbol: Tex, quantity: GeometricQuantity): Tex {
    if (quantity !== 'coordinate' || symbol.text !== 'x')
      this.references.explain(symbol.text, `the ${quantity}`);
    return symbol;
  }

  private some(items: readonly Expr[]): Tex[] {
    const shown = items.slice(0, LIMITS.entries).map(this.write);
    return items.length > shown.length ? [...shown, ELLIPSIS] : shown;
  }

  private list({ operands, shape }: Expr): Tex {
    const isMatrix = shape.length === 2 && operands.every(({ operation }) => operation.kind === 'list');
    if (!isMatrix) return call('', ...this.some(operands));
    const rows = operands
      .slice(0, LIMITS.entries)
      .map((row) => this.some(row.operands).map(({ text }) => `{${text}}`));
    if (operands.length > rows.length) rows.push(['\\vdots']);
    return atom(`\\begin{pmatrix} ${rows.map((row) => row.join(' & ')).join(' \\\\ ')} \\end{pmatrix}`);
  }

  /** `A[i][j]` is one component, as `A[i, j]` is. `u[0]` is bracketed if there is a variable `u0`. */
  private component(tensor: Expr, subscripts: readonly Subscript[]): Tex {
    const { operation, operands } = tensor;
    const isNested = operation.kind === 'indexed' && !operation.subscripts.includes(':');
    const base = this.write(isNested ? operands[0] : tensor);
    const script = scriptOf(isNested ? [...operation.subscripts, ...subscripts] : subscripts);
    const plain = subscript(base, script);
    return this.symbols.isTaken(plain.text) ? subscript(call('', base), script) : plain;
  }

  private sum(expr: Expr): Tex {
    const [summands, isCut] = this.chain(expr, ['add', 'subtract']);
    const terms = summands.map(([sign, summand]) => [sign, this.write(summand)] as const);
    return sum(isCut ? [[1, ELLIPSIS], ...terms] : terms);
  }

  /** Numbers come first, and equal neighbours become a power. */
  private product(expr: Expr): Tex {
    const [factors, isCut] = this.chain(expr, ['multiply']);
    const powers: [factor: Expr, exponent: number][] = [];
    const place = ({ operation }: Expr): number => (operation.kind === 'number' ? 0 : 1);
    for (const [, factor] of factors.toSorted(([, p], [, q]) => place(p) - place(q))) {
      const last = powers.at(-1);
      if (last?.[0] === factor && factor.freeIndices.length === 0) last[1]++;
      else powers.push([factor, 1]);
    }
    const texts = powers.map(([factor, exponent], k) => {
      const tex = exponent > 1 ? superscript(this.write(factor), String(exponent)) : this.write(factor);
      return k < powers.length - 1 ? closed(tex, factor.shape.length) : tex;
    });
    return juxtaposed(...(isCut ? [ELLIPSIS] : []), ...texts);
  }

  /** The operands of `a + b - c` or of `a*b*c`, which lean to the left. Of very many, the last. */
  private chain(expr: Expr, kinds: readonly string[]): [links: Weighted<Expr>[], isCut: boolean] {
    const links: Weighted<Expr>[] = [];
    let rest = expr;
    for (let link = expr; kinds.includes(link.operation.kind); link = this.inlined(rest)) {
      if (links.length === LIMITS.summands) return [links, true];
      links.unshift([link.operation.kind === 'subtract' ? -1 : 1, link.operands[1]]);
      rest = link.operands[0];
      if (this.placeholders.has(rest)) break;
    }
    return [[[1, rest], ...links], false];
  }

  /** Looks through a variable that is assigned many times, as the total of a loop is. */
  private inlined(expr: Expr): Expr {
    const { operation, operands } = expr;
    return operation.kind === 'named' && !this.symbols.ofVariable(operation.name) ? operands[0] : expr;
  }

  private quotient({ operands: [dividend, divisor], operation }: Expr): Tex {
    const [above, below] = [this.write(dividend), this.write(divisor)];
    if (operation.kind === 'divide' && operation.isNodal && !this.symbols.isConstant(divisor)) {
      const inverse = this.interpolated(fraction('1', below.text), divisor);
      return juxtaposed(above, inverse);
    }
    const [sign, magnitude] = splitSign(above);
    return sign < 0 ? negated(fraction(magnitude.text, below.text)) : fraction(above.text, below.text);
  }

  private interpolated(tex: Tex, operand: Expr): Tex {
    if (this.symbols.isConstant(operand)) return tex;
    this.references.explain('\\mathcal{I}_{h}', 'the nodal interpolant, taken factor by factor');
    return call('\\mathcal{I}_{h}', tex);
  }

  private partial(expr: Expr): Tex {
    const axes: string[] = [];
    let field = expr;
    for (; field.operation.kind === 'partial' && axes.length < LIMITS.entries; field = field.operands[0]) {
      axes.unshift(scriptOf([field.operation.axis]));
    }
    return partialDerivative(this.write(field), axes);
  }
}

function isIdentity(expr: Expr): boolean {
  const { operation, operands } = unnamed(expr);
  return (operation.kind === 'variable' ? unnamed(operands[0]).operation : operation).kind === 'identity';
}

function scriptOf(subscripts: readonly Subscript[]): string {
  const texts = subscripts.map((entry) =>
    entry === ':' ? '\\bullet ' : typeof entry === 'number' ? String(entry) : nameTex(indexName(entry)).text,
  );
  return texts.join(texts.some((text) => /^\d\d|\\text|\\mathit/.test(text)) ? ',' : '');
}
