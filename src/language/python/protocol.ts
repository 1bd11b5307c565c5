/** The contracts between the interpreter, its objects and a dialect. Each refers to the others, so they share a file. */
import type { Call, Diagnostic, Problem, Span } from '../../diagnostics/diagnostic';
import type { BinaryOperator, BitOperator, OrderOperator, Site } from '../syntax/tree';

/** `None`, a bool, an int, a float, a str, or an object. Nothing of the host is ever one. */
export type Value = null | boolean | bigint | number | string | PyObject;

/** What a call passes. */
export interface Actuals {
  readonly positional: readonly Value[];
  readonly keywords?: ReadonlyMap<string, Value>;
}

/**
 * All that a program can do with an object, after Python's special methods.
 * A method that is absent, or that returns `undefined`, means that the object does not support the operation.
 */
export interface PyObject {
  /** For messages, with its article: "a list". */
  readonly noun: string;
  /** Objects with the same identity are equal, and one key of a dict. It defaults to the object itself. */
  readonly identity?: unknown;
  repr(context: Context): string;
  /** What `str` and `print` give, where that differs. */
  str?(context: Context): string;
  attributes?(context: Context): Attributes;
  /** Sets an attribute, and says whether it could. */
  setAttribute?(context: Context, name: string, value: Value): boolean;
  deleteAttribute?(name: string): boolean;
  /** The object is a class, and this is `isinstance`. */
  hasInstance?(value: Value): boolean;
  /** The instance of a user's class for which the object stands. */
  readonly instance?: PyObject;
  call?(context: Context, actuals: Actuals): Value;
  item?(context: Context, key: Value): Value | undefined;
  /** The object is a key, or part of one, and knows better than the owner what that picks. */
  pickFrom?(context: Context, owner: Value, key: Value): Value | undefined;
  setItem?(context: Context, key: Value, value: Value): void;
  deleteItem?(context: Context, key: Value): void;
  /** Takes the result of `+=` or its like as its own content, if it can. */
  overwrite?(context: Context, result: Value): boolean;
  iterate?(context: Context): Iterable<Value> | undefined;
  /** Its items are not the components of a vector. */
  readonly isNoVector?: boolean;
  length?(): number | undefined;
  isTrue?(context: Context): boolean;
  unary?(context: Context, operator: '+' | '-' | 'abs'): Value | undefined;
  /** The object is one of the operands. The left one is asked first. */
  binary?(
    context: Context,
    operator: BinaryOperator | OrderOperator,
    left: Value,
    right: Value,
  ): Value | undefined;
  bitwise?(context: Context, operator: BitOperator, left: Value, right: Value): Value | undefined;
  /** `~`. */
  invert?(context: Context): Value | undefined;
  equals?(context: Context, other: Value): boolean;
  /** `==` and `!=`, where they give more than one truth value. */
  compareEntries?(context: Context, operator: '==' | '!=', other: Value): Value | undefined;
  /** `in`, where that is not a search among the items. */
  contains?(context: Context, item: Value): boolean;
}

/** Why a block stopped before its end, if it did. */
export type Exit = undefined | 'break' | 'continue' | { readonly returned: Value };

/** Each attribute is computed when it is read. */
export type Attributes = ReadonlyMap<string, () => Value>;

export type Names = ReadonlyMap<string, Value>;

/** Other keywords for a parameter, by its name. */
export type Synonyms = ReadonlyMap<string, readonly string[]>;

/** What a dialect sees of a scope. */
export interface Variables {
  readonly variables: Map<string, Value>;
  /** Innermost first. */
  visibleNames(): string[];
}

export interface Binding {
  readonly name: string;
  readonly value: Value;
  readonly scope: Variables;
  /** Where the name is written. */
  readonly span: Span;
  /** Where the value is written, if this is an assignment and not a loop or a `def`. */
  readonly origin?: Span;
}

/** A problem with a name, which may concern more of the text than the name. */
export type Explanation = Problem & { readonly span?: Span };

/** What a dialect adds to the interpreter. */
export interface Host {
  readonly steps: number;
  /** Other keywords for the parameters of built-ins, by the name of the parameter. */
  readonly synonyms?: Synonyms;
  /** Properties that may also be called, with no arguments, since they are methods in other versions of a library. */
  readonly callableProperties?: ReadonlySet<string>;
  importModule(context: Context, name: string, span: Span): PyObject & { readonly names: Names };
  /** The value of a name that is not defined, but has a meaning where it stands. */
  impliedValue?(context: Context, name: string): Value | undefined;
  undefinedName(context: Context, name: string, span: Span, scope: Variables): Explanation;
  /** The attributes of an object whose attributes differ from one dialect to another. */
  attributesOf?(context: Context, owner: Value): Attributes | undefined;
  /** What `float` gives for an object that has a present value, such as a constant in a script. */
  floatOf?(context: Context, value: Value): number | undefined;
  /** An array as NumPy lays it out. Without this, it is shown as its lists. */
  arrayText?(context: Context, array: Value, style: 'str' | 'repr'): string | undefined;
  /** What `==` gives, where that is no truth value. */
  equate?(left: Value, right: Value): Value | undefined;
  /** A better explanation than that the attribute does not exist, if there is one. */
  unknownAttribute?(context: Context, owner: Value, name: string, span: Span): Problem | undefined;
  /** Sees each value that is about to be given a name, and returns the value to store. */
  assigning?(binding: Binding): Value;
  /** Sees what each of the user's functions returns, and returns the value to pass on. */
  returning?(context: Context, name: string, parameters: readonly Value[], result: Value): Value;
  /** Sees each value that is read through a name or an attribute. */
  reading?(value: Value, span: Span): void;
}

/** The state of one run: where it is, what it has spent, and what it has said. */
export interface Context {
  readonly source: string;
  readonly host: Host;
  /** The operation in progress, where an error without a span is placed. */
  site: Site;
  /** The calls of the user's functions in progress, outermost first. An error leaves them in place. */
  readonly calls: Call[];
  /** The innermost call whose arguments are being evaluated. */
  openCall: { readonly callee: Value; readonly site: Site } | undefined;
  readonly warnings: Diagnostic[];
  readonly printed: string;
  warnsOfIntegerDivision: boolean;
  stepsLeft: number;
  spend(steps: number): void;
  inLoop<T>(span: Span, run: () => T): T;
  /** Gives a function that forgets the calls and loops that begin from now on, for when an error ends them. */
  checkpoint(): () => void;
  /** What is in use although no variable of the file may lead to it: the scopes of calls, and lists being built. */
  readonly held: object[];
  /** The errors whose `except` clauses are running, outermost first. */
  readonly handled: Error[];
  /** To be called before a list of this length is built. Copying an item is cheaper than a step. */
  reserveItems(length: number): void;
  reserveCharacters(length: number): void;
  /** A place is warned of once, however often it runs. */
  warn(problem: Problem, span?: Span): void;
  print(text: string): void;
  textOf(span: Span | undefined): string | undefined;
  /** "`x` is a list", for a value that is written at a span; by default, the first operand. */
  describe(value: Value, span?: Span): string;
  /** The diagnostic for what a run threw, with its place and the calls that led there. */
  diagnose(error: unknown): Diagnostic;
  /** The calls in progress, innermost first. A recursion shows each place once, and a long trail its two ends. */
  trail(): Call[] | undefined;
}
