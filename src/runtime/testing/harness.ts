/** What the browser tests and the benchmark call in a worker, where WebGPU is real. */
import type { CompiledIntegral } from '../../compiler/compiledForm';
import { kernelCost } from '../../compiler/kernel/cost';
import { compileForm } from '../../compiler/compileForm';
import type { Kernel } from '../../compiler/kernel/kernel';
import { DEFAULT_KERNEL_OPTIONS } from '../../compiler/options';
import { lowerSource } from '../../driver/lowerSource';
import { type Batch, copyItems } from '../batch';
import { distortedCopies } from '../distortedCopies';
import type { IntegralEvaluator, RunOptions } from '../evaluator';
import { acquireGpu } from '../gpu/gpuDevice';
import { GpuEngine } from '../gpu/gpuEngine';
import { GpuProgram } from '../gpu/gpuProgram';
import { KernelEvaluator } from '../kernelEvaluator';
import { tensorDifference } from '../tensorDifference';
import { evaluatorsOf } from './evaluatorsOf';
import { type Placement, randomBatch, type Subject } from './randomBatch';
import { randomKernel } from './randomKernel';
import type { SampleForm } from './sampleForms';

interface Trial extends Placement, Pick<RunOptions, 'device'> {
  count: number;
  /** Destroys the device once a chunk has been taken. */
  loseDevice?: boolean;
  /** The dofs of every coefficient, for each item in turn. */
  dofs?: number[][];
}

/** Runs a batch as a job, and compares its tensors with those of the CPU. */
async function compare(
  evaluator: IntegralEvaluator & Subject,
  { count, device = 'gpu', loseDevice, dofs, ...placement }: Trial,
) {
  const { kernel, kind } = evaluator.integral;
  const batch = randomBatch(evaluator, count, placement);
  if (dofs) batch.coefficients.forEach((array) => array.set(dofs.flat()));
  const tensors = new Float64Array(count * kernel.outputSize).fill(NaN);
  const doomed = loseDevice ? (await acquireGpu()).device : undefined;
  const chunks: number[] = [];
  const report = await evaluator.run(
    {
      count,
      fill: (chunk, start) => copyItems(chunk, batch, start),
      consume(values, start, items) {
        chunks.push(items);
        tensors.set(values, start * kernel.outputSize);
        doomed?.destroy();
      },
    },
    { device },
  );
  return {
    ...report,
    kind,
    chunks,
    notFinite: tensors.filter((value) => !Number.isFinite(value)).length,
    error: tensorDifference(tensors, evaluator.tabulate(batch), kernel.outputSize),
  };
}

/** A random kernel, after so many tables that it does not read. */
function compareKernel(seed: number, spareTables = 0) {
  const random = randomKernel(seed);
  const spare = Array.from({ length: spareTables }, (_, k) => ({
    name: `spare${k}`,
    description: 'Not read',
    shape: [1],
    values: Float64Array.of(k),
  }));
  const kernel: Kernel = { ...random, tables: [...spare, ...random.tables] };
  return compare(
    new KernelEvaluator({ kernel, cost: kernelCost(kernel) } as CompiledIntegral, () => kernel),
    { count: 70 },
  );
}

async function compareForms(sample: Omit<SampleForm, 'name'>, trial: Trial) {
  const results = [];
  for (const evaluator of evaluatorsOf(sample)) results.push(await compare(evaluator, trial));
  return results;
}

/** The integral of an expression in f and g over the unit interval, where f and g are constant. */
export interface Integrand {
  expression: string;
  /** Of f and g. With 0 the expression is computed once for a cell, and otherwise at quadrature points. */
  degree?: 0 | 1;
  /** The values of f and g, for each item. */
  points: number[][];
}

function sourceOf({ expression, degree = 0 }: Integrand): string {
  return `V = FiniteElement("DG", interval, ${degree})
f, g = Coefficient(V), Coefficient(V)
M = (${expression})*dx(degree=${2 * degree})`;
}

function fillWith({ points }: Integrand, names: string[], chunk: Batch, start: number): void {
  chunk.vertices.forEach((_, k) => (chunk.vertices[k] = k % 2));
  chunk.coefficients.forEach((dofs, k) => {
    const size = dofs.length / chunk.count;
    dofs.forEach((_, dof) => (dofs[dof] = points[start + Math.floor(dof / size)]['fg'.indexOf(names[k])]));
  });
}

const coefficientNames = (source: string) =>
  lowerSource(source, 'ufl').forms[0].coefficients.map(({ name }) => name);

/** What the shader alone gives for each point, or null where it doubts. */
async function shaderValues(integrand: Integrand) {
  const source = sourceOf(integrand);
  const [form] = lowerSource(source, 'ufl').forms;
  const [{ kernel }] = compileForm(form, DEFAULT_KERNEL_OPTIONS, 'gpu').integrals;
  const { length } = integrand.points;
  const engine = await GpuEngine.create(new GpuProgram(kernel), await acquireGpu(), length);
  const chunk = engine.chunk(length);
  fillWith(integrand, coefficientNames(source), chunk, 0);
  const { tensors, doubts } = await engine.evaluate(chunk);
  const values = Array.from(tensors, (value, k) => (doubts[k] ? null : value));
  engine.release();
  return values;
}

/** What a user gets who asks for the GPU. */
async function valuesOnGpu(integrand: Integrand) {
  const source = sourceOf(integrand);
  const [[evaluator], names] = [evaluatorsOf({ source, dialect: 'ufl' }), coefficientNames(source)];
  const values: number[] = [];
  const report = await evaluator.run(
    {
      count: integrand.points.length,
      fill: (chunk, start) => fillWith(integrand, names, chunk, start),
      consume: (tensors) => void values.push(...tensors),
    },
    { device: 'gpu' },
  );
  return { ...report, values };
}

/** Times the first integral of a source on the GPU: up to the first tensor, and then on ever more cells. */
async function timeGpu(source: string, seconds: number) {
  const [evaluator] = evaluatorsOf({ source, dialect: 'form' });
  const { kernel } = evaluator.integral;
  const fill = distortedCopies(randomBatch(evaluator, 1), kernel.dimension);
  const run = (count: number) => evaluator.run({ count, fill, consume: () => {} }, { device: 'gpu' });
  await acquireGpu();
  const started = performance.now();
  let [count, report] = [1, await run(1)];
  const setUpSeconds = (performance.now() - started) / 1000;
  while (report.seconds < seconds) report = await run((count *= 4));
  return { ...report, setUpSeconds, rate: count / report.seconds };
}

export const harness = { compareKernel, compareForms, shaderValues, valuesOnGpu, timeGpu };
Object.assign(globalThis, { harness });
