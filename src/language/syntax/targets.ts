import { invalidTarget, unsupportedSyntax } from '../../diagnostics/catalogue/syntax';
import { fail } from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import type { TokenStream } from './tokenStream';
import type { Expression } from './tree';

/** What holds the statement that is being read. */
export interface Place {
  /** The names that the enclosing function or class binds, so far. Absent outside both. */
  readonly locals?: Set<string>;
  /** Its `global` and `nonlocal` names. Only a function has this. */
  readonly outerNames?: Map<string, 'global' | 'nonlocal'>;
  readonly isInLoop: boolean;
}

/** Notes the names of a target as local, and gives it back. */
export function bind(tokens: TokenStream, target: Expression, place: Place): Expression {
  for (const name of namesBoundBy(target, tokens.source)) place.locals?.add(name);
  return target;
}

/** The names that assigning to `target` binds. It fails if nothing can be assigned to it. */
export function namesBoundBy(target: Expression, source: string): string[] {
  switch (target.kind) {
    case 'name':
      return [target.name];
    case 'subscript':
    case 'attribute':
      return [];
    case 'group':
      return namesBoundBy(target.operand, source);
    case 'list':
    case 'tuple':
      if (target.items.filter((item) => item.kind === 'starred').length > 1) {
        fail(unsupportedSyntax('A second `*` in one assignment', 'Keep one.'), target.span);
      }
      return target.items.flatMap((item) =>
        namesBoundBy(item.kind === 'starred' ? item.operand : item, source),
      );
    default:
      return fail(invalidTarget(excerpt(source, target.span), target.kind === 'call'), target.span);
  }
}
