import type { Subject } from '../diagnostics/catalogue/forms';
import { MEASURE_NAMES } from '../diagnostics/measureNames';
import type { Declaration } from './declarations';
import type { Expr, Transform } from './expr';
import type { Form } from './form';
import { QUANTITIES } from './geometry';
import { indexName, type Subscript } from './indices';
import type { Measure } from './measure';
import { shapeInWords } from './shape';

/** Nodes written out before the rest becomes "…". It bounds the depth of recursion too. */
const NODE_BUDGET = 30;

const [SUM, PRODUCT, SIGN, POWER, ATOM] = [1, 2, 3, 4, 5];
type Text = readonly [text: string, precedence: number];

/** Short text like the source, in the user's own names, for messages. */
export function describe(value: Expr | Form | Measure): string {
  const writer = new SourceWriter();
  if (value.type === 'measure') return measureText(value);
  return value.type === 'form' ? writer.form(value) : writer.expr(value, SUM);
}

export function subject(expr: Expr): Subject {
  const indices = expr.freeIndices.map(({ index }) => indexName(index));
  return { text: describe(expr), shape: shapeInWords(expr.shape), indices };
}

function measureText({ regions }: Measure): string {
  const names = regions
    .slice(0, 4)
    .map(({ kind, subdomain }) =>
      subdomain === 0 || subdomain === 'everywhere'
        ? MEASURE_NAMES[kind]
        : `${MEASURE_NAMES[kind]}(${subdomain})`,
    );
  return names.length === 1 ? names[0] : `(${names.join(' + ')}${regions.length > 4 ? ' + …' : ''})`;
}

function subscriptText(subscript: Subscript): string {
  return typeof subscript === 'object' ? indexName(subscript) : String(subscript);
}

function constructorName(declaration: Declaration, { site }: Expr): string {
  if (declaration.kind === 'argument') {
    return ['TestFunction', 'TrialFunction'][declaration.number] ?? site.wording.argument;
  }
  const names = { constant: 'Constant', 'mesh size': 'MeshSize', 'facet normal': 'FacetNormal' };
  return declaration.role === 'function' ? site.wording.coefficient : names[declaration.role];
}

class SourceWriter {
  private budget = NODE_BUDGET;

  form({ content }: Form): string {
    if (this.budget-- <= 0) return '…';
    if (content.kind === 'integral') {
      return `${this.expr(content.integrand, PRODUCT)}*${measureText(content.measure)}`;
    }
    if (content.kind === 'transformed') return this.transform(content.transform, this.form(content.operand));
    // From the right, so that what is cut from a long chain of sums is its start, not all of it.
    const texts = content.summands.toReversed().map(([weight, form]) => {
      const text = this.form(form);
      if (weight === 1) return `+ ${text}`;
      const factor = Math.abs(weight) === 1 ? '' : `${Math.abs(weight)}*`;
      return `${weight < 0 ? '-' : '+'} ${factor}${form.content.kind === 'sum' ? `(${text})` : text}`;
    });
    return texts.reverse().join(' ').replace(/^\+ /, '').replace(/^- /, '-');
  }

  expr(expr: Expr, context: number): string {
    if (this.budget-- <= 0) return '…';
    const [text, precedence] = this.node(expr);
    return precedence < context ? `(${text})` : text;
  }

  private node(expr: Expr): Text {
    const { operation, operands } = expr;
    const [a] = operands;
    switch (operation.kind) {
      case 'number':
        return [String(operation.value), operation.value < 0 ? SIGN : ATOM];
      case 'identity':
        return [`Identity(${expr.shape[0]})`, ATOM];
      case 'function':
        return [`${constructorName(operation.declaration, expr)}(…)`, ATOM];
      case 'geometry':
        return [`${QUANTITIES[operation.quantity].name}(${expr.domain?.cell})`, ATOM];
      case 'part':
        return [`split(${this.expr(a, SUM)})[${operation.position}]`, ATOM];
      case 'named':
        return [operation.name, ATOM];
      case 'applied':
        return this.call(operation.name, operands.slice(1));
      case 'list':
        return [`[${this.list(operands)}]`, ATOM];
      case 'indexed':
        return [`${this.expr(a, ATOM)}[${operation.subscripts.map(subscriptText).join(', ')}]`, ATOM];
      case 'as_tensor':
        return [`as_tensor(${this.expr(a, SUM)}, (${operation.indices.map(indexName).join(', ')}))`, ATOM];
      case 'add':
      case 'subtract':
        return this.infix(operands, operation.kind === 'add' ? ' + ' : ' - ', SUM);
      case 'multiply':
      case 'divide':
        return this.infix(operands, operation.kind === 'multiply' ? '*' : '/', PRODUCT);
      case 'negate':
        return [`-${this.expr(a, SIGN)}`, SIGN];
      case 'power':
        return [`${this.expr(a, ATOM)}**${this.expr(operands[1], SIGN)}`, POWER];
      case 'partial':
        return [`${this.expr(a, ATOM)}.dx(${subscriptText(operation.axis)})`, ATOM];
      case 'bessel':
        return [
          `${operation.name.replace('bessel', 'bessel_')}(${operation.order}, ${this.expr(a, SUM)})`,
          ATOM,
        ];
      case 'restricted':
        return [`${this.expr(a, ATOM)}('${'+-'[operation.side]}')`, ATOM];
      case 'transformed':
        return [this.transform(operation.transform, this.expr(a, SUM)), ATOM];
      default:
        return this.call(functionName(expr), operands);
    }
  }

  private infix([a, b]: readonly Expr[], symbol: string, precedence: number): Text {
    const right = this.expr(b, precedence + 1);
    return [this.expr(a, precedence) + symbol + right, precedence];
  }

  private call(name: string, operands: readonly Expr[]): Text {
    return [`${name}(${this.list(operands)})`, ATOM];
  }

  private list(items: readonly Expr[]): string {
    const shown = items.slice(0, 6).map((item) => this.expr(item, SUM));
    return (items.length > shown.length ? [...shown, '…'] : shown).join(', ');
  }

  private transform({ kind, operands }: Transform, text: string): string {
    if (kind === 'scale') return `${this.expr(operands[0], PRODUCT)}*(${text})`;
    const rest = kind === 'derivative' ? `, ${this.list(operands)}` : kind === 'replace' ? ', …' : '';
    return `${kind}(${text}${rest})`;
  }
}

function functionName({ operation, site }: Expr): string {
  if (operation.kind === 'pointwise') return operation.name;
  if (operation.kind === 'nodal') return operation.operator;
  if (operation.kind === 'compare') return operation.relation;
  if (operation.kind === 'projection') return 'Projection(…)';
  const { matrixProduct, entrywiseProduct, scalarProduct, transpose, trace } = site.wording;
  const names: Partial<Record<string, string>> = {
    contract: matrixProduct,
    elem_mult: entrywiseProduct,
    inner: scalarProduct,
    transpose,
    tr: trace,
  };
  return names[operation.kind] ?? operation.kind;
}
