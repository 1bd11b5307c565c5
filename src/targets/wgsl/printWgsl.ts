import { type Kernel, OUTPUT } from '../../compiler/kernel/kernel';
import { promoteAccumulators } from '../loops/accumulators';
import { ErrorTracking } from './errorTracking';
import { withConstantsFolded } from './foldConstants';
import { printHelpers } from './helpers/printHelpers';
import { excessOf } from './limits';
import { Places } from './places';
import { type Printers, printStage } from './printStage';
import { localWords, scheduleOf, type Stage } from './schedule';
import { type Structs, structsOf } from './structs';
import { arrayType, block, commentOf } from './syntax';
import { ValuePrinter } from './valuePrinter';

export const WORKGROUP_SIZE = 64;
export const FLOAT_BYTES = 4;

/** The buffers of group 0. A shader declares `tables` and `scratch` only if it needs them. */
export const BINDINGS = { dispatch: 0, items: 1, tables: 2, scratch: 3, tensors: 4, doubts: 5 } as const;

export interface Shader {
  readonly code: string;
  /** For each stage, the invocations that an item needs. The stages are dispatched in turn. */
  readonly lanes: readonly number[];
  /** The floats of working memory that an item needs. */
  readonly scratchSize: number;
  /** Set if the shader passes what WGSL promises to accept, as in "has too many stages". */
  readonly excess?: string;
}

/**
 * Prints a kernel as a compute shader in single precision. Given inputs in range, the shader marks in `doubts`
 * each item for which a number was undefined or out of range, or a function had too few digits.
 */
export function printWgsl(original: Kernel): Shader {
  const kernel = promoteAccumulators({ ...original, body: withConstantsFolded(original.body) });
  const tracking = new ErrorTracking(kernel.body);
  const schedule = scheduleOf(kernel, tracking);
  const { stages, scratch } = schedule;
  const structs = structsOf(kernel, schedule, tracking);
  const places = new Places(kernel, structs);
  const printers = { places, tracking, values: new ValuePrinter(kernel, places, tracking) };
  const parts = [
    ...printBuffers(kernel, structs),
    ...stages.map((stage, k) => printFunction(kernel, stage, k, printers)),
    printEntryPoint(stages),
  ];
  const code = [...parts, ...printHelpers(parts.flat())]
    .flatMap((lines) => (lines.length > 0 ? [`${lines.join('\n')}\n`] : []))
    .join('\n');
  const functionWords = stages.reduce((most, stage) => Math.max(most, localWords(stage.body, tracking)), 0);
  return {
    code,
    lanes: stages.map((stage) => stage.lanes),
    scratchSize: [...scratch].reduce((size, [name, shape]) => size + tracking.wordsOf(name, shape), 0),
    excess: excessOf(code, functionWords),
  };
}

function binding(buffer: keyof typeof BINDINGS, space: string, type: string, name: string = buffer): string {
  return `@group(0) @binding(${BINDINGS[buffer]}) var<${space}> ${name}: ${type};`;
}

function printBuffers({ outputSize }: Kernel, structs: Structs): string[][] {
  const [tables, scratch] = [structs.tables.print(), structs.scratch.print()];
  return [
    [...structs.cell.print(), ...structs.item.print(), binding('items', 'storage, read', 'array<Item>')],
    tables.length === 0 ? [] : [...tables, binding('tables', 'storage, read', 'Tables')],
    scratch.length === 0
      ? []
      : [
          commentOf('What one stage leaves for another'),
          ...scratch,
          binding('scratch', 'storage, read_write', 'array<Scratch>'),
        ],
    [binding('tensors', 'storage, read_write', `array<${arrayType([outputSize])}>`, OUTPUT)],
    [
      commentOf('Marks the items whose tensors may be wrong, and which the CPU computes again.'),
      commentOf('The functions that check ranges and errors are at the end.'),
      binding('doubts', 'storage, read_write', 'array<atomic<u32>>'),
      'var<private> doubt = false;',
    ],
  ];
}

function printFunction({ facets }: Kernel, stage: Stage, k: number, printers: Printers): string[] {
  const invocations = stage.lanes === 1 ? 'One invocation' : `${stage.lanes} invocations`;
  const body = printStage(stage, printers);
  const used = facets.map(({ name }) => name).filter((facet) => body.some((line) => line.includes(facet)));
  return [
    commentOf(`${invocations} for each ${facets.length > 0 ? 'facet' : 'cell'}`),
    ...block(`fn stage${k}(item: u32${stage.lanes > 1 ? ', lane: i32' : ''})`, [
      ...used.map((facet) => `let ${facet} = ${printers.places.input(facet)};`),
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
      'if (doubt) { atomicStore(&doubts[item], 1u); }',
    ]),
  ];
}
