import { tablesTooLarge } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { Table } from './kernel';

/** The names and tables of a kernel under construction. */
export class Declarations {
  readonly tables: Table[] = [];
  private readonly uses = new Map<string, number>();
  private entries = 0;

  /** The wanted name or, if that is taken, one like it. */
  name(wanted: string): string {
    const earlier = this.uses.get(wanted) ?? 0;
    this.uses.set(wanted, earlier + 1);
    return earlier ? this.name(`${wanted}_${earlier + 1}`) : wanted;
  }

  /** The next of `prefix0`, `prefix1` and so on. */
  numbered(prefix: string): string {
    const count = this.uses.get(`${prefix}#`) ?? 0;
    this.uses.set(`${prefix}#`, count + 1);
    return this.name(`${prefix}${count}`);
  }

  /** Declares a table, unless an equal one exists, and returns the name to use. */
  table(table: Table): string {
    const equal = this.tables.find((other) => haveEqualContent(table, other));
    if (equal) return equal.name;
    this.entries += table.values.length;
    if (this.entries > LIMITS.tableEntries) fail(tablesTooLarge(LIMITS.tableEntries));
    const name = this.name(table.name);
    this.tables.push({ ...table, name });
    return name;
  }
}

function haveEqualContent(a: Table, b: Table): boolean {
  if (a.values.constructor !== b.values.constructor || String(a.shape) !== String(b.shape)) return false;
  for (let k = 0; k < a.values.length; k++) if (a.values[k] !== b.values[k]) return false;
  return true;
}
