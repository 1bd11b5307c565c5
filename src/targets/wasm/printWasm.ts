import type { Kernel } from '../../compiler/kernel/kernel';
import { promoteAccumulators } from '../loops/accumulators';
import { valuesIn } from '../loops/walk';
import { printLaneFunctions } from './laneFunctions';
import { Arena, DOUBLE_BYTES, layOutMemory, type MemoryLayout } from './memoryLayout';
import { PairWriter } from './pairWriter';
import { unroll } from './unroll';

const PAGE_BYTES = 65536;

export interface WasmProgram {
  /** A module in the text format. It imports `HOST_FUNCTIONS`, and exports `memory` and `tabulate(pairCount)`. */
  readonly text: string;
  readonly layout: MemoryLayout;
  /** What the host writes into memory once. */
  readonly data: readonly { readonly address: number; readonly values: Float64Array | Int32Array }[];
}

/** Prints a kernel as WebAssembly SIMD that computes two items at once, with room for `capacity` items. */
export function printWasm(kernel: Kernel, capacity: number): WasmProgram {
  const arena = new Arena();
  const layout = layOutMemory(kernel, capacity, arena);
  const writer = new PairWriter(unroll(promoteAccumulators(kernel)), layout, arena);
  const calls = valuesIn(kernel.body).flatMap((value) => (value.kind === 'call' ? [value.name] : []));
  const text = `(module
${printLaneFunctions(calls)}
(memory (export "memory") ${Math.ceil(arena.bytes / PAGE_BYTES)})
${ARRAY_FUNCTIONS}
${printPair(kernel, layout, writer)}
(func (export "tabulate") (param $pairs i32) (local $at i32)
  loop
    local.get $at i32.load offset=${layout.pairs} local.get $at i32.load offset=${layout.pairs + 4} call $pair
    local.get $at i32.const 8 i32.add local.set $at
    local.get $pairs i32.const 1 i32.sub local.tee $pairs br_if 0
  end))`;
  const data = [
    ...kernel.tables.map(({ name, values }) => ({ address: layout.tables.get(name) as number, values })),
    ...[...writer.constants].map(([value, address]) => ({ address, values: Float64Array.of(value) })),
  ];
  return { text, layout, data };
}

function printPair({ facets }: Kernel, layout: MemoryLayout, writer: PairWriter): string {
  const offsets = (['vertices', 'tensors'] as const).flatMap((region) =>
    [0, 1].map((lane) => ({
      local: `$${region}${lane}`,
      value: `local.get ${lane} i32.const ${layout[region].size * DOUBLE_BYTES} i32.mul`,
    })),
  );
  const facetNumbers = facets.map(({ name }, side) => ({
    local: `$${name}`,
    value: `local.get 0 i32.const ${facets.length} i32.mul i32.load8_u offset=${layout.facets + side}`,
  }));
  const inputs = [...offsets, ...facetNumbers];
  return [
    '(func $pair (param i32 i32)',
    ...[...inputs.map(({ local }) => local), ...writer.integerLocals].map((local) => `(local ${local} i32)`),
    ...['$entry', ...writer.vectorLocals].map((local) => `(local ${local} v128)`),
    ...inputs.map(({ local, value }) => `${value} local.set ${local}`),
    ...writer.lines,
    ')',
  ].join('\n');
}

const advance = (local: string, bytes: number): string =>
  `local.get ${local} i32.const ${bytes} i32.add local.set ${local}`;
const REPEAT = 'local.get $count i32.const 1 i32.sub local.tee $count br_if 0';
const LANES_AND_VECTORS = '(param $lane0 i32) (param $lane1 i32) (param $count i32) (param $vectors i32)';
const NEXT_ENTRY = `${advance('$lane0', 8)} ${advance('$lane1', 8)} ${advance('$vectors', 16)} ${REPEAT}`;

/** Moving between two arrays of doubles and one of vectors, and zeroing vectors. No count is zero. */
const ARRAY_FUNCTIONS = `
(func $interleave ${LANES_AND_VECTORS}
  loop
    local.get $vectors local.get $lane1 local.get $lane0 v128.load64_zero v128.load64_lane 1 v128.store
    ${NEXT_ENTRY}
  end)
(func $separate ${LANES_AND_VECTORS}
  loop
    local.get $lane0 local.get $vectors f64.load f64.store
    local.get $lane1 local.get $vectors f64.load offset=8 f64.store
    ${NEXT_ENTRY}
  end)
(func $clear (param $vectors i32) (param $count i32)
  loop
    local.get $vectors v128.const f64x2 0 0 v128.store
    ${advance('$vectors', 16)} ${REPEAT}
  end)`;
