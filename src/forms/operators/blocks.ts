/** The blocks of a form on mixed elements: one part of each argument, with the other parts zero. */
import type { Argument } from '../declarations';
import { type Expr, makeExpr, subexpressions } from '../expr';
import { type Form, transformedForm } from '../form';
import { FunctionNames, partsOf, wholeFunction } from '../functionNames';
import { zero } from '../operand';
import type { Site } from '../site';
import { integralsOf } from '../terms';
import { replacement } from './formOperators';
import { named } from './naming';
import { argument } from './terminals';

/** Every node of a form, those of its form operators too. */
export function nodesOfForm(form: Form): Expr[] {
  return subexpressions(
    integralsOf(form).flatMap(({ terms, transforms }) => [
      ...terms.map(({ expr }) => expr),
      ...transforms.flatMap(({ operands }) => operands),
    ]),
  );
}

export function blockCount({ element }: Argument): number {
  return element.kind === 'mixed' ? element.subElements.length : 1;
}

/** `positions` picks a part of each argument. The new arguments are on the elements of those parts, and keep their names. */
export function block(site: Site, form: Form, positions: readonly number[], names: FunctionNames): Form {
  const mixed = form.arguments.flatMap((whole, k) =>
    whole.element.kind === 'mixed' ? [{ whole, position: positions[k] }] : [],
  );
  if (mixed.length === 0) return form;
  const values = mixed.map(({ whole, position }) => {
    const parts = partsOf(wholeFunction(whole)).map((part, k) => {
      if (k !== position) return zero(site, part.element.valueShape);
      const [value, name] = [argument(site, part.element, whole.number), names.nameOf(part)];
      return name === undefined ? value : named(value, name);
    });
    return makeExpr(site, { kind: 'list' }, parts, { shape: whole.element.valueShape });
  });
  const targets = mixed.map(({ whole }) => whole);
  return transformedForm(form, { ...replacement(site, form, targets, values), isBlock: true });
}
