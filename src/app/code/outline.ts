import type { GeneratedFile, OutlineEntry } from '../../targets/generatedFile';

/** An entry of a file's outline, in a flat list. */
export interface Stop {
  /** The same from one compilation to the next. */
  readonly key: string;
  /** The class that holds it. */
  readonly parent?: string;
  readonly entry: OutlineEntry;
}

export function stopsOf(entries: readonly OutlineEntry[], parent?: string): Stop[] {
  return entries.flatMap((entry) => [
    { key: `${parent ?? ''}::${entry.name}`, parent, entry },
    ...stopsOf(entry.children, entry.name),
  ]);
}

export function firstKernel(stops: readonly Stop[]): Stop | undefined {
  return stops.find((stop) => stop.entry.kernel);
}

/** The last stop that starts at or before a line. */
export function stopAt(stops: readonly Stop[], line: number): Stop | undefined {
  return stops.findLast((stop) => stop.entry.lines.first <= line);
}

/** The lines of an entry, without the indentation that they share. */
export function textOf(file: GeneratedFile, { lines }: OutlineEntry): string {
  const own = file.text.split('\n').slice(lines.first - 1, lines.last);
  const margin = new RegExp(`^ {0,${Math.max(0, own[0].search(/\S/))}}`);
  return own.map((line) => `${line.replace(margin, '')}\n`).join('');
}
