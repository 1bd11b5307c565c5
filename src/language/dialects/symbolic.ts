import { conditionHasNoTruth, otherDialect } from '../../diagnostics/catalogue/dialects';
import { wrongType } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { describe } from '../../forms/describe';
import { type Expr, unnamed } from '../../forms/expr';
import type { Form } from '../../forms/form';
import { type Index, indexName, type Subscript } from '../../forms/indices';
import type { Measure } from '../../forms/measure';
import { isCondition, type Operand } from '../../forms/operand';
import * as forms from '../../forms/operators';
import { shapeInWords } from '../../forms/shape';
import { NdArray } from '../modules/arrays/ndArray';
import { Builtin, refuseCall } from '../python/builtin';
import { collect, iterableOf } from '../python/iteration';
import { toFloat } from '../python/numbers';
import type { Actuals, Context, PyObject, Value } from '../python/protocol';
import { isOrder, Sequence, subscriptsOf } from '../python/sequence';
import { Slice } from '../python/slice';
import { isInteger, isNumeric, isObject, nounOf } from '../python/value';
import type { BinaryOperator, OrderOperator } from '../syntax/tree';
import { checkMeasurePlace } from './measurePlace';
import { measureSignature, refined } from './measures';
import { dialectOf, NODE_STEPS, operatorsOf, siteOf } from './session';
import { pick } from './subscripts';
import { plainWord } from './words';

// The values of src/forms, as objects of Python.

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
      return content.type === 'expr' ? wrap(operatorsOf(context).abs(siteOf(context), content)) : undefined;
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
    if (operator !== '@' && !isOrder(operator)) {
      const { multiply, divide, power } = operatorsOf(context);
      const arithmetic = { '+': forms.add, '-': forms.subtract, '*': multiply, '/': divide, '**': power };
      return wrap(arithmetic[operator](site, a, b));
    }
    if (operator === '@' && forms.isForm(a) && forms.isExpr(b) && dialectOf(context) === 'ufl')
      return wrap(forms.action(site, a, b));
    if (forms.isForm(a) || forms.isMeasure(a) || forms.isForm(b) || forms.isMeasure(b)) return undefined;
    if (operator === '@') return wrap(forms.contract(site, a, b));
    if (dialectOf(context) === 'ufl') return wrap(forms.compare(site, RELATIONS[operator], a, b));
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
    const refine = new Builtin(
      measureSignature(this.measure),
      (given) => new MeasureValue(refined(given, this.measure)),
    );
    return refine.call(context, actuals);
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

/** Anything with items is a vector. Undefined if the value is, or holds, something that no form can. */
export function toOperand(context: Context, value: Value): Operand | undefined {
  if (value instanceof ExprValue) return value.expr;
  if (isNumeric(value)) return toFloat(value);
  const items = isObject(value) && !value.isNoVector ? iterableOf(context, value) : undefined;
  if (!items) return undefined;
  const operands: Operand[] = [];
  for (const item of collect(context, items)) {
    context.spend(NODE_STEPS / 2);
    const operand = toOperand(context, item);
    if (operand === undefined) return undefined;
    operands.push(operand);
  }
  return operands;
}

/** A number, or a free index. */
export function toAxis(value: Value): number | Index | undefined {
  return value instanceof IndexValue ? value.index : isInteger(value) ? toFloat(value) : undefined;
}

/** `A[0]`, `A[i, :]` or `v[1:]`. */
function subscripted(context: Context, expr: Expr, key: Value): Expr {
  return pick(
    context,
    expr,
    subscriptsOf(context, key).map((part) => toSubscript(context, part)),
  );
}

function toSubscript(context: Context, key: Value): Subscript | Slice {
  if (key instanceof Slice) return key.bounds.every((bound) => bound === null) ? ':' : key;
  const cure =
    'Use a whole number, a slice, or a free index such as `i`. A variable may have taken the name of one.';
  return (
    toAxis(key) ??
    fail(
      wrongType(`This subscript is ${nounOf(key)}`, 'which picks no component', cure),
      context.site.operands?.[1],
    )
  );
}
