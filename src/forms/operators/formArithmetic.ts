import * as problems from '../../diagnostics/catalogue/forms';
import { mergeArguments } from '../declarations';
import { describe, subject } from '../describe';
import { type Expr, numberValue } from '../expr';
import { type Form, integralForm, sumOfForms, transformedForm } from '../form';
import { type Index, indexName } from '../indices';
import { addMeasures, type Measure } from '../measure';
import {
  type Arithmetic,
  isExpr,
  isForm,
  isMeasure,
  isPlainZero,
  type Operand,
  toExpr,
  toValue,
} from '../operand';
import { failAt, operandSite, type Site } from '../site';
import { postOrder } from '../traversal';

/** a + sign·b, where one at least is a form or a measure. */
export function addForms(site: Site, a: Arithmetic, sign: number, b: Arithmetic): Form | Measure {
  if (isMeasure(a) && isMeasure(b) && sign > 0) return addMeasures(site, a, b);
  const summands = [a, b].flatMap((value, position) => {
    if (isForm(value)) return [[position === 0 ? 1 : sign, value] as const];
    if (isMeasure(value)) failAt(operandSite(site, position), problems.measureAlone(describe(value)));
    const expr = toExpr(site, value);
    return isPlainZero(expr) ? [] : refuseBareTerm(operandSite(site, position), expr);
  });
  return sumOfForms(site, ...summands);
}

/** a·b, where one at least is a form or a measure. The factor of a form multiplies each of its integrands. */
export function multiplyForms(site: Site, a: Arithmetic, b: Arithmetic): Form {
  if (!isForm(a) && !isMeasure(a)) return times(site, a, b as Form | Measure);
  if (!isForm(b) && !isMeasure(b)) return times(site, b, a);
  const problem = isForm(a) && isForm(b) ? problems.productOfForms : problems.integratedTwice;
  return failAt(site, problem(describe(a), describe(b)));
}

export function divideForm(site: Site, a: Form | Measure, divisor: Expr, reciprocal: Expr): Form {
  const value = numberValue(divisor);
  return times(site, value === undefined ? reciprocal : 1 / value, a);
}

/** The value of a variable that is to be compiled. */
export function requireForm(site: Site, value: Arithmetic, name: string): Form {
  if (isForm(value)) return value;
  if (isMeasure(value)) failAt(site, problems.measureAlone(describe(value)));
  const isAlias = isExpr(value) && value.operation.kind === 'named' && value.operation.name === name;
  const expr = isAlias ? value.operands[0] : toExpr(site, value);
  return failAt(site, problems.noMeasure(name, asFactor(expr)));
}

function times(site: Site, operand: Operand, target: Form | Measure): Form {
  const factor = toValue(site, operand);
  checkIntegrand(site, factor);
  if (isMeasure(target)) return integralForm(site, factor, target);
  const weight = numberValue(factor);
  if (weight !== undefined) return sumOfForms(site, [weight, target]);
  const held = mergeArguments(site, factor.arguments, target.arguments);
  return transformedForm(target, { kind: 'scale', site, operands: [factor], arguments: held });
}

function checkIntegrand(site: Site, integrand: Expr): void {
  if (integrand.shape.length > 0) failAt(site, problems.integrandNotScalar(subject(integrand), site.wording));
  if (integrand.freeIndices.length === 0) return;
  const { index } = integrand.freeIndices[0];
  if (occurrences(integrand, index) >= 3) failAt(site, problems.indexRepeatedTooOften(indexName(index)));
  failAt(site, problems.unpairedIndex(indexName(index), describe(integrand)));
}

/** How often an index is written in one product. Only the wording of an error depends on it. */
function occurrences(term: Expr, index: Index): number {
  const factorsOf = ({ operation: { kind }, operands }: Expr): readonly Expr[] =>
    kind === 'add' || kind === 'subtract' || kind === 'named' ? [] : operands;
  return postOrder([term], factorsOf)
    .flatMap(({ operation }) =>
      operation.kind === 'indexed'
        ? operation.subscripts
        : operation.kind === 'partial'
          ? [operation.axis]
          : [],
    )
    .filter((subscript) => typeof subscript === 'object' && subscript.id === index.id).length;
}

function refuseBareTerm(site: Site, term: Expr): never {
  const { span, source } = site;
  const problem = problems.termWithoutMeasure(asFactor(term));
  if (!span || source === undefined || isSum(term)) failAt(site, problem);
  const fix = {
    title: 'Integrate over the cells',
    span: { start: span.end, end: span.end },
    replacement: '*dx',
  };
  return failAt(site, { ...problem, fixes: [fix] });
}

function isSum({ operation }: Expr): boolean {
  return operation.kind === 'add' || operation.kind === 'subtract';
}

function asFactor(expr: Expr): string {
  return isSum(expr) ? `(${describe(expr)})` : describe(expr);
}
