import { recursionTooDeep, wrongValue } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { FunctionDefinition } from '../syntax/tree';
import type { Actuals, Context, PyObject, Value } from './protocol';
import { Scope } from './scope';
import { Signature } from './signature';

const CALL_STEPS = 4;

/** A `def` or a `lambda`, with the scope in which it was made. */
export class UserFunction implements PyObject {
  readonly noun = 'a function';
  readonly signature: Signature;
  private readonly outerOwners?: ReadonlyMap<string, Scope>;

  constructor(
    context: Context,
    private readonly closure: Scope,
    private readonly definition: FunctionDefinition,
    private readonly defaults: readonly Value[],
    private readonly runBody: (locals: Scope) => Value,
  ) {
    const { name, parameters } = definition;
    context.spend(CALL_STEPS * (1 + parameters.length));
    const formals = parameters.map((each) => ({ ...each, fallback: context.textOf(each.fallback?.span) }));
    this.signature = new Signature(name, formals);
    if (definition.outerNames?.size) this.outerOwners = ownersOf(definition.outerNames, closure);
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
    const { name, parameters, locals } = this.definition;
    const { site, calls, host } = context;
    if (calls.length >= LIMITS.calls) fail(recursionTooDeep(LIMITS.calls));
    context.spend(CALL_STEPS + parameters.length);
    const values = this.signature.bind(context, actuals);
    const scope = new Scope(this.closure, new Map(), locals);
    const passed = this.defaults.map((fallback, k) => (values[k] === undefined ? fallback : values[k]));
    passed.forEach((value, k) => scope.variables.set(parameters[k].name, value));
    scope.outerOwners = this.outerOwners;
    scope.receiver = passed[0];
    calls.push({ name, span: site.span });
    context.held.push(scope);
    const result = this.runBody(scope);
    context.held.pop();
    calls.pop();
    context.site = site;
    return host.returning ? host.returning(context, name, passed, result) : result;
  }
}

function ownersOf(names: ReadonlyMap<string, 'global' | 'nonlocal'>, closure: Scope): Map<string, Scope> {
  const { file } = closure;
  return new Map(
    [...names].map(([name, kind]) => {
      if (kind === 'global') return [name, file];
      const owner = closure.ownerOf(name);
      if (!owner?.parent || owner === file)
        fail(
          wrongValue(
            `No enclosing function has a variable \`${name}\``,
            'For one of the file, write `global`.',
          ),
        );
      return [name, owner];
    }),
  );
}
