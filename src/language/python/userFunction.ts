import { recursionTooDeep } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { FunctionDefinition } from '../syntax/tree';
import type { Context } from './context';
import { evaluate } from './evaluate';
import { executeBlock } from './execute';
import { Scope } from './scope';
import { Signature } from './signature';
import type { Actuals, PyObject, Value } from './value';

const CALL_STEPS = 4;

/** A `def` or a `lambda`, with the scope in which it was made. */
export class UserFunction implements PyObject {
  readonly noun = 'a function';
  readonly signature: Signature;
  private readonly defaults: readonly Value[];

  constructor(
    context: Context,
    private readonly closure: Scope,
    private readonly definition: FunctionDefinition,
  ) {
    const { name, parameters } = definition;
    context.spend(CALL_STEPS * (1 + parameters.length));
    this.defaults = parameters.map(({ fallback }) =>
      fallback ? evaluate(context, closure, fallback) : null,
    );
    const formals = parameters.map((each) => ({ ...each, fallback: context.textOf(each.fallback?.span) }));
    this.signature = new Signature(name, formals);
  }

  get docstring(): string | undefined {
    const [first] = this.definition.body;
    const literal =
      first.kind === 'expression' && first.value.kind === 'literal' ? first.value.value : undefined;
    return typeof literal === 'string' ? literal : undefined;
  }

  repr(): string {
    return `<function ${this.definition.name}>`;
  }

  call(context: Context, actuals: Actuals): Value {
    const { name, parameters, body, locals } = this.definition;
    const { site, calls, host } = context;
    if (calls.length >= LIMITS.calls) fail(recursionTooDeep(LIMITS.calls));
    context.spend(CALL_STEPS + parameters.length);
    const values = this.signature.bind(context, actuals);
    const scope = new Scope(this.closure, new Map(), locals);
    const passed = this.defaults.map((fallback, k) => (values[k] === undefined ? fallback : values[k]));
    passed.forEach((value, k) => scope.variables.set(parameters[k].name, value));
    calls.push({ name, span: site.span });
    const exit = executeBlock(context, scope, body);
    calls.pop();
    context.site = site;
    const result = typeof exit === 'object' ? exit.returned : null;
    return host.returning ? host.returning(context, name, passed, result) : result;
  }
}
