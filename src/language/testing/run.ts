import type { Diagnostic, Dialect } from '../../diagnostics/diagnostic';
import { EXAMPLE_SETTING } from '../help/entries';
import { ProgramError } from '../program';
import { runProgram } from '../runProgram';

/** The declarations of the help's examples, then some lines, with an element to compile if they name no form. */
export function inSetting(lines: string, dialect: Dialect = 'form'): string {
  return `${EXAMPLE_SETTING[dialect]}element = V\n${lines}`;
}

export function printedBy(lines: string, dialect: Dialect = 'form'): string {
  return runProgram(inSetting(lines, dialect), dialect).printed;
}

/** The error of a source or, if it runs, its first warning. */
export function diagnosticOf(source: string, dialect: Dialect = 'form'): Diagnostic | undefined {
  try {
    return runProgram(source, dialect).warnings[0];
  } catch (error) {
    if (error instanceof ProgramError) return error.diagnostic;
    throw error;
  }
}

export function withFirstFix(source: string, diagnostic: Diagnostic | undefined): string {
  const fix = diagnostic?.fixes?.[0];
  if (!fix) throw new Error(`There is no fix for: ${diagnostic?.message}`);
  return source.slice(0, fix.span.start) + fix.replacement + source.slice(fix.span.end);
}
