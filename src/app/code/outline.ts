import type { GeneratedFile, OutlineEntry } from '../../targets/generatedFile';

/** An entry of a file's outline, in a flat list. */
export interface Stop {
  /** Its qualified name, which stays the same from one compilation to the next. */
  readonly key: string;
  readonly isMember: boolean;
  readonly entry: OutlineEntry;
}

/** Where the reader is, in terms that outlive a compilation: so many lines into a stop, or else into the file. */
export interface Place {
  readonly key?: string;
  readonly offset: number;
}

export function stopsOf(entries: readonly OutlineEntry[], parent?: string): Stop[] {
  return entries.flatMap((entry) => [
    { key: parent ? `${parent}::${entry.name}` : entry.name, isMember: parent !== undefined, entry },
    ...stopsOf(entry.children, entry.name),
  ]);
}

/** The kernel that a line is in or before; failing that, the first. */
export function kernelFrom(stops: readonly Stop[], line = 1): Stop | undefined {
  const kernels = stops.filter(({ entry }) => entry.kernel);
  return kernels.find(({ entry }) => entry.lines.last >= line) ?? kernels.at(0);
}

/** The file of a language that is shown first: the one that holds its kernels, or else the last. */
export function fileWithKernels(files: readonly GeneratedFile[]): GeneratedFile {
  return files.findLast(({ outline }) => kernelFrom(stopsOf(outline))) ?? files[files.length - 1];
}

export function placeOfLine(stops: readonly Stop[], line: number): Place {
  const stop = stops.findLast(({ entry }) => entry.lines.first <= line);
  return { key: stop?.key, offset: line - (stop?.entry.lines.first ?? 1) };
}

/** With no place yet, or one that no longer exists, it is the start of the first kernel. */
export function lineOfPlace(stops: readonly Stop[], place: Place | undefined): number {
  if (place && place.key === undefined) return 1 + place.offset;
  const lines = stops.find(({ key }) => key === place?.key)?.entry.lines;
  if (place && lines) return Math.min(lines.first + place.offset, lines.last);
  return (kernelFrom(stops) ?? stops.at(0))?.entry.lines.first ?? 1;
}

/** The lines of an entry, without the indentation that they share. */
export function textOf(file: GeneratedFile, { lines }: OutlineEntry): string {
  const own = file.text.split('\n').slice(lines.first - 1, lines.last);
  const margin = new RegExp(`^ {0,${Math.max(0, own[0].search(/\S/))}}`);
  return own.map((line) => `${line.replace(margin, '')}\n`).join('');
}
