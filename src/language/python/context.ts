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
import type { Context, Host, Value } from './protocol';
import { nounOf } from './value';

const CALLS_SHOWN = 8;

export class RunContext implements Context {
  site: Site = { span: { start: 0, end: 0 } };
  readonly calls: Call[] = [];
  openCall: { readonly callee: Value; readonly site: Site } | undefined;
  readonly handled: Error[] = [];
  readonly held: object[] = [];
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

  checkpoint(): () => void {
    const [{ openCall }, calls, loops] = [this, this.calls.length, this.loops.length];
    const held = this.held.length;
    return () => {
      this.held.length = held;
      this.openCall = openCall;
      this.calls.length = calls;
      this.loops.length = loops;
    };
  }

  reserveItems(length: number): void {
    checkLength(length);
    this.spend(length / 2);
  }

  reserveCharacters(length: number): void {
    checkCharacters(length);
    this.spend(length / 8);
  }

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

  describe(value: Value, span: Span | undefined = this.site.operands?.[0]): string {
    return `${span ? `\`${this.textOf(span)}\`` : 'This'} is ${Number.isInteger(value) ? 'a float' : nounOf(value)}`;
  }

  diagnose(error: unknown): Diagnostic {
    if (!(error instanceof CompileError) && !isStackOverflow(error)) throw error;
    const diagnostic: Diagnostic =
      error instanceof CompileError
        ? error.diagnostic
        : { ...problems.recursionTooDeep(LIMITS.calls), severity: 'error' };
    return { calls: this.trail(), ...diagnostic, span: diagnostic.span ?? this.site.span };
  }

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
