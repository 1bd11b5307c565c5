import type { Span } from '../../diagnostics/diagnostic';
import type { ScalarFunction } from '../../forms/scalar/scalar';

/**
 * A program of loops, tables and real scalars that fills the flat array `A`.
 * Every target prints it.
 * Its names are C identifiers, and none is declared again while it is in scope.
 */
export interface Kernel {
  /** The length of `A`. The kernel writes every entry before it reads it, unless its target has it add to `A`. */
  readonly outputSize: number;
  /** Each cell is given as `nodeCount` points, with `dimension` coordinates each. */
  readonly dimension: number;
  readonly nodeCount: number;
  readonly cellCount: number;
  readonly facets: readonly FacetInput[];
  /** The length of each input `w[k]`. */
  readonly coefficientSizes: readonly number[];
  readonly tables: readonly Table[];
  readonly body: readonly Statement[];
}

/** An integer input, from 0 to `count` − 1, which indices name as a variable. */
export interface FacetInput {
  readonly name: string;
  readonly count: number;
}

/** Whether an input tells the orientation of a facet as well as its number. */
export function isView({ name }: FacetInput): boolean {
  return name.startsWith('view');
}

export const OUTPUT = 'A';

/** A constant array, row-major. Whole numbers, which indices look up, are an `Int32Array`. */
export interface Table {
  readonly name: string;
  readonly description: string;
  readonly shape: readonly number[];
  readonly values: Float64Array | Int32Array;
}

export type Statement =
  /** A scalar that never changes, in scope to the end of the enclosing loop. */
  | {
      readonly kind: 'define';
      readonly name: string;
      readonly value: Value;
      readonly spans?: readonly Span[];
    }
  /**
   * A row-major array, in scope to the end of the enclosing loop, and zeroed each time if asked.
   * With no axes it is a scalar that can change.
   */
  | {
      readonly kind: 'array';
      readonly name: string;
      readonly shape: readonly number[];
      readonly zeroed: boolean;
    }
  | { readonly kind: 'store'; readonly target: Entry; readonly operator: '=' | '+='; readonly value: Value }
  | Loop
  /** A step for the reader, which opens no scope. The spans are the terms of the source that it computes. */
  | {
      readonly kind: 'section';
      readonly comment: string;
      readonly spans?: readonly Span[];
      readonly body: readonly Statement[];
    };

export interface Loop {
  readonly kind: 'loop';
  /** Runs from 0 to `count` − 1. */
  readonly variable: string;
  readonly count: number;
  /** No iteration reads or writes what another writes, so they may run in any order or at once. */
  readonly independent: boolean;
  readonly body: readonly Statement[];
}

/** An entry of a table, a declared array or `A`, with an index for each axis. */
export interface Entry {
  readonly kind: 'entry';
  readonly array: string;
  readonly indices: readonly Index[];
}

/** The whole number offset + Σ stride·of, where `of` is a variable or an entry of an integer table. */
export interface Index {
  readonly offset: number;
  readonly terms: readonly { readonly stride: number; readonly of: string | Entry }[];
}

export type Value =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'variable'; readonly name: string }
  | Entry
  /** The input `w[coefficient][index]`. */
  | { readonly kind: 'dof'; readonly coefficient: number; readonly index: Index }
  /** A coordinate of node 0 of a cell. */
  | { readonly kind: 'origin'; readonly cell: number; readonly axis: number }
  /** A coordinate of a node less that of node 0. Single precision targets subtract before they round. */
  | { readonly kind: 'offset'; readonly cell: number; readonly node: number; readonly axis: number }
  | { readonly kind: 'negate'; readonly operand: Value }
  | {
      readonly kind: 'binary';
      readonly operator: '+' | '-' | '*' | '/';
      readonly left: Value;
      readonly right: Value;
    }
  | { readonly kind: 'call'; readonly name: ScalarFunction; readonly operands: readonly Value[] };
