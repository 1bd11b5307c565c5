import { CELL_NAMES } from '../../cells/polytope';
import { formReplaced } from '../../diagnostics/catalogue/dialects';
import type { Dialect, Problem, Span } from '../../diagnostics/diagnostic';
import type { Element } from '../../elements/element';
import type { Operand } from '../../forms/operand';
import { applied, named } from '../../forms/operators';
import { LIMITS } from '../limits';
import type { Targets } from '../program';
import { Builtin } from '../python/builtin';
import { RunContext } from '../python/context';
import { executeBlock } from '../python/execute';
import type { Module } from '../python/module';
import type { Attributes, Binding, Context, Explanation, Value, Variables } from '../python/protocol';
import { Scope } from '../python/scope';
import { isNumeric } from '../python/value';
import { parseProgram } from '../syntax/parseProgram';
import { CALLABLE_PROPERTIES, dialectAttributes } from './attributes';
import { defaultOptions } from './compileCall';
import { explainAttribute, explainName } from './hints';
import { KEYWORD_SYNONYMS } from './keywordSynonyms';
import { builtInNames, importModule } from './modules';
import { type Session, siteOf } from './session';
import { ExprValue, FormValue, IndexValue } from './symbolic';

/** One run of a source in one dialect, and what the run has declared. */
export class SourceRun implements Session {
  readonly steps = LIMITS.steps;
  readonly synonyms = KEYWORD_SYNONYMS;
  readonly callableProperties = CALLABLE_PROPERTIES;
  readonly context: Context;
  readonly globals: Scope;
  readonly assignments = new Map<string, { readonly span: Span; readonly origin: Span }>();
  readonly usedElements = new Map<Element, string>();
  compileCall: { readonly targets: Targets; readonly span: Span } | undefined;
  readonly readForms = new Set<Value>();
  private serial = 0;

  /** `observe` sees the value of each name and attribute that is read or assigned. */
  constructor(
    source: string,
    readonly dialect: Dialect,
    private readonly observe?: (value: Value, span: Span) => void,
  ) {
    this.context = new RunContext(source, this);
    this.context.warnsOfIntegerDivision = dialect === 'form';
    const builtIns = new Map(builtInNames(dialect)).set('FFC_OPTIONS', defaultOptions(this.context));
    this.globals = new Scope(new Scope(undefined, builtIns));
  }

  run(): void {
    const { context } = this;
    executeBlock(
      context,
      this.globals,
      parseProgram(context.source, (problem, span) => context.warn(problem, span)),
    );
  }

  nextSerial(): number {
    return this.serial++;
  }

  importModule(_context: Context, name: string, span: Span): Module {
    return importModule(this, name, span);
  }

  /** A `.form` file names cells by strings, but `ReferenceCell(triangle)` is spelled alike in every dialect. */
  impliedValue({ openCall }: Context, name: string): Value | undefined {
    const isInCall =
      openCall?.callee instanceof Builtin && openCall.callee.signature.name === 'ReferenceCell';
    return isInCall ? CELL_NAMES.find((cell) => cell === name) : undefined;
  }

  undefinedName(_context: Context, name: string, span: Span, scope: Variables): Explanation {
    return explainName(this, name, span, scope);
  }

  attributesOf(context: Context, owner: Value): Attributes | undefined {
    return dialectAttributes(context, owner, this.dialect);
  }

  unknownAttribute(_context: Context, owner: Value, name: string, span: Span): Problem | undefined {
    return explainAttribute(this, owner, name, span);
  }

  reading(value: Value, span: Span): void {
    if (value instanceof FormValue) this.readForms.add(value);
    this.observe?.(value, span);
  }

  /** What the file's own variables hold remembers their names, to be typeset and quoted by them. */
  assigning({ name, value, scope, span, origin }: Binding): Value {
    let stored = value;
    if (origin && scope === this.globals) {
      const [old, earlier] = [scope.variables.get(name), this.assignments.get(name)?.span];
      if (old instanceof FormValue && !this.readForms.has(old) && earlier && earlier.start < span.start)
        this.context.warn(formReplaced(name), earlier);
      this.assignments.set(name, { span, origin });
      if (value instanceof ExprValue) stored = new ExprValue(named(value.expr, name));
      if (value instanceof IndexValue) stored = new IndexValue(named(value.index, name));
    }
    this.observe?.(stored, span);
    return stored;
  }

  /** The result of a user's operator remembers the call, to be typeset as ε(v). */
  returning(context: Context, name: string, parameters: readonly Value[], result: Value): Value {
    if (!(result instanceof ExprValue) || name === 'lambda') return result;
    const operands = parameters.flatMap((value): Operand[] =>
      value instanceof ExprValue ? [value.expr] : isNumeric(value) ? [Number(value)] : [],
    );
    return operands.length < parameters.length
      ? result
      : new ExprValue(applied(siteOf(context), name, operands, result.expr));
  }
}
