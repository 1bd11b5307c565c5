import { undefinedName, wrongType } from '../../diagnostics/catalogue/python';
import { invalidTarget } from '../../diagnostics/catalogue/syntax';
import { fail } from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import type { Expression } from '../syntax/tree';
import { evaluate } from './evaluate';
import type { Context } from './protocol';
import type { Scope } from './scope';
import { isObject } from './value';

/** The statement `del`. */
export function deleteTarget(context: Context, scope: Scope, target: Expression): void {
  switch (target.kind) {
    case 'name':
      if (scope.homeOf(target.name).variables.delete(target.name)) return;
      return fail(undefinedName(target.name, target.span, undefined), target.span);
    case 'group':
      return deleteTarget(context, scope, target.operand);
    case 'list':
    case 'tuple':
      return target.items.forEach((item) => deleteTarget(context, scope, item));
    case 'subscript': {
      const [owner, key] = [evaluate(context, scope, target.owner), evaluate(context, scope, target.key)];
      context.site = target;
      if (isObject(owner) && owner.deleteItem) return owner.deleteItem(context, key);
      return fail(wrongType(context.describe(owner), 'whose items cannot be deleted'));
    }
    case 'attribute': {
      const owner = evaluate(context, scope, target.owner);
      context.site = target;
      if (isObject(owner) && owner.deleteAttribute?.(target.name)) return;
      return fail(wrongType(context.describe(owner), `which has no \`${target.name}\` of its own to delete`));
    }
    default:
      return fail(invalidTarget(excerpt(context.source, target.span), false), target.span);
  }
}
