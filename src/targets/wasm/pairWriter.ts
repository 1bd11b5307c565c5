import { sizeOf } from '../../common/shape';
import {
  type Entry,
  type Index,
  type Kernel,
  type Loop,
  OUTPUT,
  type Statement,
  type Value,
} from '../../compiler/kernel/kernel';
import { entriesRead, entriesWritten } from '../loops/walk';
import { instructionsOf } from './laneFunctions';
import {
  type Arena,
  DOUBLE_BYTES,
  INTEGER_BYTES,
  type MemoryLayout,
  type Region,
  VECTOR_BYTES,
} from './memoryLayout';
import { RecentLoads } from './recentLoads';

const OPERATORS = { '+': 'f64x2.add', '-': 'f64x2.sub', '*': 'f64x2.mul', '/': 'f64x2.div' } as const;

/** Scalars past this many go to memory, so that the stack frame stays small. */
const MAX_LOCALS = 3000;

/** An array in memory. An entry is a vector with a lane for each item, or one number for both. */
interface Stored {
  readonly address: number;
  readonly shape: readonly number[];
  readonly entryBytes: number;
}

/**
 * Writes the instructions that compute the tensors of two items, one in each lane of every vector.
 * The locals `$vertices0` and `$tensors0` hold the offsets of the first item in those regions, and so on.
 */
export class PairWriter {
  readonly lines: string[] = [];
  readonly vectorLocals = new Set<string>();
  readonly integerLocals: string[] = [];
  /** The address of each number. Engines build a constant vector more slowly than they load one. */
  readonly constants = new Map<number, number>();
  private readonly stored = new Map<string, Stored>();
  private readonly recent = new RecentLoads(this.vectorLocals);
  private readonly indexedByVariables: ReadonlySet<string>;

