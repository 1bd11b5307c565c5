import { assertionFailed, wrongType } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate, excerpt } from '../excerpt';
import type { Block, FunctionDefinition, Site, Statement, StatementOf } from '../syntax/tree';
import { getAttribute } from './access';
import { assign, bindName } from './assign';
import { callValue } from './builtin';
import { failAs } from './catchable';
import { PyClass } from './classes';
import { deleteTarget } from './delete';
import { evaluate, holds, makeFunction } from './evaluate';
import { executeRaise, executeTry, executeWith } from './handlers';
import { iterate } from './iteration';
import type { Context, Exit, Value } from './protocol';
import { Scope } from './scope';
import { joinTexts, str } from './text';
import { update } from './update';

export function executeBlock(context: Context, scope: Scope, block: Block): Exit {
  for (const statement of block) {
    context.site = statement;
    context.spend(1);
    const exit = execute(context, scope, statement);
    if (exit) return exit;
  }
  return undefined;
}

function execute(context: Context, scope: Scope, statement: Statement): Exit {
  switch (statement.kind) {
    case 'return':
      return { returned: statement.value ? evaluate(context, scope, statement.value) : null };
    case 'break':
    case 'continue':
      return statement.kind;
    case 'if': {
      const branch = statement.branches.find(({ condition }) => holds(context, scope, condition));
      return executeBlock(context, scope, branch?.body ?? statement.otherwise);
    }
    case 'while':
      return context.inLoop(statement.span, () => executeWhile(context, scope, statement));
    case 'for':
      return context.inLoop(statement.span, () => executeFor(context, scope, statement));
    case 'expression':
      evaluate(context, scope, statement.value);
      break;
    case 'assign': {
      const value = evaluate(context, scope, statement.value);
      for (const target of statement.targets)
        assign(evaluate, context, scope, target, value, statement.value.span);
      break;
    }
    case 'update':
      update(context, scope, statement);
      break;
    case 'def':
    case 'class':
      define(context, scope, statement);
      break;
    case 'try':
      return executeTry(executeBlock, context, scope, statement);
    case 'with':
      return executeWith(executeBlock, context, scope, statement);
    case 'raise':
      return executeRaise(context, scope, statement);
    case 'del':
      deleteTarget(context, scope, statement.target);
      break;
    case 'assert':
      executeAssert(context, scope, statement);
      break;
    case 'print': {
      const text = joinTexts(context, statement.items, ' ', (item) =>
        str(context, evaluate(context, scope, item)),
      );
      context.print(text + (statement.endsLine ? '\n' : ' '));
      break;
    }
    case 'import':
      executeImport(context, scope, statement);
  }
  return undefined;
}

/** Decorators are evaluated from the top, and applied from the bottom. */
function define(context: Context, scope: Scope, statement: StatementOf<'def' | 'class'>): void {
  const { decorators, span } = statement;
  const wrappers = decorators.map((decorator) => evaluate(context, scope, decorator));
  const name = statement.kind === 'def' ? statement.definition.name : statement.name;
  const plain =
    statement.kind === 'def'
      ? defineFunction(context, scope, statement.definition)
      : defineClass(context, scope, statement);
  const value = wrappers.reduceRight<Value>((wrapped, wrapper, k) => {
    context.site = { span: decorators[k].span };
    return callValue(context, wrapper, { positional: [wrapped] });
  }, plain);
  bindName(context, { name, value, scope: scope.homeOf(name), span });
}

function defineClass(context: Context, scope: Scope, statement: StatementOf<'class'>): PyClass {
  const bases = statement.bases.map((base) => {
    const value = evaluate(context, scope, base);
    return value instanceof PyClass
      ? value
      : fail(wrongType(context.describe(value, base.span), 'from which no class can inherit'), base.span);
  });
  const body = new Scope(scope.closure);
  body.closure = new Scope(scope.closure);
  executeBlock(context, body, statement.body);
  context.site = statement;
  const made = PyClass.define(context, statement.name, bases, body.variables);
  body.closure.variables.set('__class__', made);
  return made;
}

function defineFunction(context: Context, scope: Scope, definition: FunctionDefinition): Value {
  return makeFunction(context, scope, definition, (locals) => {
    const exit = executeBlock(context, locals, definition.body);
    return typeof exit === 'object' ? exit.returned : null;
  });
}

/** A budget for each operation must see that a new one begins, even if the body is a lone `pass`. */
function startPass(context: Context, head: Site): void {
  context.site = head;
  context.spend(0);
}

function executeWhile(
  context: Context,
  scope: Scope,
  { condition, body, otherwise }: StatementOf<'while'>,
): Exit {
  while (holds(context, scope, condition)) {
    startPass(context, condition);
    const exit = executeBlock(context, scope, body);
    if (exit && exit !== 'continue') return exit === 'break' ? undefined : exit;
  }
  return executeBlock(context, scope, otherwise);
}

function executeFor(
  context: Context,
  scope: Scope,
  { target, iterable, body, otherwise }: StatementOf<'for'>,
): Exit {
  for (const item of iterate(context, evaluate(context, scope, iterable), iterable.span)) {
    startPass(context, target);
    assign(evaluate, context, scope, target, item);
    const exit = executeBlock(context, scope, body);
    if (exit && exit !== 'continue') return exit === 'break' ? undefined : exit;
  }
  return executeBlock(context, scope, otherwise);
}

function executeAssert(
  context: Context,
  scope: Scope,
  { condition, message, span }: StatementOf<'assert'>,
): void {
  if (holds(context, scope, condition)) return;
  const text = message && abbreviate(str(context, evaluate(context, scope, message)), 500);
  failAs('AssertionError', assertionFailed(excerpt(context.source, condition.span), text), span);
}

function executeImport(context: Context, scope: Scope, { from, names }: StatementOf<'import'>): void {
  const { host } = context;
  const source = from && host.importModule(context, from.name, from.span);
  for (const { name, alias, span } of names) {
    context.spend(10);
    if (source && name === '*') {
      context.spend(source.names.size);
      for (const [member, value] of source.names) scope.variables.set(member, value);
    } else if (source) {
      scope.homeOf(alias ?? name).variables.set(alias ?? name, getAttribute(context, source, name, span));
    } else {
      // `import basix.ufl` binds `basix`.
      const [module, root] = [host.importModule(context, name, span), name.split('.')[0]];
      scope
        .homeOf(alias ?? root)
        .variables.set(alias ?? root, alias ? module : host.importModule(context, root, span));
    }
  }
  if (from?.name === '__future__' && names.some(({ name }) => name === 'division')) {
    context.warnsOfIntegerDivision = false;
  }
}
