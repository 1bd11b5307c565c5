import { undefinedName } from '../diagnostics/catalogue/python';
import { moduleNotInScripts, notInScripts, twoLibraries } from '../diagnostics/catalogue/scripts';
import { fail, type Problem, type Span } from '../diagnostics/diagnostic';
import { closestWord } from '../diagnostics/suggest';
import { named } from '../forms/operators';
import { CALLABLE_PROPERTIES, dialectAttributes } from '../language/dialects/attributes';
import { KEYWORD_SYNONYMS } from '../language/dialects/keywordSynonyms';
import { ExprValue, FormValue, IndexValue } from '../language/dialects/symbolic';
import { NdArray } from '../language/modules/arrays/ndArray';
import { PYTHON_NAMES } from '../language/python/builtins';
import { executeBlock } from '../language/python/execute';
import type {
  Attributes,
  Binding,
  Context,
  Explanation,
  Value,
  Variables,
} from '../language/python/protocol';
import { Scope } from '../language/python/scope';
import { parseProgram } from '../language/syntax/parseProgram';
import { DirectSolver } from '../solver/api';
import { Known } from './model/coefficients';
import { constantValue } from './model/interpolate';
import { Equation } from './model/solve';
import { commonModule, type Importable, IMPORTABLE, libraryOf } from './modules';
import { arrayMethods } from './python/arrayMethods';
import { arrayText } from './python/arrayText';
import { joined } from './python/objects';
import { MORE_BUILT_INS } from './python/standardModules';
import type { InspectionOptions, Library, Script } from './script';
import { ScriptContext } from './scriptContext';

/** One run of a script: what the interpreter asks of its host, and what the libraries share. */
export class ScriptRun implements Script {
  readonly dialect = 'ufl';
  readonly steps = Infinity;
  readonly synonyms = KEYWORD_SYNONYMS;
  readonly callableProperties = CALLABLE_PROPERTIES;
  readonly context: ScriptContext;
  readonly globals = new Scope(new Scope(undefined, new Map([...PYTHON_NAMES, ...MORE_BUILT_INS])));
  readonly solver = new DirectSolver(() => this.context.poll('Factorising'));
  readonly names = new WeakMap<object, string>();
  library: Library | undefined;
  solves = 0;
  quadratureDegree: number | undefined;

  // A form file is searched for what to compile. A script assembles what it wants, so these stay empty.
  readonly assignments = new Map();
  readonly usedElements = new Map();
  readonly readForms = new Set<Value>();
  compileCall: undefined;

  private serial = 0;
  private readonly states = new Map<unknown, unknown>();
  private readonly modules = new Map<string, Importable>();

  constructor(
    source: string,
    readonly options: InspectionOptions,
  ) {
    this.context = new ScriptContext(source, this);
  }

  execute(): void {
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

  note(problem: Problem): void {
    this.context.note(problem);
  }

  allocate(numbers: number): void {
    this.context.use(Float64Array.BYTES_PER_ELEMENT * numbers);
  }

  state<T>(create: (context: Context) => T): T {
    if (!this.states.has(create)) this.states.set(create, create(this.context));
    return this.states.get(create) as T;
  }

  importModule(context: Context, name: string, span: Span): Importable {
    const library = libraryOf(name);
    if (library && library !== this.library) {
      if (this.library) fail(twoLibraries(this.library.name, library.name), span);
      this.library = library;
      for (const module of library.modules(context)) this.modules.set(module.name, module);
    }
    return this.modules.get(name) ?? commonModule(name) ?? fail(moduleNotInScripts(name, IMPORTABLE), span);
  }

  undefinedName(_context: Context, name: string, span: Span, scope: Variables): Explanation {
    const closest = closestWord(name, scope.visibleNames());
    const cure = this.library
      ? `If it is a name of ${this.library.name}, it is not imported, or not supported here.`
      : 'A script imports its library first, as in `from fenics import *`.';
    return name === 'open'
      ? notInScripts('`open`', 'Print the numbers instead.')
      : undefinedName(name, span, closest, cure);
  }

  attributesOf(context: Context, owner: Value): Attributes | undefined {
    if (owner instanceof NdArray) return arrayMethods(context, owner);
    return joined(dialectAttributes(context, owner, 'ufl'), this.library?.attributesOf(context, owner));
  }

  floatOf(context: Context, value: Value): number | undefined {
    return value instanceof ExprValue ? constantValue(context, value.expr) : undefined;
  }

  arrayText(context: Context, array: Value, style: 'str' | 'repr'): string | undefined {
    return array instanceof NdArray ? arrayText(context, array.view, style) : undefined;
  }

  equate(left: Value, right: Value): Value | undefined {
    if (!(left instanceof FormValue)) return undefined;
    return right instanceof FormValue
      ? new Equation(left.form, right.form)
      : right === 0n || right === 0
        ? new Equation(left.form)
        : undefined;
  }

  /** Values remember the first variable that holds them, to be typeset and labelled by it. */
  assigning({ name, value, origin }: Binding): Value {
    if (!origin) return value;
    const key = value instanceof FormValue ? value.form : value instanceof Known ? value : undefined;
    if (key && !this.names.has(key)) this.names.set(key, name);
    if (value instanceof IndexValue) return new IndexValue(named(value.index, name));
    return value instanceof ExprValue && !key ? new ExprValue(named(value.expr, name)) : value;
  }
}