  /** The kernel has been through `unroll`. */
  constructor(
    private readonly kernel: Kernel,
    private readonly layout: MemoryLayout,
    private readonly arena: Arena,
  ) {
    const read = entriesRead(kernel.body);
    const moving = [...read, ...entriesWritten(kernel.body)].filter((entry) => !isConstant(entry));
    this.indexedByVariables = new Set(moving.map((entry) => entry.array));
    for (const { name, shape, values } of kernel.tables) {
      const address = layout.tables.get(name) as number;
      this.stored.set(name, { address, shape, entryBytes: values.BYTES_PER_ELEMENT });
    }
    layout.coefficients.forEach((region, k) =>
      this.lines.push(moveLanes('$interleave', region, this.allocate(coefficientArray(k), [region.size]))),
    );
    // A tensor that is only written goes straight to its place.
    const isRead = read.some((entry) => entry.array === OUTPUT);
    const delivery = isRead
      ? moveLanes('$separate', layout.tensors, this.allocate(OUTPUT, [kernel.outputSize]))
      : '';
    kernel.body.forEach((statement) => this.statement(statement));
    this.lines.push(delivery);
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case 'define':
        this.declare(statement.name, [], false);
        return this.store({ kind: 'entry', array: statement.name, indices: [] }, statement.value);
      case 'array':
        return this.declare(statement.name, statement.shape, statement.zeroed);
      case 'store': {
        const { target, operator, value } = statement;
        return this.store(
          target,
          operator === '=' ? value : { kind: 'binary', operator: '+', left: target, right: value },
        );
      }
      case 'loop':
        return this.loop(statement);
    }
  }

  private declare(name: string, shape: readonly number[], zeroed: boolean): void {
    const size = sizeOf(shape);
    if (this.indexedByVariables.has(name) || this.vectorLocals.size + size > MAX_LOCALS) {
      const address = this.allocate(name, shape);
      if (zeroed) this.lines.push(`i32.const ${address} i32.const ${size} call $clear`);
      return;
    }
    const places = shape.reduce(
      (names, length) => names.flatMap((stem) => Array.from({ length }, (_, k) => `${stem}/${k}`)),
      [`$${name}`],
    );
    for (const local of places) {
      this.vectorLocals.add(local);
      if (zeroed) this.lines.push(`v128.const f64x2 0 0 local.set ${local}`);
    }
  }

  private allocate(name: string, shape: readonly number[]): number {
    const address = this.arena.allocate(sizeOf(shape) * VECTOR_BYTES);
    this.stored.set(name, { address, shape, entryBytes: VECTOR_BYTES });
    return address;
  }

  private loop({ variable, count, body }: Loop): void {
    this.integerLocals.push(`$${variable}`);
    this.lines.push(`i32.const 0 local.set $${variable} loop`);
    this.recent.forget();
    body.forEach((statement) => this.statement(statement));
    this.recent.forget();
    this.lines.push(`local.get $${variable} i32.const 1 i32.add local.tee $${variable}`);
    this.lines.push(`i32.const ${count} i32.ne br_if 0 end`);
  }

  private store(target: Entry, value: Value): void {
    const stored = this.stored.get(target.array);
    if (stored) {
      const [base, offset] = this.address(target, stored);
      this.lines.push(`${base} ${this.value(value)} v128.store offset=${offset}`);
      this.recent.forget(target.array);
    } else if (target.array === OUTPUT) {
      const { address, size } = this.layout.tensors;
      const [base, offset] = this.address(target, { address, shape: [size], entryBytes: DOUBLE_BYTES });
      const moved = isConstant(target) ? '' : `${base} i32.add `;
      const storeLane = (lane: number): string =>
        `local.get $tensors${lane} ${moved}local.get $entry v128.store64_lane offset=${offset} ${lane}`;
      this.lines.push(`${this.value(value)} local.set $entry ${storeLane(0)} ${storeLane(1)}`);
    } else {
      this.lines.push(`${this.value(value)} local.set ${localOf(target)}`);
    }
  }

  /** Instructions must run in the order in which this makes them, since they reuse earlier loads. */
  private value(value: Value): string {
    switch (value.kind) {
      case 'number':
        return this.number(value.value);
      case 'variable':
        return this.load({ kind: 'entry', array: value.name, indices: [] });
      case 'entry':
        return this.load(value);
      case 'dof':
        return this.load({
          kind: 'entry',
          array: coefficientArray(value.coefficient),
          indices: [value.index],
        });
      case 'origin':
        return this.coordinate(value.cell, 0, value.axis);
      case 'offset':
        return `${this.coordinate(value.cell, value.node, value.axis)} ${this.coordinate(value.cell, 0, value.axis)} f64x2.sub`;
      case 'negate':
        return `${this.value(value.operand)} f64x2.neg`;
      case 'binary':
        return `${this.value(value.left)} ${this.value(value.right)} ${OPERATORS[value.operator]}`;
      case 'call': {
        const [first, ...others] = value.operands;
        const operands = value.name === 'select' ? [...others, first] : value.operands;
        return `${operands.map((operand) => this.value(operand)).join(' ')} ${instructionsOf(value.name)}`;
      }
    }
  }

  private number(value: number): string {
    if (value === 0) return 'v128.const f64x2 0 0';
    const address = this.constants.get(value) ?? this.arena.allocate(DOUBLE_BYTES);
    this.constants.set(value, address);
    return `i32.const 0 v128.load64_splat offset=${address}`;
  }

  private coordinate(cell: number, node: number, axis: number): string {
    const { dimension, nodeCount } = this.kernel;
    const position = (cell * nodeCount + node) * dimension + axis;
    const offset = `offset=${this.layout.vertices.address + position * DOUBLE_BYTES}`;
    const load = `local.get $vertices1 local.get $vertices0 v128.load64_zero ${offset} v128.load64_lane ${offset} 1`;
    return this.recent.reuse('', load);
  }

  private load(entry: Entry): string {
    const stored = this.stored.get(entry.array);
    if (!stored) return `local.get ${localOf(entry)}`;
    const [base, offset] = this.address(entry, stored);
    const instruction = {
      [VECTOR_BYTES]: `v128.load offset=${offset}`,
      [DOUBLE_BYTES]: `v128.load64_splat offset=${offset}`,
      [INTEGER_BYTES]: `i32.load offset=${offset} f64.convert_i32_s f64x2.splat`,
    }[stored.entryBytes];
    return this.recent.reuse(entry.array, `${base} ${instruction}`);
  }

  /** Instructions for the part of an address that varies, and the part that does not. */
  private address(entry: Entry, { address, shape, entryBytes }: Stored): [string, number] {
    const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)) * entryBytes);
    const offset = entry.indices.reduce((sum, index, axis) => sum + strides[axis] * index.offset, address);
    const terms = entry.indices.flatMap((index, axis) =>
      index.terms.map(({ stride, of }) => ({ stride: stride * strides[axis], of })),
    );
    if (terms.length === 0) return ['i32.const 0', offset];
    // Outer loops first, so that the engine can hoist their part of the sum.
    const depth = ({ of }: Index['terms'][number]): number =>
      typeof of === 'string' ? this.integerLocals.lastIndexOf(`$${of}`) : this.integerLocals.length;
    const sum = terms
      .toSorted((a, b) => depth(a) - depth(b))
      .map(({ stride, of }, k) => `${this.integer(of)} i32.const ${stride} i32.mul${k > 0 ? ' i32.add' : ''}`)
      .join(' ');
    // Both parts are unsigned, so if either might be negative they are added first.
    const unsigned = offset >= 0 && terms.every(({ stride, of }) => stride > 0 && typeof of === 'string');
    return unsigned ? [sum, offset] : [`${sum} i32.const ${offset} i32.add`, 0];
  }

  private integer(of: string | Entry): string {
    if (typeof of === 'string') return `local.get $${of}`;
    const [base, offset] = this.address(of, this.stored.get(of.array) as Stored);
    return `${base} i32.load offset=${offset}`;
  }
}

/** A name that no array of a kernel has. */
function coefficientArray(k: number): string {
  return `w[${k}]`;
}

/** Moves data between the places of the two items in a region and an array of vectors. */
function moveLanes(mover: '$interleave' | '$separate', { address, size }: Region, vectors: number): string {
  const lane = (k: number): string =>
    `local.get ${k} i32.const ${size * DOUBLE_BYTES} i32.mul i32.const ${address} i32.add`;
  return `${lane(0)} ${lane(1)} i32.const ${size} i32.const ${vectors} call ${mover}`;
}

function isConstant(entry: Entry): boolean {
  return entry.indices.every((index) => index.terms.length === 0);
}

function localOf(entry: Entry): string {
  return [`$${entry.array}`, ...entry.indices.map((index) => index.offset)].join('/');
}
