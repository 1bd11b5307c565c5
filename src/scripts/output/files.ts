/** The files that a script writes. */

import { fileOutsideOutput, writtenAs } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import type { Given } from '../../language/python/builtin';
import type { Context, Value } from '../../language/python/protocol';
import { str } from '../../language/python/text';
import { nounOf } from '../../language/python/value';
import { FeFunction } from '../../solver/api';
import { vtuOf } from '../../solver/output/vtu';
import { fieldsOf } from '../../solver/spaces/parts';
import { FunctionObject, type Known, lagrangeSpace } from '../model/coefficients';
import { Markers, MeshObject } from '../model/meshes';
import { refuse } from '../python/objects';
import { scriptOf } from '../script';

export function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\p{C}/gu, '?');
}

/** The folders and the name of a file within the output folder, and its extension apart. */
export function readFileName(given: Given, parameter: string): { stem: string; extension: string } {
  const name = str(given.context, given.value(parameter));
  const parts = name.split(/[/\\]/).filter((part, k) => part !== '.' && (part !== '' || k === 0));
  if (parts.length === 0 || parts.some((part) => /^\.|^$|[:\p{C}]/u.test(part)))
    fail(fileOutsideOutput(name));
  const [, stem, extension = ''] = /^(.*?)(?:\.([A-Za-z]\w*))?$/s.exec(parts.join('/')) as string[];
  return { stem, extension: extension.toLowerCase() };
}

export function nameOf(context: Context, known: Known): string {
  return known.name ?? scriptOf(context).names.get(known) ?? 'f';
}

/** What stands for a function, a mesh or the markers of cells in a file or a plot. */
export function shownAs(context: Context, value: Value): { f: FeFunction; name: string } {
  if (value instanceof FunctionObject) return { f: value.f, name: nameOf(context, value) };
  const owner = value instanceof Markers ? value.owner : value;
  if (!(owner instanceof MeshObject)) refuse(`Writing or plotting ${nounOf(value)}`);
  const f = new FeFunction(lagrangeSpace(owner.mesh, 0, []));
  if (value instanceof Markers) f.vector.set(value.onCells());
  return { f, name: value instanceof Markers ? 'markers' : 'mesh' };
}

/** A `.pvd` file, and a VTU file for each thing that is written. Other formats are written as this one too. */
export class Series {
  private readonly stem: string;
  private readonly entries: string[] = [];
  private last?: { time: number; part: number };

  constructor(given: Given, parameter: string) {
    const { stem, extension } = readFileName(given, parameter);
    if (extension !== 'pvd')
      scriptOf(given.context).note(
        writtenAs(extension ? `A \`.${extension}\` file` : 'A time series', '`.pvd` and `.vtu` files'),
      );
    this.stem = stem;
  }

  write(context: Context, value: Value, time = this.entries.length): void {
    const [{ onFile }, { f, name }] = [scriptOf(context).options, shownAs(context, value)];
    if (!onFile) return;
    const fields = fieldsOf(f.space.element).map((part, k, all) => ({
      ...part,
      name: all.length > 1 ? `${name}_${k}` : name,
    }));
    const piece = `${this.stem}${String(this.entries.length).padStart(6, '0')}.vtu`;
    onFile({ name: piece, text: [...vtuOf(f.current(), fields, 'Written by FFC Playground')].join('') });
    this.last = { time, part: this.last?.time === time ? this.last.part + 1 : 0 };
    this.entries.push(
      `<DataSet timestep="${time}" part="${this.last.part}" file="${escaped(piece.replace(/.*\//, ''))}"/>\n`,
    );
    onFile({
      name: `${this.stem}.pvd`,
      text: `<?xml version="1.0"?>\n<VTKFile type="Collection" version="0.1">\n<Collection>\n${this.entries.join('')}</Collection>\n</VTKFile>\n`,
    });
  }
}
