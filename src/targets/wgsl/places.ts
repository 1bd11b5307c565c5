import { type Entry, type Index, type Kernel, OUTPUT, type Value } from '../../compiler/kernel/kernel';
import type { Structs } from './structs';
import { wgslName } from './syntax';

/** A value that is read from somewhere. */
export type Place = Exclude<Value, { kind: 'number' | 'negate' | 'binary' | 'call' }>;

/** Spells the inputs, tables, scalars and arrays of a kernel in WGSL. */
export class Places {
  /** The arrays of the loop being printed. One may share its name with an array that is declared after the loop. */
  locals: ReadonlySet<string> = new Set();
  private readonly integerTables: ReadonlySet<string>;

  constructor(
    kernel: Kernel,
    private readonly structs: Structs,
  ) {
    const tables = kernel.tables.filter(({ values }) => values instanceof Int32Array);
    this.integerTables = new Set(tables.map(({ name }) => name));
  }

  print(place: Place): string {
    switch (place.kind) {
      case 'variable':
        return wgslName(place.name);
      case 'entry':
        return this.integerTables.has(place.array) ? `f32(${this.lookUp(place)})` : this.lookUp(place);
      case 'dof':
        return `${this.input(`w${place.coefficient}`)}[${this.index(place.index)}]`;
      case 'origin':
        return `${this.input(`cell${place.cell}`)}.origin[${place.axis}]`;
      case 'offset':
        return place.node === 0
          ? '0.0'
          : `${this.input(`cell${place.cell}`)}.offsets[${place.node - 1}][${place.axis}]`;
    }
  }

  input(member: string): string {
    return `items[item].${this.structs.item.pathOf(member)}`;
  }

  private index({ offset, terms }: Index): string {
    const factor = (of: string | Entry): string => (typeof of === 'string' ? wgslName(of) : this.lookUp(of));
    const parts = terms.map(({ stride, of }) => (stride === 1 ? factor(of) : `${stride}*${factor(of)}`));
    return (offset !== 0 || parts.length === 0 ? [...parts, offset] : parts).join(' + ');
  }

  private lookUp({ array, indices }: Entry): string {
    return this.array(array) + indices.map((index) => `[${this.index(index)}]`).join('');
  }

  private array(name: string): string {
    const { tables, scratch } = this.structs;
    if (name === OUTPUT) return `${OUTPUT}[item]`;
    if (tables.has(name)) return `tables.${tables.pathOf(name)}`;
    return scratch.has(name) && !this.locals.has(name)
      ? `scratch[item].${scratch.pathOf(name)}`
      : wgslName(name);
  }
}
