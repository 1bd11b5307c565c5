import { unpackingMismatch, wrongType } from '../../diagnostics/catalogue/python';
import { invalidTarget } from '../../diagnostics/catalogue/syntax';
import { fail, type Span } from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { setAttribute, setItem } from './access';
import { failAs } from './catchable';
import { collect, iterableOf } from './iteration';
import type { Binding, Context, Value } from './protocol';
import type { Scope } from './scope';
import { list } from './sequence';
import { nounOf } from './value';

/** Targets hold expressions, and comprehensions hold targets, so the evaluator is passed in. */
type Evaluate = (context: Context, scope: Scope, node: Expression) => Value;

export function bindName({ host }: Context, binding: Binding): void {
  binding.scope.variables.set(binding.name, host.assigning ? host.assigning(binding) : binding.value);
}

export function assign(
  evaluate: Evaluate,
  context: Context,
  scope: Scope,
  target: Expression,
  value: Value,
  origin?: Span,
): void {
  context.spend(1);
  switch (target.kind) {
    case 'name':
      return bindName(context, {
        name: target.name,
        value,
        scope: scope.homeOf(target.name),
        span: target.span,
        origin,
      });
    case 'group':
    case 'starred':
      return assign(evaluate, context, scope, target.operand, value, origin);
    case 'list':
    case 'tuple':
      return unpack(evaluate, context, scope, target, value, origin);
    case 'subscript': {
      const [owner, key] = [evaluate(context, scope, target.owner), evaluate(context, scope, target.key)];
      context.site = target;
      return setItem(context, owner, key, value);
    }
    case 'attribute': {
      const owner = evaluate(context, scope, target.owner);
      context.site = target;
      return setAttribute(context, owner, target.name, value, target.nameSpan);
    }
    default:
      return fail(invalidTarget(excerpt(context.source, target.span), false), target.span);
  }
}

function unpack(
  evaluate: Evaluate,
  context: Context,
  scope: Scope,
  target: ExpressionOf<'list' | 'tuple'>,
  value: Value,
  origin?: Span,
): void {
  const { items: targets, span } = target;
  const iterable = iterableOf(context, value);
  if (!iterable) {
    const cure = 'The parts of a mixed element come from the plural, such as `TestFunctions`.';
    fail(
      wrongType(
        `\`${context.textOf(span)}\` is given ${nounOf(value)}`,
        'which has no items to unpack',
        cure,
      ),
      span,
    );
  }
  const values = collect(context, iterable);
  const star = targets.findIndex(({ kind }) => kind === 'starred');
  const wanted = targets.length - (star < 0 ? 0 : 1);
  if (star < 0 ? values.length !== wanted : values.length < wanted) {
    failAs('ValueError', unpackingMismatch(excerpt(context.source, span), values.length, wanted), span);
  }
  if (star >= 0) values.splice(star, 0, list(values.splice(star, values.length - wanted)));
  targets.forEach((item, k) => assign(evaluate, context, scope, item, values[k], origin));
}
