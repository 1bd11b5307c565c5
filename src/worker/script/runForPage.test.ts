import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { bytesOfFixture } from '../../solver/gmsh/testing/meshFiles';
import { Outbox } from './Outbox';
import { PRINTED_LIMIT, withPrinted } from './report';
import { runForPage } from './runForPage';

const START = `from fenics import *
mesh = UnitSquareMesh(2, 2)
V = FunctionSpace(mesh, "P", 2)
u, v = TrialFunction(V), TestFunction(V)
`;

async function run(source, options = {}, files = []) {
  const reports = [];
  const request = { source, dialect: 'ufl', prefix: 'Test', options: { ...DEFAULT_OPTIONS, ...options } };
  await runForPage(request, files, (report) => reports.push(structuredClone(report)));
  return {
    reports,
    printed: reports.reduce((text, { printed }) => withPrinted(text, printed), ''),
    plots: reports.flatMap(({ plots }) => plots),
    output: reports.findLast(({ output }) => output)?.output,
    error: reports.at(-1).ending.error,
  };
}

test('what came before an error is reported, with the forms and their lines', async () => {
  const source = `${START}for k in (1, 2):\n  a = u*v*dx if k == 1 else u*v*ds\n  print(round(assemble(a).array().sum(), 9))\nplot(mesh)\nmissing`;
  const { printed, plots, output, error } = await run(source);
  // The area and the perimeter.
  expect(printed).toBe('1.0\n4.0\n');
  expect(plots.map(({ kind }) => kind)).toEqual(['mesh']);
  expect(source.slice(error.span.start, error.span.end)).toBe('missing');
  expect(output.mathematics.forms.map(({ name }) => name)).toEqual(['a', 'a_2']);
  expect(output.elements).toMatchObject([{ name: 'element of u', spec: { degree: 2 } }]);
  const linked = output.files[0].links.map(({ span }) => source.slice(span.start, span.end));
  expect(linked.join()).toContain('u*v');
});

test('a script runs although there can be no code for it', async () => {
  const { printed, output } = await run(`${START}print(assemble(v*dx).size())`, { language: 'cobol' });
  expect([printed, output.files, output.mathematics.forms.length]).toEqual(['25\n', [], 1]);
  expect(output.whyNoCode).toContain('cobol');
});

test('a script finds an added file, whatever folder it names', async () => {
  const source = 'from fenics import *\nprint(Mesh("meshes/plate.msh").topology().dim())';
  const { printed } = await run(source, {}, [new File([bytesOfFixture('plate41')], 'plate.msh')]);
  expect(printed).toBe('2\n');
});

test('a flood of text comes in few reports, and its end is kept', async () => {
  const { reports, printed } = await run(`${START}for k in range(20000): print(k, "-"*20)`);
  expect(reports.length).toBeLessThan(5000);
  expect(printed.length).toBeLessThanOrEqual(PRINTED_LIMIT);
  expect(printed).toMatch(/^\[Earlier output is left out.\]\n[^]*\n19999 -+\n$/);
});

test('files past the budget are refused with one warning, and one that is written again counts once', () => {
  const reports = [];
  const outbox = new Outbox((report) => reports.push(report));
  const text = 'x'.repeat(1e6);
  for (let k = 0; k < 600; k++) outbox.file({ name: String(Math.floor(k / 2)), text });
  outbox.send();
  expect(new Set(reports.flatMap(({ files }) => files.map(({ name }) => name))).size).toBe(250);
  expect(reports.flatMap(({ notes }) => notes)).toMatchObject([{ code: 'too-much-to-keep' }]);
});
