import { type Kernel, OUTPUT, type Table } from '../../compiler/kernel/kernel';
import { promoteAccumulators } from '../loops/accumulators';
import { sizeOf } from '../loops/walk';
import { BodyPrinter } from './bodyPrinter';
import { printHelpers } from './helpers';
import { type Schedule, scheduleOf, WORKGROUP_SIZE } from './schedule';
import { arrayType, commentOf, wgslName } from './syntax';
import { ValuePrinter } from './valuePrinter';

/** The storage buffers of group 0. A shader declares the last two only if it needs them. */
export const BINDINGS = { items: 0, tensors: 1, tables: 2, scratch: 3 } as const;

export interface Shader {
  readonly code: string;
  /** Every buffer has room for whole workgroups, so no invocation tests whether its item exists. */
  readonly itemsPerWorkgroup: number;
  /** The floats of working memory that an item needs. */
  readonly scratchSize: number;
}

/** Prints a kernel as a compute shader in single precision. */
export function printWgsl(original: Kernel): Shader {
  const kernel = promoteAccumulators(original);
  const schedule = scheduleOf(kernel);
  const values = new ValuePrinter(kernel.tables);
  const body = new BodyPrinter(schedule, values, kernel.body).lines;
  const scratch = schedule.arrays.filter(({ home }) => home === 'scratch');
  const code = [
    ...printInputs(kernel),
    ...printTables(kernel.tables),
    binding('tensors', 'read_write', OUTPUT, `array<${arrayType([kernel.outputSize])}>`),
    '',
    ...printScratch(scratch),
    ...printWorkgroupArrays(schedule),
    ...printHelpers(values.called),
    ...printOpening(kernel, schedule),
    ...body,
    '}',
    '',
  ].join('\n');
  const scratchSize = scratch.reduce((size, { shape }) => size + sizeOf(shape), 0);
  return { code, itemsPerWorkgroup: schedule.itemsPerWorkgroup, scratchSize };
}

function binding(buffer: keyof typeof BINDINGS, access: string, name: string, type: string): string {
  return `@group(0) @binding(${BINDINGS[buffer]}) var<storage, ${access}> ${name}: ${type};`;
}

function printInputs({ dimension, cellCount, facets, coefficientSizes }: Kernel): string[] {
  return [
    'struct Cell {',
    `  origin: ${arrayType([dimension])},`,
    '  // The other vertices less the origin, subtracted in double precision',
    `  edges: ${arrayType([dimension, dimension])},`,
    '}',
    'struct Item {',
    ...Array.from({ length: cellCount }, (_, cell) => `  cell${cell}: Cell,`),
    ...facets.map((facet) => `  ${facet}: i32,`),
    ...coefficientSizes.map((size, k) => `  w${k}: ${arrayType([size])},`),
    '}',
    binding('items', 'read', 'items', 'array<Item>'),
    '',
  ];
}

function printTables(tables: readonly Table[]): string[] {
  if (tables.length === 0) return [];
  const members = tables.flatMap(({ name, description, shape, values }) => [
    `  ${commentOf(description)}`,
    `  ${wgslName(name)}: ${arrayType(shape, values instanceof Int32Array ? 'i32' : 'f32')},`,
  ]);
  return ['struct Tables {', ...members, '}', binding('tables', 'read', 'tables', 'Tables'), ''];
}

function printScratch(arrays: Schedule['arrays']): string[] {
  if (arrays.length === 0) return [];
  return [
    '// Working arrays too large for faster memory',
    'struct Scratch {',
    ...arrays.map(({ name, shape }) => `  ${wgslName(name)}: ${arrayType(shape)},`),
    '}',
    binding('scratch', 'read_write', 'scratch', 'array<Scratch>'),
    '',
  ];
}

function printWorkgroupArrays({ arrays, itemsPerWorkgroup }: Schedule): string[] {
  const slots = itemsPerWorkgroup > 1 ? [itemsPerWorkgroup] : [];
  const lines = arrays
    .filter(({ home }) => home === 'workgroup')
    .map(({ name, shape }) => `var<workgroup> ${wgslName(name)}: ${arrayType([...slots, ...shape])};`);
  return lines.length > 0 ? [...lines, ''] : [];
}

function printOpening({ facets }: Kernel, { lanes, itemsPerWorkgroup }: Schedule): string[] {
  const noun = facets.length > 0 ? 'facet' : 'cell';
  const position =
    lanes === 1
      ? [`let item = group.x*${WORKGROUP_SIZE} + thread;`]
      : itemsPerWorkgroup === 1
        ? ['let item = group.x;', 'let lane = i32(thread);']
        : [
            `let slot = thread / ${lanes};`,
            `let item = group.x*${itemsPerWorkgroup} + slot;`,
            `let lane = i32(thread % ${lanes});`,
          ];
  return [
    lanes === 1
      ? `// One invocation for each ${noun}`
      : `// ${lanes} invocations share the work of each ${noun}`,
    `@compute @workgroup_size(${WORKGROUP_SIZE})`,
    'fn tabulate_tensor(@builtin(workgroup_id) group: vec3u, @builtin(local_invocation_index) thread: u32) {',
    ...[...position, ...facets.map((facet) => `let ${facet} = items[item].${facet};`)].map(
      (line) => `  ${line}`,
    ),
  ];
}
