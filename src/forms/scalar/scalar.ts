import { besselI, besselJ, besselK, besselY } from '../../common/bessel';
import { erf } from '../../common/specialFunctions';
import { memoisedPass } from '../traversal';

const truth = (condition: boolean): number => (condition ? 1 : 0);

/** What each function computes. Conditions are numbers too: 1 for true and 0 for false. */
export const SCALAR_FUNCTIONS = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  erf,
  /** The first operand of these four is the order: a number, whole and not negative. */
  besselJ,
  besselY,
  besselI,
  besselK,
  sign: Math.sign,
  pow: Math.pow,
  min: Math.min,
  max: Math.max,
  less: (a: number, b: number): number => truth(a < b),
  lessOrEqual: (a: number, b: number): number => truth(a <= b),
  equal: (a: number, b: number): number => truth(a === b),
  /** The branch not taken may be NaN. */
  select: (condition: number, ifTrue: number, ifFalse: number): number => (condition ? ifTrue : ifFalse),
} as const satisfies Record<string, (...operands: number[]) => number>;

export type ScalarFunction = keyof typeof SCALAR_FUNCTIONS;

export type BesselFunction = Extract<ScalarFunction, `bessel${string}`>;

export function isBessel(name: string): name is BesselFunction {
  return name.startsWith('bessel');
}

/** What distinguishes one kind of node from another. */
export type Operation<T> =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'terminal'; readonly key: string; readonly terminal: T }
  | { readonly kind: 'add' | 'multiply' | 'divide' }
  | { readonly kind: 'call'; readonly name: ScalarFunction };

/**
 * An immutable real expression in terminals of type T, made by a `ScalarGraph`.
 * Within one graph, expressions that are spelled alike are one object.
 */
export type Scalar<T> = Operation<T> & {
  /** Unique in its graph, and higher than those of its operands. */
  readonly id: number;
  /** Two for arithmetic; in a product with a number, the number is first. An abbreviation has its definition. */
  readonly operands: readonly Scalar<T>[];
  /** Whether it holds a terminal that varies over the cell. */
  readonly varies: boolean;
};

export function isNumber<T>(node: Scalar<T>, value: number): boolean {
  return node.kind === 'number' && node.value === value;
}

/** Every node under the roots, once, operands first. It does not enter nodes for which `isDone` holds. */
export function nodesUnder<T>(
  roots: Iterable<Scalar<T>>,
  isDone?: (node: Scalar<T>) => boolean,
): Scalar<T>[] {
  const found = new Set<Scalar<T>>();
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (found.has(node) || isDone?.(node)) continue;
    found.add(node);
    for (const operand of node.operands) pending.push(operand);
  }
  return [...found].sort((a, b) => a.id - b.id);
}

/** Turns a rule for one node into a pass over whole expressions, which visits each node once over all calls. */
export function bottomUp<T, R>(rule: (node: Scalar<T>, operands: R[]) => R): (root: Scalar<T>) => R {
  return memoisedPass((node: Scalar<T>) => node.operands, rule);
}
