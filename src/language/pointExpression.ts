import * as problems from '../diagnostics/catalogue/pointExpression';
import { undefinedName } from '../diagnostics/catalogue/python';
import { sourceTooLarge } from '../diagnostics/catalogue/syntax';
import { CompileError, fail, type Problem, type Span } from '../diagnostics/diagnostic';
import { closestWord } from '../diagnostics/suggest';
import { LIMITS } from './limits';
import { NdArray } from './modules/arrays/ndArray';
import { packed } from './modules/arrays/view';
import { POINT_NAMES } from './pointNames';
import { RunContext } from './python/context';
import { evaluate } from './python/evaluate';
import type { Context, Host, Value, Variables } from './python/protocol';
import { Scope } from './python/scope';
import { Sequence } from './python/sequence';
import { isNumeric, nounOf } from './python/value';
import { tokenizeExpression } from './syntax/lexer';
import { parseLoneExpression } from './syntax/parseExpression';
import type { Token } from './syntax/token';
import { TokenStream } from './syntax/tokenStream';
import type { Expression } from './syntax/tree';

/** A number, a vector or a matrix. */
export type PointValue = number | readonly PointValue[];

/** A number or an expression in x, y, z and t, as a user types it: `2`, `sin(pi*x[0])`, `(y, -x)`. */
export interface PointExpression {
  /** The names that the text reads, variables and functions alike. */
  readonly names: ReadonlySet<string>;
  readonly usesTime: boolean;
  /** It reads no coordinate, no time and no other variable. */
  readonly isConstant: boolean;
  /**
   * The components, flattened; there are as many at every point. Coordinates that the point lacks are 0.
   * `variables` are further names, and vectors among them add and scale as arrays do.
   */
  evaluate(
    point: ArrayLike<number>,
    time?: number,
    variables?: Readonly<Record<string, PointValue>>,
  ): number[];
}

const AXES = ['x', 'y', 'z'];
/** What `x` is called where a subscript follows it. No source can spell this name. */
const POINT = 'x[]';
const BUILT_INS = new Scope(undefined, new Map(POINT_NAMES));

const HOST: Host = {
  steps: LIMITS.pointSteps,
  importModule: () => fail(problems.notAPointValue('a module')),
  undefinedName(_context: Context, name: string, span: Span, scope: Variables): Problem {
    const cure = 'An expression may use `x`, `y`, `z`, `t`, `pi`, and functions such as `sin` and `exp`.';
    return undefinedName(name, span, closestWord(name, scope.visibleNames()), cure);
  },
};

/** Parsing and evaluating both throw a `CompileError` whose span is in the text. */
export function parsePointExpression(text: string): PointExpression {
  const whole = { start: 0, end: text.length };
  if (text.length > LIMITS.pointSource) fail(sourceTooLarge(LIMITS.pointSource), whole);
  const tokens = tokenizeExpression(text, whole, () => {});
  if (tokens.length === 1) fail(problems.emptyExpression(), whole);
  const names = new Set(tokens.flatMap((token) => (token.kind === 'name' ? [token.text] : [])));
  const renamed = tokens.map((token, k) => (isPointAt(tokens, k) ? { ...token, text: POINT } : token));
  const tree = parseLoneExpression(new TokenStream(text, renamed, () => {}));
  const usesPoint = renamed.some((token, k) => token !== tokens[k]);
  return new ParsedExpression(text, tree, names, usesPoint);
}

function isPointAt(tokens: readonly Token[], k: number): boolean {
  const [token, next] = [tokens[k], tokens[k + 1]];
  return token.kind === 'name' && token.text === 'x' && next.kind === 'symbol' && next.text === '[';
}

class ParsedExpression implements PointExpression {
  readonly usesTime: boolean;
  readonly isConstant: boolean;
  private readonly scope = new Scope(BUILT_INS);
  private context: Context;
  private size: number | undefined;

  constructor(
    text: string,
    private readonly tree: Expression,
    readonly names: ReadonlySet<string>,
    private readonly usesPoint: boolean,
  ) {
    this.usesTime = names.has('t');
    this.isConstant = [...names].every((name) => POINT_NAMES.has(name));
    this.context = new RunContext(text, HOST);
  }

  evaluate(point: ArrayLike<number>, time = 0, variables?: Readonly<Record<string, PointValue>>): number[] {
    const { context, scope, tree } = this;
    const [x, y, z] = [point[0] ?? 0, point[1] ?? 0, point[2] ?? 0];
    scope.variables.set('x', x).set('y', y).set('z', z).set('t', time);
    if (this.usesPoint) scope.variables.set(POINT, new NdArray(packed('float64', [3], [x, y, z])));
    for (const name in variables)
      if (this.names.has(name)) scope.variables.set(name, toValue(variables[name]));
    context.stepsLeft = HOST.steps;
    try {
      const value = evaluate(context, scope, tree);
      context.site = tree;
      const components = flatten(context, value, []);
      this.size ??= components.length;
      return components.length === this.size
        ? components
        : fail(problems.sizeVaries(components.length, this.size));
    } catch (error) {
      this.context = new RunContext(context.source, HOST);
      throw this.explain(context, error, point, time);
    }
  }

  /** An error that depends on the point names it. */
  private explain(context: Context, error: unknown, point: ArrayLike<number>, time: number): CompileError {
    const diagnostic = context.diagnose(error);
    if (this.isConstant || !/zero|domain|overflow|finite|varies/.test(diagnostic.code))
      return new CompileError(diagnostic);
    const places = Array.from(point, (coordinate, axis) => [AXES[axis], coordinate] as const);
    const coordinates = [...places, ...(this.usesTime ? [['t', time] as const] : [])]
      .map(([name, value]) => `${name} = ${Number(value.toPrecision(6))}`)
      .join(', ');
    return new CompileError({ ...diagnostic, message: problems.atPoint(diagnostic.message, coordinates) });
  }
}

function toValue(value: PointValue): Value {
  if (typeof value === 'number') return value;
  const shape: number[] = [];
  for (let part: PointValue = value; typeof part === 'object'; part = part[0]) shape.push(part.length);
  return new NdArray(packed('float64', shape, numbersIn(value)));
}

function numbersIn(value: PointValue): number[] {
  return typeof value === 'number' ? [value] : value.flatMap(numbersIn);
}

function flatten(context: Context, value: Value, components: number[]): number[] {
  context.spend(1);
  const items =
    value instanceof Sequence ? value.items : value instanceof NdArray ? [...value.iterate()] : undefined;
  if (items?.length) for (const item of items) flatten(context, item, components);
  else if (!isNumeric(value)) fail(problems.notAPointValue(items ? 'an empty list' : nounOf(value)));
  else components.push(Number.isFinite(Number(value)) ? Number(value) : fail(problems.valueNotFinite()));
  return components;
}
