import compile from 'watr/compile';

/** The kernels work on tiles of this many rows and columns, and so may pass the end of a block by less. */
export const TILE = 4;
const PAGE_BYTES = 65536;
const KEPT_ENTRIES = 4_000_000;

/**
 * C −= A·B, where C has `rows` and `columns`, and A has `depth` ≥ 1 columns. All three are blocks of one
 * column-major array whose columns are `stride` apart, and each is given by the index of its first entry.
 */
type Update = (
  c: number,
  a: number,
  b: number,
  rows: number,
  columns: number,
  depth: number,
  stride: number,
) => void;

/** Dense matrix products in WebAssembly SIMD, with the memory that they work in. */
export class DenseKernels {
  /** For blocks of any width. */
  readonly updateBlock: Update;
  /** For a single column, whose neighbours it leaves alone. */
  readonly updateColumn: Update;
  private readonly memory: WebAssembly.Memory;
  private view: Float64Array;

  /** The memory holds nothing between factorisations, so they share it, unless a large one has made it grow. */
  static shared(): DenseKernels {
    if (!spare || spare.view.length > KEPT_ENTRIES) spare = new DenseKernels();
    return spare;
  }

  private constructor() {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(compile(SOURCE) as BufferSource));
    this.updateBlock = exports.updateBlock as Update;
    this.updateColumn = exports.updateColumn as Update;
    this.memory = exports.memory as WebAssembly.Memory;
    this.view = new Float64Array(this.memory.buffer);
  }

  /** The memory, with its first `length` entries zero. It replaces any that was given out before. */
  zeroed(length: number): Float64Array {
    if (length > this.view.length) {
      this.memory.grow(Math.ceil((8 * (1.25 * length - this.view.length)) / PAGE_BYTES));
      this.view = new Float64Array(this.memory.buffer);
    }
    return this.view.fill(0, 0, length);
  }
}

let spare: DenseKernels | undefined;

const get = (name: string): string => `(local.get $${name})`;
const add = (name: string, amount: string): string => `(local.set $${name} (i32.add ${get(name)} ${amount}))`;
const constant = (value: number): string => `(i32.const ${value})`;
const toBytes = (name: string): string => `(local.set $${name} (i32.shl ${get(name)} ${constant(3)}))`;

/** A function of type `Update` that keeps a tile of C, `width` columns wide, in registers. */
function updateFunction(name: string, width: number): string {
  const eachColumn = (text: (j: number) => string): string =>
    Array.from({ length: width }, (_, j) => text(j)).join('\n');
  const eachHalf = (text: (half: number) => string): string => `${text(0)} ${text(1)}`;
  const eachPair = (text: (sum: string, half: number, j: number) => string): string =>
    eachColumn((j) => eachHalf((half) => text(`$sum${half}_${j}`, half, j)));
  const inColumn = (pointer: string, j: number): string =>
    `(i32.add ${pointer} (i32.mul ${get('stride')} ${constant(j)}))`;
  const tileOfC = `(i32.add ${get('c')} ${get('row')})`;
  const multiplyAdd = (half: number, j: number): string =>
    `(local.set $sum${half}_${j} (f64x2.add ${get(`sum${half}_${j}`)} (f64x2.mul ${get(`a${half}`)} ${get('factor')})))`;
  return `(func (export "${name}")
    ${['c', 'a', 'b', 'rows', 'columns', 'depth', 'stride'].map((parameter) => `(param $${parameter} i32)`).join(' ')}
    (local $row i32) (local $inA i32) (local $inB i32) (local $endOfB i32)
    (local $a0 v128) (local $a1 v128) (local $factor v128) ${eachPair((sum) => `(local ${sum} v128)`)}
    ${['c', 'a', 'b', 'rows', 'depth', 'stride'].map(toBytes).join('\n')}
    (loop $overColumns
      (local.set $row ${constant(0)})
      (local.set $endOfB (i32.add ${get('b')} ${get('depth')}))
      (loop $overRows
        ${eachPair((sum) => `(local.set ${sum} (v128.const f64x2 0 0))`)}
        (local.set $inA (i32.add ${get('a')} ${get('row')}))
        (local.set $inB ${get('b')})
        (loop $overDepth
          ${eachHalf((half) => `(local.set $a${half} (v128.load offset=${16 * half} ${get('inA')}))`)}
          ${eachColumn(
            (j) => `(local.set $factor (v128.load64_splat ${inColumn(get('inB'), j)}))
              ${eachHalf((half) => multiplyAdd(half, j))}`,
          )}
          ${add('inA', get('stride'))}
          ${add('inB', constant(8))}
          (br_if $overDepth (i32.lt_u ${get('inB')} ${get('endOfB')})))
        ${eachPair(
          (sum, half, j) => `(v128.store offset=${16 * half} ${inColumn(tileOfC, j)}
            (f64x2.sub (v128.load offset=${16 * half} ${inColumn(tileOfC, j)}) (local.get ${sum})))`,
        )}
        ${add('row', constant(8 * TILE))}
        (br_if $overRows (i32.lt_u ${get('row')} ${get('rows')})))
      (local.set $c ${inColumn(get('c'), width)})
      (local.set $b ${inColumn(get('b'), width)})
      ${add('columns', constant(-width))}
      (br_if $overColumns (i32.gt_s ${get('columns')} ${constant(0)}))))`;
}

const SOURCE = `(module
  (memory (export "memory") 1)
  ${updateFunction('updateBlock', TILE)}
  ${updateFunction('updateColumn', 1)})`;
