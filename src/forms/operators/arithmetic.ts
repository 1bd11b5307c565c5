import * as problems from '../../diagnostics/catalogue/forms';
import { describe, subject } from '../describe';
import { type Expr, makeExpr, numberValue } from '../expr';
import type { Form } from '../form';
import type { Measure } from '../measure';
import { alike, type Arithmetic, isOperand, isPlainZero, type Operand, toScalar, toValue } from '../operand';
import { failAt, operandText, type Site } from '../site';
import { addForms, divideForm, multiplyForms } from './formArithmetic';
import { indicesOfProduct, product } from './products';

export function add(site: Site, a: Operand, b: Operand): Expr;
export function add(site: Site, a: Form, b: Form): Form;
export function add(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form | Measure;
export function add(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form | Measure {
  if (!isOperand(a) || !isOperand(b)) return addForms(site, a, 1, b);
  const [p, q] = [toValue(site, a), toValue(site, b)];
  if (isPlainZero(p) || isPlainZero(q)) return isPlainZero(p) ? q : p;
  return makeExpr(site, { kind: 'add' }, alike(site, 'add', [p, q]));
}

export function subtract(site: Site, a: Operand, b: Operand): Expr;
export function subtract(site: Site, a: Form, b: Form): Form;
export function subtract(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form | Measure;
export function subtract(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form | Measure {
  if (!isOperand(a) || !isOperand(b)) return addForms(site, a, -1, b);
  const [p, q] = [toValue(site, a), toValue(site, b)];
  if (isPlainZero(p) || isPlainZero(q)) return isPlainZero(q) ? p : negate(site, q);
  return makeExpr(site, { kind: 'subtract' }, alike(site, 'subtract', [p, q]));
}

export function negate(site: Site, a: Operand): Expr;
export function negate(site: Site, a: Form): Form;
export function negate(site: Site, a: Arithmetic): Expr | Form;
export function negate(site: Site, a: Arithmetic): Expr | Form {
  return isOperand(a) ? makeExpr(site, { kind: 'negate' }, [toValue(site, a)]) : multiplyForms(site, -1, a);
}

/** A scalar times anything. Times a measure, an integral. */
export function multiply(site: Site, a: Operand, b: Operand): Expr;
export function multiply(site: Site, a: Operand, b: Form | Measure): Form;
export function multiply(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form;
export function multiply(site: Site, a: Arithmetic, b: Arithmetic): Expr | Form {
  if (!isOperand(a) || !isOperand(b)) return multiplyForms(site, a, b);
  const [p, q] = [toValue(site, a), toValue(site, b)];
  if (p.shape.length === 0 || q.shape.length === 0) {
    return product(site, 'multiply', p, q, [...p.shape, ...q.shape]);
  }
  return refuseProduct(site, p, q);
}

/** If it is nodal, dividing by a function inverts its expansion coefficients. */
export function divide(site: Site, a: Arithmetic, b: Arithmetic, isNodal = false): Expr | Form {
  if (!isOperand(b)) failAt(site, problems.notForForms('divide by', describe(b)));
  const divisor = toValue(site, b);
  if (divisor.shape.length > 0) failAt(site, problems.divisorNotScalar(subject(divisor)));
  if (numberValue(divisor) === 0) failAt(site, problems.divisionByZero(describe(divisor)));
  const over = (dividend: Expr): Expr =>
    makeExpr(site, { kind: 'divide', isNodal }, [dividend, divisor], {
      freeIndices: indicesOfProduct(site, dividend, divisor),
    });
  return isOperand(a) ? over(toValue(site, a)) : divideForm(site, a, divisor, over(toValue(site, 1)));
}

export function power(site: Site, a: Arithmetic, b: Arithmetic, isPolynomial = false): Expr {
  if (!isOperand(a)) failAt(site, problems.notForForms('take a power of', describe(a)));
  if (!isOperand(b)) failAt(site, problems.notForForms('take a power with', describe(b)));
  const [base, exponent] = [toValue(site, a), toScalar(site, '**', b)];
  if (base.shape.length > 0) failAt(site, problems.powerOfTensor(subject(base), site.wording));
  const indexed = [base, exponent].find((expr) => expr.freeIndices.length > 0);
  if (indexed) failAt(site, problems.freeIndexNotAllowed('**', subject(indexed)));
  return makeExpr(site, { kind: 'power', isPolynomial }, [base, exponent]);
}

function refuseProduct(site: Site, a: Expr, b: Expr): never {
  const [left, right] = [operandText(site, 0) ?? describe(a), operandText(site, 1) ?? describe(b)];
  const areVectors = a.shape.length === 1 && b.shape.length === 1;
  const operator = a.shape.length > b.shape.length ? site.wording.matrixProduct : 'dot';
  const replacement = `${operator}(${left}, ${right})`;
  const problem = areVectors
    ? problems.productOfVectors(left, right)
    : problems.productOfTensors(subject(a), subject(b), site.wording);
  const { span, operandSpans, source } = site;
  const fixes =
    span && operandSpans && source ? [{ title: `Use ${operator}`, span, replacement }] : undefined;
  return failAt(site, { ...problem, fixes });
}
