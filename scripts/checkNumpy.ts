// Holds the NumPy kernels to the C kernels, on every form in some folders or files:
//   tsx scripts/checkNumpy.ts [--flags="-r quadrature"] PATH...
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { parseCommand } from '../src/driver/commandOptions';
import { compileSource } from '../src/driver/compileSource';
import { namedIntegrals } from '../src/targets/integrals';
import { formNames } from '../src/targets/names';
import { takesVertexNumbers } from '../src/targets/c-syntax/orientations';
import { run, stop } from './support/commands.js';
import { ensureNumpyTools } from './support/tools.js';

const { values, positionals } = parseArgs({ options: { flags: { type: 'string' } }, allowPositionals: true });
const paths = positionals
  .flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : path,
  )
  .filter((path) => /\.(form|ufl)$/.test(path));
if (paths.length === 0) stop('Name some .form or .ufl files, or folders that hold them.');
const command = parseCommand([...(values.flags?.split(' ').filter(Boolean) ?? []), ...paths]);
const python = ensureNumpyTools();
const folder = mkdtempSync(join(tmpdir(), 'ffc-numpy-'));

/** Writes the Python module of a source, and gives its C with a list of the kernels in it. */
function prepare(path: string, position: number): { c: string; entry: object } {
  const [source, dialect] = [readFileSync(path, 'utf8'), extname(path) === '.ufl' ? 'ufl' : 'form'] as const;
  const module = `Case${position}`;
  const compile = (language: string): ReturnType<typeof compileSource> =>
    compileSource({ source, dialect, prefix: module, options: { ...command.options, language } });
  const numpy = compile('numpy');
  if (numpy.options.language !== 'numpy') throw new Error('It chooses its own language.');
  writeFileSync(join(folder, `${module}.py`), numpy.files[0].text);
  if (numpy.forms.length === 0) return { c: '', entry: { name: basename(path), module, kernels: [] } };

  const { forms, files, prefix } = compile('c');
  const names = formNames({ prefix, source, forms, elements: [] });
  const kernels = forms.flatMap((form, i) =>
    namedIntegrals(form, names[i]).flatMap(({ name, kind, subdomain, integral }) => {
      const vertices = form.integrals.some((it) => it.kind === kind && takesVertexNumbers(form.domain, it));
      const dimension = form.domain.geometricDimension;
      return integral ? [{ symbol: name, form: form.name, kind, subdomain, vertices, dimension }] : [];
    }),
  );
  return { c: files[0].text, entry: { name: basename(path), module, kernels } };
}

try {
  const cases = paths.flatMap((path, position) => {
    try {
      return [prepare(path, position)];
    } catch (error) {
      console.log(`FAIL ${basename(path)}: ${(error as Error).message}`);
      return [];
    }
  });
  writeFileSync(join(folder, 'kernels.c'), cases.map(({ c }) => c).join('\n'));
  writeFileSync(join(folder, 'cases.json'), JSON.stringify(cases.map(({ entry }) => entry)));
  const agree =
    run(`gcc -std=gnu99 -O0 -shared -fPIC -o "${folder}/kernels.so" "${folder}/kernels.c" -lm`) &&
    run(`"${python}" -B -W error scripts/compareKernels.py "${folder}"`);
  process.exitCode = agree && cases.length === paths.length ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
