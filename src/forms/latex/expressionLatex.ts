import { type Expr, subexpressions } from '../expr';
import { functionPartOf } from '../functionNames';
import { ExprWriter } from './exprWriter';
import { NO_GLOSSARY } from './glossary';
import { nameTex } from './nameTex';
import { spaceTex } from './spaceTex';
import { Symbols } from './symbols';

/** A value, for hovering over it: `F = I + ∇w` for a variable, and `v ∈ P₁` for a function. */
export function expressionLatex(expr: Expr): string {
  const writer = new ExprWriter(new Symbols(subexpressions([expr])), NO_GLOSSARY);
  const { operation, operands, site } = expr;
  const part = functionPartOf(expr);
  if (part)
    return `${writer.write(expr).text} \\in ${spaceTex(part.element.spec, site.wording.countsDegreesFromZero).text}`;
  if (operation.kind !== 'named') return writer.write(expr).text;
  const [symbol, value] = [nameTex(operation.name).text, writer.write(operands[0]).text];
  return symbol === value ? value : `${symbol} = ${value}`;
}
