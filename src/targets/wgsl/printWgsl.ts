import { sizeOf } from '../../common/shape';
import { type Kernel, OUTPUT, type Table } from '../../compiler/kernel/kernel';
import { promoteAccumulators } from '../loops/accumulators';
import { printHelpers } from './helpers';
import { printStage } from './printStage';
import { type Schedule, scheduleOf, type Stage } from './schedule';
import { arrayType, block, commentOf, wgslName } from './syntax';
import { ValuePrinter } from './valuePrinter';

export const WORKGROUP_SIZE = 64;
export const FLOAT_BYTES = 4;

/** The buffers of group 0. A shader declares `tables` and `scratch` only if it needs them. */
export const BINDINGS = { dispatch: 0, items: 1, tables: 2, scratch: 3, tensors: 4 } as const;

export interface Shader {
  readonly code: string;
  /** For each stage, the invocations that an item needs. The stages are dispatched in turn. */
  readonly lanes: readonly number[];
  /** The floats of working memory that an item needs. */
  readonly scratchSize: number;
}

/** Prints a kernel as a compute shader in single precision. */
export function printWgsl(original: Kernel): Shader {
  const kernel = promoteAccumulators(original);
  const { stages, scratch } = scheduleOf(kernel);
  const values = new ValuePrinter(kernel.tables, scratch.keys());
  const functions = stages.map((stage, k) => printFunction(kernel, stage, k, values));
  const parts = [
    printInputs(kernel),
    printTables(kernel.tables),
    printScratch(scratch),
    [binding('tensors', 'storage, read_write', `array<${arrayType([kernel.outputSize])}>`, OUTPUT)],
    ...functions,
    ...printHelpers(values.called),
    printEntryPoint(stages),
  ];
  return {
    code: parts.flatMap((lines) => (lines.length > 0 ? [`${lines.join('\n')}\n`] : [])).join('\n'),
    lanes: stages.map((stage) => stage.lanes),
    scratchSize: [...scratch.values()].reduce((size, shape) => size + sizeOf(shape), 0),
  };
}

function binding(buffer: keyof typeof BINDINGS, space: string, type: string, name: string = buffer): string {
  return `@group(0) @binding(${BINDINGS[buffer]}) var<${space}> ${name}: ${type};`;
}

function printInputs({ dimension, cellCount, facets, coefficientSizes }: Kernel): string[] {
  return [
    ...block('struct Cell', [
      `origin: ${arrayType([dimension])},`,
      commentOf('The other vertices less the origin, subtracted in double precision'),
      `edges: ${arrayType([dimension, dimension])},`,
    ]),
    ...block('struct Item', [
      ...Array.from({ length: cellCount }, (_, cell) => `cell${cell}: Cell,`),
      ...facets.map((facet) => `${facet}: i32,`),
      ...coefficientSizes.map((size, k) => `w${k}: ${arrayType([size])},`),
    ]),
    binding('items', 'storage, read', 'array<Item>'),
  ];
}

function printTables(tables: readonly Table[]): string[] {
  if (tables.length === 0) return [];
  const members = tables.flatMap(({ name, description, shape, values }) => [
    commentOf(description),
    `${wgslName(name)}: ${arrayType(shape, values instanceof Int32Array ? 'i32' : 'f32')},`,
  ]);
  return [...block('struct Tables', members), binding('tables', 'storage, read', 'Tables')];
}

function printScratch(scratch: Schedule['scratch']): string[] {
  if (scratch.size === 0) return [];
  const members = [...scratch].map(([name, shape]) => `${wgslName(name)}: ${arrayType(shape)},`);
  return [
    commentOf('What one stage leaves for another'),
    ...block('struct Scratch', members),
    binding('scratch', 'storage, read_write', 'array<Scratch>'),
  ];
}

function printFunction({ facets }: Kernel, stage: Stage, k: number, values: ValuePrinter): string[] {
  const invocations = stage.lanes === 1 ? 'One invocation' : `${stage.lanes} invocations`;
  const body = printStage(stage, values);
  const used = facets.filter((facet) => body.some((line) => line.includes(facet)));
  return [
    commentOf(`${invocations} for each ${facets.length > 0 ? 'facet' : 'cell'}`),
    ...block(`fn stage${k}(item: u32${stage.lanes > 1 ? ', lane: i32' : ''})`, [
      ...used.map((facet) => `let ${facet} = items[item].${facet};`),
      ...body,
    ]),
  ];
}

/** One entry point for all stages, so that there is one pipeline to compile. */
function printEntryPoint(stages: readonly Stage[]): string[] {
  const cases = stages.map(({ lanes }, k) => `case ${k}: { stage${k}(item${lanes > 1 ? ', lane' : ''}); }`);
  return [
    'struct Dispatch { stage: u32, lanes: u32, items: u32 }',
    binding('dispatch', 'uniform', 'Dispatch'),
    '',
    commentOf('Dispatched once for each stage, in turn'),
    `@compute @workgroup_size(${WORKGROUP_SIZE})`,
    ...block('fn tabulate_tensor(@builtin(global_invocation_id) id: vec3u)', [
      'let item = id.x / dispatch.lanes;',
      'let lane = i32(id.x % dispatch.lanes);',
      'if (item >= dispatch.items) { return; }',
      ...block('switch dispatch.stage', [...cases, 'default: {}']),
    ]),
  ];
}
