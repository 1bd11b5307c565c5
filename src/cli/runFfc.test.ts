import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { P1, POISSON } from '../targets/testing/generate';
import { runFfc } from './runFfc';

const project = process.cwd();
let folder;
beforeEach(() => {
  process.chdir((folder = mkdtempSync(join(tmpdir(), 'ffc-test-'))));
  writeFileSync('Heat.form', POISSON);
});
afterEach(() => {
  process.chdir(project);
  rmSync(folder, { recursive: true });
});

function ffc(...words) {
  const printed = { out: '', error: '' };
  const status = runFfc(words, '/include', {
    out: (text) => (printed.out += `${text}\n`),
    error: (text) => (printed.error += `${text}\n`),
  });
  return { status, ...printed };
}

test('compiles each file in the dialect of its extension', () => {
  writeFileSync('Mass.UFL', `${P1}a = inner(u, v)*dx\nprint("hello")`);
  expect(ffc('-o', 'a/b', 'Heat.form', 'Mass.UFL')).toEqual({
    status: 0,
    out: 'Heat.form: wrote a/b/Heat.h\nhello\nMass.UFL: wrote a/b/Mass.h\n',
    error: '',
  });
  expect(readFileSync('a/b/Mass.h', 'utf8')).toContain('class MassBilinearForm :');
});

test('answers --help, --version and --include-dir', () => {
  expect(ffc('--help')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^Usage: ffc.*dolfin.*quadrature_order/s),
  });
  expect(ffc('-v').out).toMatch(/\d+\.\d+\.\d+\n$/);
  expect(ffc('--include-dir').out).toBe('/include\n');
});

test('gives notes and warnings, unless it is silent', () => {
  writeFileSync('Half.form', `${P1}print(1)\na = 1/2*v*u*dx`);
  expect(ffc('-fblas', 'Half.form')).toMatchObject({
    status: 0,
    error: expect.stringMatching(/^ffc: note: .*no effect.*\nHalf.form:5:\d+: warning: /),
  });
  expect(ffc('-s', '-fblas', 'Half.form')).toEqual({ status: 0, out: '', error: '' });
});

test('-d shows the stages, and more at a higher level', () => {
  expect(ffc('-d1', 'Heat.form').out).toMatch(
    /Stage 1.*Stage 2.*coefficient f.*Stage 3.*\d+ operations.*Stage 4.*Heat.h: \d+ lines/s,
  );
  expect(ffc('-d2', 'Heat.form').out).toMatch(/term v\*f\*dx.*step: /s);
});

test('an error shows its place, a caret, the cure and the call that led there', () => {
  writeFileSync('Bad.form', `${P1}def stiff(p, q):\n\treturn grad(p)*grad(q)\na = stiff(v, u)*dx\n`);
  const { status, error } = ffc('Bad.form');
  expect(status).toBe(1);
  expect(error.split('\n')).toEqual([
    expect.stringMatching(/^Bad.form:5:9: error: /),
    '  \treturn grad(p)*grad(q)',
    '  \t       ^~~~~~~~~~~~~~~',
    expect.stringContaining('dot('),
    'Bad.form:6:5: note: in this call of `stiff`',
    '  a = stiff(v, u)*dx',
    '      ^~~~~~~~~~~',
    '',
  ]);
});

test('a recursion lists each call once', () => {
  writeFileSync('Loop.form', 'g = lambda x: g(x)\ng(1)');
  expect(ffc('Loop.form').error.match(/^Loop.form:[\d:]+ \w+/gm)).toEqual([
    'Loop.form:1:15: error',
    'Loop.form:2:1: note',
  ]);
});

test('of a long line, only the part around the error is shown', () => {
  writeFileSync('Long.form', `x = ${'1 + '.repeat(200)}nothing${' + 1'.repeat(200)}`);
  const [, line, caret] = ffc('Long.form').error.split('\n');
  expect(line.length).toBeLessThan(140);
  expect(line.slice(caret.indexOf('^'), caret.length)).toBe('nothing');
});

test('a failure leaves earlier output as it was, and does not stop other files', () => {
  writeFileSync('Bad.form', 'a = (');
  writeFileSync('Bad.h', 'earlier');
  expect(ffc('Bad.form', 'Heat.form').status).toBe(1);
  expect(readFileSync('Bad.h', 'utf8')).toBe('earlier');
  expect(readdirSync('.').sort()).toEqual(['Bad.form', 'Bad.h', 'Heat.form', 'Heat.h']);
});

test('if one of two files cannot be written, neither is', () => {
  writeFileSync('Heat.h', 'earlier');
  mkdirSync('Heat.cpp');
  expect(ffc('-fsplit_implementation', 'Heat.form')).toMatchObject({
    status: 1,
    error: expect.stringContaining('it is a folder'),
  });
  expect(readFileSync('Heat.h', 'utf8')).toBe('earlier');
  expect(readdirSync('.').sort()).toEqual(['Heat.cpp', 'Heat.form', 'Heat.h']);
});

test('a prefix from the script cannot lead out of the output folder', () => {
  writeFileSync('Script.form', `${POISSON}compile([a], "../Away")`);
  expect(ffc('-s', '-o', 'out', 'Script.form').error).toMatch(/error: .*prefix/);
  expect(readdirSync('.').sort()).toEqual(['Heat.form', 'Script.form']);
});

test.each([
  [[], 2, /^ffc: error: There is no file/],
  [['-r', 'fast', 'Heat.form'], 2, /^ffc: error: There is no representation/],
  [['Heat'], 1, /^Heat: error: There is no such file.\n {2}Did you mean `Heat.form`/],
  [['heet.form'], 1, /Did you mean `Heat.form`/],
  [['.'], 1, /it is a folder/],
  [['-o', 'Heat.form/x', 'Heat.form'], 1, /cannot be written: not a directory/],
  [['Heat.form', 'Heat.h'], 1, /overwrite the input `Heat.h`/],
  [['Heat.form', './Heat.form'], 1, /overwrite the output of `Heat.form`/],
])('explains what is wrong with %j', (words, status, message) => {
  expect(ffc(...words)).toMatchObject({ status, error: expect.stringMatching(message) });
});

test('runs a script, which reads only beside itself and writes only under the output folder', async () => {
  mkdirSync('course');
  writeFileSync('secret.msh', readFileSync(join(project, 'src/solver/gmsh/fixtures/rod22.msh')));
  writeFileSync('course/rod.msh', readFileSync('secret.msh'));
  const lines = [
    'from fenics import *',
    'File("rod.pvd") << Mesh("rod.msh")',
    'print("a", end="")',
    'print("b")',
    'Mesh("../secret.msh")',
  ];
  writeFileSync('course/rod.py', lines.join('\n'));
  const printed = { out: [], error: [] };
  const terminal = { out: (text) => printed.out.push(text), error: (text) => printed.error.push(text) };
  expect(await runFfc(['--run', '-o', 'results', 'course/rod.py'], '/include', terminal)).toBe(1);
  expect(printed).toEqual({
    out: ['ab'],
    error: [expect.stringContaining('course/rod.py:5:1: error: There is no file')],
  });
  expect(readdirSync('results')).toEqual(['rod.pvd', 'rod000000.vtu']);
  expect(ffc('--run').status).toBe(2);
}, 30_000);
