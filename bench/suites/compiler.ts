import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as library from '../../src/library/index';
import { compileWithFfcx } from '../support/ffcx';
import { type BenchForm, EIGHT_FORMS, NEO_HOOKEAN } from '../support/forms';
import { figure, median, printTable } from '../support/report';

const REPEATS = 21;
const LIBRARY = new URL('../../dist/lib/index.js', import.meta.url).href;
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

function milliseconds(step: () => unknown): number {
  const start = performance.now();
  step();
  return performance.now() - start;
}

const medianTime = (step: () => unknown): number =>
  median(Array.from({ length: REPEATS }, () => milliseconds(step)));

function measure(form: BenchForm, warm: number, kilobytes: number, folder: string): string[] {
  const ffcx = median(compileWithFfcx(form, REPEATS).warmMilliseconds);
  const command = ['dist/bin/ffc.js', '-s', '-o', folder, form.path];
  const whole = medianTime(() => execFileSync(process.execPath, command));
  const megabytes =
    (Number(spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...command]).stdout) * 1024) / 1e6;
  return [
    form.name,
    figure(warm),
    figure(ffcx),
    `${figure(ffcx / warm)}×`,
    ...[whole / 1000, megabytes, kilobytes].map(figure),
  ];
}

/** From source to finished header: with the built library in a warm process beside FFCx's, and as the `ffc` command. */
export default async function compiler(): Promise<void> {
  execFileSync('npm', ['run', 'build:node'], { stdio: 'ignore' });
  const { compile }: typeof library = await import(LIBRARY);
  const header = ({ request: { source, prefix, dialect } }: BenchForm): string =>
    compile(source, prefix, { dialect }).files[0].text;
  const forms = [...EIGHT_FORMS, NEO_HOOKEAN];
  // In turns, so that a pause of the machine does not fall on one form. The first half of the rounds warm up.
  const rounds = Array.from({ length: 2 * REPEATS }, () =>
    forms.map((form) => milliseconds(() => header(form))),
  );
  const warm = forms.map((_, k) => median(rounds.slice(REPEATS).map((round) => round[k])));
  const kilobytes = forms.map((form) => Buffer.byteLength(header(form)) / 1000);
  const folder = mkdtempSync(join(tmpdir(), 'ffc-bench-'));
  const rows = forms.map((form, k) => measure(form, warm[k], kilobytes[k], folder));
  rmSync(folder, { recursive: true });
  printTable(
    ['Form', 'Ours, ms', 'FFCx, ms', 'Speed over FFCx', '`ffc`, s', '`ffc`, MB', 'Header, kB'],
    rows,
  );
  console.log(
    `The first eight headers together: ${figure(kilobytes.slice(0, EIGHT_FORMS.length).reduce((a, b) => a + b))} kB.`,
  );
}
