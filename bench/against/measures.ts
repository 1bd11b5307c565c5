/** Each measure gives the best time of each build. The builds take turns, so that noise falls on both alike. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BatchInput, JitForm } from '../../src/library/index';
import type { BenchForm } from '../support/forms';
import { type Build, ROOT } from './builds';

/** `scratch` is a folder for files. */
export type Measure = (builds: readonly Build[], form: BenchForm, scratch: string) => Promise<number[]>;

const FLAGS = ['-O3', '-march=native', '-falign-functions=64', '-I', join(ROOT, 'public')];

/** The time on the clock counts other processes, and CPU time counts other threads, so the less is taken. */
async function milliseconds(step: () => unknown): Promise<number> {
  const [clock, usage] = [performance.now(), process.cpuUsage()];
  await step();
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - clock, (user + system) / 1000);
}

/** The order alternates, since a step leaves garbage for the next one to collect. */
async function bestTimes<Subject>(
  subjects: readonly Subject[],
  rounds: number,
  time: (subject: Subject) => number | Promise<number>,
): Promise<number[]> {
  const best = subjects.map(() => Infinity);
  const turns = [...subjects.keys()];
  for (let round = 0; round < rounds; round++)
    for (const k of turns.reverse()) best[k] = Math.min(best[k], await time(subjects[k]));
  return best;
}

/**
 * Nanoseconds a cell for the generated C++. One kernel can take almost twice as long if its tables straddle
 * cache lines, so each is linked after several lengths of padding, and its best time counts.
 */
export const nativeKernel: Measure = async (builds, { request: { source, dialect } }, scratch) => {
  const gxx = (...words: string[]): unknown => execFileSync('g++', [...FLAGS, ...words], { cwd: scratch });
  builds.forEach(({ library }, k) => {
    const { files, formData } = library.compile(source, `Build${k}`, { dialect });
    const integral = `Build${k}${formData[0].rank === 2 ? 'Bilinear' : 'Linear'}Form_cell_integral_0`;
    const creator = `ufc::cell_integral* create_integral_${k}() { return new ${integral}; }`;
    writeFileSync(join(scratch, `build${k}.cpp`), `${files[0].text}\n${creator}\n`);
  });
  gxx('-c', 'build0.cpp', 'build1.cpp', join(ROOT, 'bench/against/harness.cpp'));
  const runs = [16, 32, 48, 64].map((bytes) => {
    const padding = `__attribute__((used, aligned(64))) static const char padding[${bytes}] = {1};`;
    writeFileSync(join(scratch, 'padding.cpp'), padding);
    gxx('harness.o', 'padding.cpp', 'build0.o', 'padding.cpp', 'build1.o', '-o', 'harness');
    return String(execFileSync(join(scratch, 'harness'))).split(' ');
  });
  return builds.map((_, k) => Math.min(...runs.map((times) => Number(times[k]))));
};

/** Cells near the reference cell, enough for about a millisecond of work. */
function batchFor({ elements, rank }: JitForm, operations: number): BatchInput & { count: number } {
  const dimension = elements[0].cell === 'triangle' ? 2 : 3;
  const tensorSize = elements[0].spaceDimension ** rank;
  const count = 2 * Math.ceil(1e6 / (operations + 4 * tensorSize));
  const perCell = dimension * (dimension + 1);
  const wobble = (length: number): Float64Array =>
    Float64Array.from({ length }, (_, k) => Math.sin(1 + k * k));
  const isOne = (k: number): boolean => k >= dimension && (k - dimension) % (dimension + 1) === 0;
  return {
    count,
    vertices: wobble(count * perCell).map((value, k) => Number(isOne(k % perCell)) + 0.2 * value),
    coefficients: elements.slice(rank).map(({ spaceDimension }) => wobble(count * spaceDimension)),
  };
}

/** Nanoseconds a cell for `batch` on the CPU. It throws unless the builds give the same tensors. */
export const wasmKernel: Measure = async (builds, { name, request: { source, dialect } }) => {
  const forms = builds.map(({ library }) => library.jit(source, { dialect }));
  const [[{ operations }]] = builds[0].library.compile(source, name, { dialect }).formRepresentation;
  const { count, ...input } = batchFor(forms[0], operations);
  const steps = forms.map((form) => () => form.batch(input, { device: 'cpu' }));

  const [ours, theirs] = [(await steps[0]()).tensors, (await steps[1]()).tensors];
  const largest = theirs.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (!theirs.every((value, k) => Math.abs(ours[k] - value) <= 1e-9 * largest))
    throw new Error(`${name}: the two builds give different tensors.`);
  return (await bestTimes(steps, 300, milliseconds)).map((best) => (1e6 * best) / count);
};

/** Milliseconds from source to header, in a warm process. */
export const compileTime: Measure = (builds, { request: { source, prefix, dialect } }) =>
  bestTimes(builds, 250, ({ library }) => milliseconds(() => library.compile(source, prefix, { dialect })));

/** Milliseconds of CPU time for the whole `ffc` command. */
export const commandTime: Measure = (builds, { path }, scratch) => {
  const reporter = join(scratch, 'reportUsage.cjs');
  writeFileSync(reporter, "process.on('exit', () => console.log(JSON.stringify(process.cpuUsage())));");
  return bestTimes(builds, 9, ({ folder }) => {
    const words = ['--require', reporter, join(folder, 'dist/bin/ffc.js'), '-s', '-o', scratch, path];
    const { user, system }: NodeJS.CpuUsage = JSON.parse(String(execFileSync(process.execPath, words)));
    return (user + system) / 1000;
  });
};
