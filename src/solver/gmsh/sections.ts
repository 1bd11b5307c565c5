import { unknownElementType } from '../../diagnostics/catalogue/meshFile';
import { fail } from '../../diagnostics/diagnostic';
import { ELEMENT_TYPES, type ElementType } from './elementTypes';
import type { FileBuilder } from './fileBuilder';
import type { NumberReader } from './numberReader';
import type { TextReader } from './textReader';

/** What the sections of a file are read with, and into. */
export interface Reading {
  readonly text: TextReader;
  /** In a text file, the same as `text`. */
  readonly numbers: NumberReader;
  readonly builder: FileBuilder;
}

/** How to read the body of each section that a version of the format has, by its heading. */
export type Sections = Readonly<Record<string, () => void>>;

/** Starts a record, and reads a count from it. */
export function nextCount(numbers: NumberReader, what: string): number {
  numbers.startRecord(what);
  return numbers.count(what);
}

/** An `int` from 0 to `most`. */
export function wholeUpTo({ text, numbers }: Reading, most: number, what: string): number {
  const value = numbers.whole(what);
  return value >= 0 && value <= most ? value : text.reject(what, String(value));
}

export function readElementType({ text, numbers }: Reading): ElementType {
  const number = numbers.whole('the type of an element');
  return ELEMENT_TYPES.get(number) ?? fail(unknownElementType(text.place, number));
}

/** A sign on the tag gives only a direction. */
export function readGroupTag(numbers: NumberReader): number {
  return Math.abs(numbers.whole('the tag of a physical group'));
}
