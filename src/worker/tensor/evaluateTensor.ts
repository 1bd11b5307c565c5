import { tensorNotFinite } from '../../diagnostics/catalogue/runtime';
import { CompileError, fail } from '../../diagnostics/diagnostic';
import { copyItems } from '../../runtime/batch';
import type { DeviceChoice } from '../../runtime/evaluator';
import { tensorDifference } from '../../runtime/tensorDifference';
import { axisOf } from './axes';
import { CoefficientError, itemOf } from './inputs';
import { matrixFacts } from './matrixFacts';
import type { Axis, Evaluation, Obstacle, Query } from './protocol';
import { type Selected, selectIntegral } from './selectIntegral';

/** Less than this part of the largest entry of its block is rounding. */
const ROUNDING = 1e-13;

export async function evaluateTensor(query: Query, device: DeviceChoice): Promise<Evaluation | Obstacle> {
  try {
    return await evaluate(query, device);
  } catch (error) {
    if (error instanceof CoefficientError) return { message: error.message, coefficient: error.position };
    if (error instanceof CompileError) return { message: error.message };
    throw error;
  }
}

async function evaluate(query: Query, device: DeviceChoice): Promise<Evaluation> {
  const selected = selectIntegral(query.selection) as Selected;
  const { form, evaluator } = selected;
  const item = itemOf(selected, query);
  const reference = evaluator.tabulate(item);
  if (!reference.every(Number.isFinite)) fail(tensorNotFinite());
  const axes = form.arguments.map((argument) => axisOf(argument, query.cells.length));

  const values = new Float64Array(reference.length);
  const report = await evaluator.run(
    { count: 1, fill: (chunk) => copyItems(chunk, item, 0), consume: (tensors) => values.set(tensors) },
    { device },
  );
  const isSquare = axes.length === 2 && axes[0].dofs.length === axes[1].dofs.length;
  const byDefault = query.selection.pointsPerAxis
    ? selectIntegral({ ...query.selection, pointsPerAxis: null })
    : undefined;
  return {
    axes,
    values: report.device === 'cpu' ? withoutRounding(values, axes) : values,
    report,
    facts: isSquare ? matrixFacts(reference, axes[0].dofs.length) : undefined,
    ruleError: byDefault && tensorDifference(reference, byDefault.evaluator.tabulate(item)),
    deviceError: report.device === 'gpu' ? tensorDifference(values, reference) : undefined,
  };
}

/** Zeroes what is only rounding, block by block, since on a small cell the blocks are of very different sizes. */
function withoutRounding(values: Float64Array, axes: readonly Axis[]): Float64Array {
  const blockOfEntry = axes.reduce((outer, { dofs, blocks }) => {
    const blockOfDof = blocks.flatMap(({ size }, block) => Array<number>(size).fill(block));
    return new Int32Array(outer.length * dofs.length).map(
      (_, k) => outer[Math.floor(k / dofs.length)] * blocks.length + blockOfDof[k % dofs.length],
    );
  }, new Int32Array(1));
  const largest = new Float64Array(blockOfEntry[values.length - 1] + 1);
  blockOfEntry.forEach((block, k) => (largest[block] = Math.max(largest[block], Math.abs(values[k]))));
  return values.map((entry, k) => (Math.abs(entry) > ROUNDING * largest[blockOfEntry[k]] ? entry : 0));
}
