import type { CodeViewProps } from './codeViewProps';

/** By the name that `-l` takes. They stand apart from the targets, which are too large for the first screen. */
const TITLES = new Map([
  ['ufc', 'C++'],
  ['dolfin', 'DOLFIN'],
  ['c', 'C'],
  ['dolfinx', 'DOLFINx'],
  ['numpy', 'NumPy'],
]);

export function languageTitle(name: string): string {
  return TITLES.get(name) ?? name;
}

export function languageChoices(names: readonly string[]): { value: string; label: string }[] {
  return names.map((value) => ({ value, label: languageTitle(value) }));
}

/** How a generated file is highlighted. Monaco's C++ serves for C too. */
export function syntaxOf(fileName: string): CodeViewProps['language'] {
  return fileName.endsWith('.py') ? 'python' : 'cpp';
}
