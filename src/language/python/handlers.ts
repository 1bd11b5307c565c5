/** The statements that raise exceptions and handle them. */
import { uncaughtException, wrongType, wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate } from '../excerpt';
import type { Block, Handler, StatementOf } from '../syntax/tree';
import { attributesOfValue } from './access';
import { assign } from './assign';
import { callValue } from './builtin';
import { Catchable } from './catchable';
import { instanceIn, PyClass } from './classes';
import { evaluate } from './evaluate';
import { BASE_EXCEPTION, exceptionOf } from './exceptions';
import type { Context, Exit, Value } from './protocol';
import type { Scope } from './scope';
import { Sequence } from './sequence';
import { str } from './text';
import { isTrue } from './value';

/** These statements hold blocks, and blocks hold them, so the runner of blocks is passed in. */
type ExecuteBlock = (context: Context, scope: Scope, block: Block) => Exit;

/** Throwing takes about as long as this many steps. */
const RAISE_STEPS = 200;

export function executeRaise(context: Context, scope: Scope, statement: StatementOf<'raise'>): never {
  if (!statement.value)
    throw context.handled.at(-1) ?? fail(wrongValue('There is no exception to raise again'));
  const value = evaluate(context, scope, statement.value);
  context.site = statement;
  const raised = instanceIn(value instanceof PyClass ? value.call(context, { positional: [] }) : value);
  if (!raised || !BASE_EXCEPTION.hasInstance(raised)) {
    const cure = 'Raise one, as in `raise ValueError("the reason")`.';
    fail(wrongType(context.describe(value, statement.value.span), 'which is no exception', cure));
  }
  const problem = uncaughtException(raised.type.name, abbreviate(str(context, raised), 500));
  throw new Catchable({ ...problem, severity: 'error', span: statement.span }, raised);
}

export function executeTry(
  execute: ExecuteBlock,
  context: Context,
  scope: Scope,
  statement: StatementOf<'try'>,
): Exit {
  const outcome = attempt(context, () => {
    const first = attempt(context, () => execute(context, scope, statement.body));
    if (!(first instanceof Catchable)) return first ?? execute(context, scope, statement.otherwise);
    const exception = exceptionOf(context, first);
    const handler = statement.handlers.find((each) => takes(context, scope, each, exception));
    if (!handler) throw first;
    if (handler.target) assign(evaluate, context, scope, handler.target, exception);
    context.handled.push(first);
    try {
      return execute(context, scope, handler.body);
    } finally {
      context.handled.pop();
    }
  });
  const exit = execute(context, scope, statement.cleanUp) ?? outcome;
  if (exit instanceof Catchable) throw exit;
  return exit;
}

export function executeWith(
  execute: ExecuteBlock,
  context: Context,
  scope: Scope,
  statement: StatementOf<'with'>,
): Exit {
  const manager = evaluate(context, scope, statement.manager);
  context.site = statement;
  const attributes = attributesOfValue(context, manager);
  const [enter, leave] = ['__enter__', '__exit__'].map(
    (name) =>
      attributes.get(name)?.() ?? fail(wrongType(context.describe(manager), 'which `with` cannot open')),
  );
  const opened = callValue(context, enter, { positional: [] });
  if (statement.target) assign(evaluate, context, scope, statement.target, opened);
  const outcome = attempt(context, () => execute(context, scope, statement.body));
  context.site = { span: statement.span };
  const exception = outcome instanceof Catchable ? exceptionOf(context, outcome) : null;
  const result = callValue(context, leave, {
    positional: [instanceIn(exception)?.type ?? null, exception, null],
  });
  if (!(outcome instanceof Catchable)) return outcome;
  if (isTrue(context, result)) return undefined;
  throw outcome;
}

/** How something ended. An exception keeps the place and the calls where it arose. */
function attempt(context: Context, run: () => Exit): Exit | Catchable {
  const unwind = context.checkpoint();
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Catchable)) throw error;
    const placed = new Catchable(context.diagnose(error), error.raised);
    unwind();
    context.spend(RAISE_STEPS);
    return placed;
  }
}

function takes(context: Context, scope: Scope, { classes }: Handler, exception: Value): boolean {
  if (!classes) return true;
  const value = evaluate(context, scope, classes);
  return (value instanceof Sequence ? value.items : [value]).some((type) =>
    type instanceof PyClass && type.lineage.includes(BASE_EXCEPTION)
      ? type.hasInstance(exception)
      : fail(
          wrongType(context.describe(type, classes.span), 'which is no class of exceptions'),
          classes.span,
        ),
  );
}
