import { conditionHasNoTruth, otherDialect } from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import { describe } from '../../forms/describe';
import { type Expr, unnamed } from '../../forms/expr';
import type { Form } from '../../forms/form';
import { type Index, indexName } from '../../forms/indices';
import type { Measure } from '../../forms/measure';
import { isCondition } from '../../forms/operand';
import * as forms from '../../forms/operators';
import { shapeInWords } from '../../forms/shape';
import { NdArray } from '../modules/arrays/ndArray';
import { refuseCall } from '../python/builtin';
import type { Context } from '../python/context';
import { isOrder, Sequence } from '../python/sequence';
import type { Actuals, Attributes, PyObject, Value } from '../python/value';
import type { BinaryOperator, OrderOperator } from '../syntax/tree';
import { expressionAttributes } from './expressionAttributes';
import { checkMeasurePlace } from './measurePlace';
import { measureCall } from './measures';
import { dialectOf, NODE_STEPS, siteOf, toOperand } from './operands';
import { subscripted } from './subscripts';
import { plainWord } from './words';

// The values of src/forms, as objects of Python.

const ARITHMETIC = {
  '+': forms.add,
  '-': forms.subtract,
  '*': forms.multiply,
  '/': forms.divide,
  '**': forms.power,
};
const RELATIONS = { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' } as const;

export function wrap(value: Expr | Form | Measure): Symbolic {
  return value.type === 'expr'
    ? new ExprValue(value)
    : value.type === 'form'
      ? new FormValue(value)
      : new MeasureValue(value);
}

/** What expressions, forms and measures share: their arithmetic. */
abstract class Symbolic implements PyObject {
  abstract readonly noun: string;

  constructor(private readonly content: Expr | Form | Measure) {}

  repr(context: Context): string {
    context.spend(2 * NODE_STEPS);
    return describe(this.content);
  }

  unary(context: Context, operator: '+' | '-' | 'abs'): Value | undefined {
    const { content } = this;
    if (operator === 'abs')
      return content.type === 'expr' ? wrap(forms.abs(siteOf(context), content)) : undefined;
    return operator === '+' ? this : wrap(forms.negate(siteOf(context), content));
  }

  binary(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined {
    const [a, b] = [left, right].map((side) =>
      side instanceof Symbolic ? side.content : toOperand(context, side),
    );
    if (a === undefined || b === undefined || operator === '//' || operator === '%') return undefined;
    for (const side of [a, b]) if (forms.isMeasure(side)) context.spend(side.regions.length);
    if (operator === '*' && forms.isMeasure(b)) checkMeasurePlace(context, a);
    const { operands } = context.site;
    const site = siteOf(context, operands?.length === 2 ? [operands[0], operands[1]] : undefined);
    if (operator !== '@' && !isOrder(operator)) return wrap(ARITHMETIC[operator](site, a, b));
    if (forms.isForm(a) || forms.isMeasure(a) || forms.isForm(b) || forms.isMeasure(b)) return undefined;
    if (operator === '@') return wrap(forms.contract(site, a, b));
    if (site.dialect === 'ufl') return wrap(forms.compare(site, RELATIONS[operator], a, b));
    return fail(
      otherDialect(context.textOf(site.span) ?? operator, 'ufl', 'Here functions cannot be compared.'),
    );
  }
}

export class ExprValue extends Symbolic {
  constructor(readonly expr: Expr) {
    super(expr);
  }

  get noun(): string {
    return isCondition(this.expr)
      ? 'a condition'
      : this.expr.shape.length === 0
        ? 'a scalar function'
        : shapeInWords(this.expr.shape);
  }

  get identity(): Expr {
    return unnamed(this.expr);
  }

  attributes(context: Context): Attributes {
    return expressionAttributes[dialectOf(context)](context, this.expr);
  }

  /** `v('+')`. */
  call(context: Context, { positional, keywords }: Actuals): Value {
    const [side] = positional;
    if (typeof side !== 'string' || positional.length !== 1 || keywords) return refuseCall(context, this);
    return wrap(
      forms.restrict(siteOf(context), this.expr, plainWord(context, side, context.site.operands?.[0])),
    );
  }

  item(context: Context, key: Value): Value {
    return new ExprValue(subscripted(context, this.expr, key));
  }

  iterate(context: Context): Value[] | undefined {
    if (this.expr.shape.length === 0) return undefined;
    context.spend(NODE_STEPS * this.expr.shape[0]);
    return forms.components(siteOf(context), this.expr).map(wrap);
  }

  length(): number | undefined {
    return this.expr.shape[0];
  }

  isTrue(): boolean {
    return isCondition(this.expr) ? fail(conditionHasNoTruth(describe(this.expr))) : true;
  }
}

export class FormValue extends Symbolic {
  readonly noun = 'a form';

  constructor(readonly form: Form) {
    super(form);
  }
}

export class MeasureValue extends Symbolic {
  readonly noun = 'a measure';

  constructor(readonly measure: Measure) {
    super(measure);
  }

  call(context: Context, actuals: Actuals): Value {
    return measureCall(this.measure).call(context, actuals);
  }
}

export class IndexValue implements PyObject {
  readonly noun = 'a free index';

  constructor(readonly index: Index) {}

  get identity(): symbol {
    return this.index.id;
  }

  repr(): string {
    return indexName(this.index);
  }

  /** A list or an array is a vector, so it takes a free index too. */
  pickFrom(context: Context, owner: Value, key: Value): Value | undefined {
    const operand =
      owner instanceof Sequence || owner instanceof NdArray ? toOperand(context, owner) : undefined;
    return operand === undefined
      ? undefined
      : wrap(subscripted(context, forms.toExpr(siteOf(context), operand), key));
  }
}
