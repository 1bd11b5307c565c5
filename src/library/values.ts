/** What the package shows of its values. Their other properties are internal, and may change. */
import { unknownChoice, wrongInput } from '../diagnostics/catalogue/library';
import { fail } from '../diagnostics/diagnostic';
import type { Element } from '../elements/element';
import type { Operand as FormOperand } from '../forms/operand';
import type { Site } from '../forms/site';
import { FORM_OPERATORS } from '../language/dialects/operators';

export type Cell = 'interval' | 'triangle' | 'quadrilateral' | 'tetrahedron' | 'hexahedron';

export interface FiniteElement {
  readonly signature: string;
  readonly cell: Cell;
  /** The number of dofs on a cell. */
  readonly dimension: number;
  readonly valueShape: readonly number[];
}

export interface Expression {
  readonly type: 'expr';
  readonly shape: readonly number[];
}

export interface Form {
  readonly type: 'form';
}

export interface Measure {
  readonly type: 'measure';
}

export interface Index {
  readonly type: 'index';
}

/** An array is a vector, and an array of arrays a matrix. */
export type Operand = Expression | number | readonly Operand[];

/** The operators are those of a `.form` file. */
export const SITE: Site = { wording: FORM_OPERATORS.wording };

/** The operators check their operands themselves. */
export function operand(value: Operand): FormOperand {
  return value as FormOperand;
}

export function isElement(value: unknown): value is Element {
  return typeof value === 'object' && value !== null && 'spec' in value && 'signature' in value;
}

export function checkedElement(value: FiniteElement): Element {
  return isElement(value) ? value : fail(wrongInput('The element', 'made by `FiniteElement` or its like'));
}

export function choose<T extends string>(what: string, given: string, choices: readonly T[]): T {
  const text = String(given);
  return (
    choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ??
    fail(unknownChoice(what, text, choices))
  );
}
