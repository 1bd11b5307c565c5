import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileSource } from '../../src/driver/compileSource';
import { compileWithFfcx } from '../support/ffcx';
import { type BenchForm, EIGHT_FORMS, NEO_HOOKEAN } from '../support/forms';
import { figure, median, printTable } from '../support/report';

const REPEATS = 11;
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

function milliseconds(step: () => unknown): number {
  const start = performance.now();
  step();
  return performance.now() - start;
}

const medianTime = (step: () => unknown): number =>
  median(Array.from({ length: REPEATS }, () => milliseconds(step)));
const kilobytes = (form: BenchForm): number =>
  Buffer.byteLength(compileSource(form.request).files[0].text) / 1000;

function measure(form: BenchForm, folder: string): string[] {
  const warm = medianTime(() => compileSource(form.request));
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
    ...[whole / 1000, megabytes, kilobytes(form)].map(figure),
  ];
}

/** From source to finished header: in a warm process beside FFCx's, and as the `ffc` command. */
export default async function compiler(): Promise<void> {
  execFileSync('npm', ['run', 'build:node'], { stdio: 'ignore' });
  const forms = [...EIGHT_FORMS, NEO_HOOKEAN];
  for (let round = 0; round < REPEATS; round++) for (const form of forms) compileSource(form.request);
  const folder = mkdtempSync(join(tmpdir(), 'ffc-bench-'));
  const rows = forms.map((form) => measure(form, folder));
  rmSync(folder, { recursive: true });
  printTable(
    ['Form', 'Ours, ms', 'FFCx, ms', 'Speed over FFCx', '`ffc`, s', '`ffc`, MB', 'Header, kB'],
    rows,
  );
  console.log(
    `The first eight headers together: ${figure(EIGHT_FORMS.map(kilobytes).reduce((a, b) => a + b))} kB.`,
  );
}
