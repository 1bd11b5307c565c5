import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entry, literal, plus, store, variable } from '../compiler/kernel/build';
import type { Kernel, Statement } from '../compiler/kernel/kernel';
import { runKernel } from '../compiler/testing/runKernel';
import { copyItems } from './batch';
import { CpuEngine } from './cpuEngine';
import { tensorDifference } from './tensorDifference';
import { evaluatorsOf } from './testing/evaluatorsOf';
import { kernelInput, randomBatch } from './testing/randomBatch';
import { randomKernel } from './testing/randomKernel';
import { FORMS_ON_OTHER_DOMAINS } from './testing/sampleForms';

function evaluate(kernel: Kernel, count: number) {
  const [engine, batch] = [new CpuEngine(kernel), randomBatch({ integral: { kernel } }, count)];
  const chunk = engine.chunk(count);
  copyItems(chunk, batch, 0);
  return { batch, tensors: engine.evaluate(chunk) };
}

test('any kernel gives what the reference interpreter does', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 7 }), (seed, count) => {
      const kernel = randomKernel(seed);
      const { batch, tensors } = evaluate(kernel, count);
      const expected = [...Array(count).keys()].flatMap((k) =>
        runKernel(kernel, kernelInput(kernel, batch, k)),
      );
      expect(tensorDifference(tensors, Float64Array.from(expected), kernel.outputSize)).toBeLessThan(1e-14);
    }),
    { seed: 5, numRuns: 80 },
  );
});

test.each(FORMS_ON_OTHER_DOMAINS)('$name gives what the reference interpreter does', (sample) => {
  for (const evaluator of evaluatorsOf(sample)) {
    const { kernel, kind } = evaluator.integral;
    const batch = randomBatch(evaluator, 7);
    const expected = [...Array(7).keys()].flatMap((k) => runKernel(kernel, kernelInput(kernel, batch, k)));
    const difference = tensorDifference(
      evaluator.tabulate(batch),
      Float64Array.from(expected),
      kernel.outputSize,
    );
    expect(difference, kind).toBeLessThan(1e-13);
  }
});

test('a kernel may have more scalars than a function may have locals', () => {
  const steps = Array.from({ length: 51_000 }, (_, k): Statement => ({
    kind: 'define',
    name: `s${k + 1}`,
    value: plus(variable(`s${k}`), literal(1)),
  }));
  const body: Statement[] = [
    { kind: 'define', name: 's0', value: literal(0.5) },
    ...steps,
    store(entry('A', 0), '=', variable(`s${steps.length}`)),
  ];
  const kernel: Kernel = {
    outputSize: 1,
    dimension: 1,
    nodeCount: 2,
    cellCount: 1,
    facets: [],
    coefficientSizes: [],
    tables: [],
    body,
  };
  expect([...evaluate(kernel, 1).tensors]).toEqual([51_000.5]);
});
