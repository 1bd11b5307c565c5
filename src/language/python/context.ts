import * as problems from '../../diagnostics/catalogue/python';
import {
  type Call,
  CompileError,
  type Diagnostic,
  fail,
  type Problem,
  type Span,
  warning,
} from '../../diagnostics/diagnostic';
import { excerpt } from '../excerpt';
import { LIMITS } from '../limits';
import type { Site } from '../syntax/tree';
import type { Module } from './module';
import type { Scope } from './scope';
import type { Synonyms } from './signature';
import { nounOf, type Value } from './value';

export interface Binding {
  readonly name: string;
  readonly value: Value;
  readonly scope: Scope;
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
  importModule(context: Context, name: string, span: Span): Module;
  undefinedName(context: Context, name: string, span: Span, scope: Scope): Explanation;
  /** A better explanation than that the attribute does not exist, if there is one. */
  unknownAttribute?(context: Context, owner: Value, name: string, span: Span): Problem | undefined;
  /** Sees each value that is about to be given a name, and returns the value to store. */
  assigning?(binding: Binding): Value;
  /** Sees what each of the user's functions returns, and returns the value to pass on. */
  returning?(context: Context, name: string, parameters: readonly Value[], result: Value): Value;
  /** Sees each value that is read through a name or an attribute. */
  reading?(value: Value, span: Span): void;
}

const CALLS_SHOWN = 8;

/** The state of one run: where it is, what it has spent, and what it has said. */
export class Context {
  /** The operation in progress, where an error without a span is placed. */
  site: Site = { span: { start: 0, end: 0 } };
  /** The calls of the user's functions in progress, outermost first. An error leaves them in place. */
  readonly calls: Call[] = [];
  /** The innermost call whose arguments are being evaluated. */
  openCall: { readonly callee: Value; readonly site: Site } | undefined;
  readonly warnings: Diagnostic[] = [];
  printed = '';
  warnsOfIntegerDivision = false;
  stepsLeft: number;
  /** The loops in progress, as things stood when each began. */
  private readonly loops: { span: Span; stepsLeft: number; callDepth: number }[] = [];
  private readonly warned = new Set<string>();

  constructor(
    readonly source: string,
    readonly host: Host,
  ) {
    this.stepsLeft = host.steps;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) this.runOut();
  }

  /** The error is placed at the innermost loop that has taken most of the steps, if there is one. */
  private runOut(): never {
    const loop = this.loops.findLast(({ stepsLeft }) => stepsLeft > this.host.steps / 2);
    if (loop) this.calls.length = loop.callDepth;
    return fail(problems.tooManySteps(this.host.steps), loop?.span);
  }

  inLoop<T>(span: Span, run: () => T): T {
    this.loops.push({ span, stepsLeft: this.stepsLeft, callDepth: this.calls.length });
    const result = run();
    this.loops.pop();
    return result;
  }

  /** To be called before a list of this length is built. Copying an item is cheaper than a step. */
  reserveItems(length: number): void {
    checkLength(length);
    this.spend(length / 2);
  }

  reserveCharacters(length: number): void {
    checkCharacters(length);
    this.spend(length / 8);
  }

  /** A place is warned of once, however often it runs. */
  warn(problem: Problem, span = this.site.span): void {
    const key = `${problem.code} ${span.start} ${span.end}`;
    if (this.warned.has(key) || this.warned.size >= LIMITS.warnings) return;
    this.warned.add(key);
    this.warnings.push(warning(problem, span));
  }

  print(text: string): void {
    const room = LIMITS.printed - this.printed.length;
    if (room > 0 && text.length >= room) this.warn(problems.printedTooMuch(LIMITS.printed));
    this.printed += text.slice(0, room);
  }

  textOf(span: Span | undefined): string | undefined {
    return span && excerpt(this.source, span);
  }

  /** "`x` is a list", for a value that is written at a span; by default, the first operand. */
  describe(value: Value, span: Span | undefined = this.site.operands?.[0]): string {
    return `${span ? `\`${this.textOf(span)}\`` : 'This'} is ${Number.isInteger(value) ? 'a float' : nounOf(value)}`;
  }

  /** The diagnostic for what a run threw, with its place and the calls that led there. */
  diagnose(error: unknown): Diagnostic {
    if (!(error instanceof CompileError) && !isStackOverflow(error)) throw error;
    const diagnostic: Diagnostic =
      error instanceof CompileError
        ? error.diagnostic
        : { ...problems.recursionTooDeep(LIMITS.calls), severity: 'error' };
    return { calls: this.trail(), ...diagnostic, span: diagnostic.span ?? this.site.span };
  }

  /** The calls in progress, innermost first. A recursion shows each place once, and a long trail its two ends. */
  trail(): Call[] | undefined {
    if (this.calls.length <= 1) return this.calls.length === 0 ? undefined : [...this.calls];
    const distinct = [...new Map(this.calls.map((call) => [call.span, call])).values()].reverse();
    return distinct.toSpliced(CALLS_SHOWN - 1, Math.max(0, distinct.length - CALLS_SHOWN));
  }
}

export function checkLength(length: number): void {
  if (length > LIMITS.items) fail(problems.objectTooLarge('list', LIMITS.items, 'items'));
}

export function checkCharacters(length: number): void {
  if (length > LIMITS.characters) fail(problems.objectTooLarge('string', LIMITS.characters, 'characters'));
}

/** Lists and generators can nest without any call, and engines differ in how much stack they give. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion|stack overflow/i.test(error.message);
}
