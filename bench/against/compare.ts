import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EIGHT_FORMS } from '../support/forms';
import { figure, geometricMean, printTable } from '../support/report';
import { otherBuild, thisBuild } from './builds';
import { commandTime, compileTime, type Measure, nativeKernel, wasmKernel } from './measures';

const MEASURES: Record<string, { title: string; measure: Measure }> = {
  native: { title: 'C++ kernel, ns', measure: nativeKernel },
  wasm: { title: 'WebAssembly, ns', measure: wasmKernel },
  compile: { title: '`compile`, ms', measure: compileTime },
  command: { title: '`ffc`, ms', measure: commandTime },
};

/** The eight forms in this checkout beside another build, by the named measures or by all. */
export async function compare([other, ...named]: readonly string[]): Promise<void> {
  const names = named.length > 0 ? named : Object.keys(MEASURES);
  if (!other || !names.every((name) => Object.hasOwn(MEASURES, name))) {
    console.error(`Usage: npm run bench -- against FOLDER|REVISION [${Object.keys(MEASURES).join('] [')}]`);
    process.exit(1);
  }
  const builds = [await thisBuild(), await otherBuild(other)];
  const scratch = mkdtempSync(join(tmpdir(), 'ffc-bench-'));
  console.log(`\n## This checkout against ${other}\n\nA ratio above 1 means that this checkout is slower.\n`);
  try {
    for (const { title, measure } of names.map((name) => MEASURES[name])) {
      const times: number[][] = [];
      for (const form of EIGHT_FORMS) times.push(await measure(builds, form, scratch));
      const ratios = times.map(([ours, theirs]) => ours / theirs);
      printTable(
        [title, 'This checkout', other, 'Ratio'],
        [
          ...EIGHT_FORMS.map(({ name }, k) => [name, ...times[k].map(figure), ratios[k].toFixed(2)]),
          ['Geometric mean', '', '', geometricMean(ratios).toFixed(2)],
          ['Worst', '', '', Math.max(...ratios).toFixed(2)],
        ],
      );
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
