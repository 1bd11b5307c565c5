import { expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../driver/request';
import { compileForPage } from './compilerRun';

const START = 'V = FiniteElement("Lagrange", "triangle", 1)\nv = TestFunction(V)\nprint("hello")\n';

const run = (source: string, options = {}) =>
  compileForPage({ source, dialect: 'form', prefix: 'Test', options: { ...DEFAULT_OPTIONS, ...options } });

it('gives plain data that can leave the worker', async () => {
  const result = await run(`${START}L = v*dx`);
  expect(structuredClone(result)).toEqual(result);
  expect(result.output?.elements).toEqual([
    {
      name: 'V',
      spec: { kind: 'family', family: 'Lagrange', cell: 'triangle', degree: 1 },
      domain: { cell: 'triangle', geometricDimension: 2, degree: 1 },
    },
  ]);
});

it('keeps what was printed before an error, and names the dialect that the text is in', async () => {
  expect(await run(`${START}f = Coefficient(V)\nL = inner(f, v)*dx`)).toMatchObject({
    diagnostics: [{ severity: 'error', span: { start: START.length + 4 } }],
    printed: 'hello\n',
    likelyDialect: 'ufl',
  });
});

it.each([
  { precision: 0 },
  { precision: 1e9 },
  { quadraturePoints: 1e6 },
  { language: 'constructor' },
  { omit: ['*/'] },
])('refuses %o from a link, as the command would', async (options) => {
  const { output, diagnostics } = await run(`${START}L = v*dx`, options);
  expect(output).toBeUndefined();
  expect(diagnostics[0].message).toContain(String(Object.values(options)[0]));
});
