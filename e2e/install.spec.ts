/** The package as a stranger gets it: installed outside the checkout, from a tarball and from a git URL. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';

const SOURCE = `V = FiniteElement("Lagrange", "triangle", 1)
a = dot(grad(TestFunction(V)), grad(TrialFunction(V)))*dx
`;

const PROGRAM = `import { compile, FFC_OPTIONS } from 'ffc-playground';
const text: string = compile(${JSON.stringify(SOURCE)}, 'Poisson').files[0].text;
// @ts-expect-error The types are real: this would pass if they were \`any\`.
const precision: string = FFC_OPTIONS.precision;
console.log([text.includes('class PoissonBilinearForm'), precision].join(' '));
`;

/** What npm tells its own scripts would point the inner npm back at the checkout. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);

function run(cwd: string, command: string, ...words: string[]): string {
  return execFileSync(command, words, { cwd, env: ENVIRONMENT, encoding: 'utf8', stdio: 'pipe' });
}

let scratch: string;
test.beforeAll(() => void (scratch = mkdtempSync(join(tmpdir(), 'ffc-install-'))));
test.afterAll(() => rmSync(scratch, { recursive: true }));

/** Gives the folder from which the package can be imported, and the one with its commands. */
function install(origin: string, where: 'project' | 'global') {
  const prefix = join(scratch, where);
  const project = where === 'global' ? join(prefix, 'lib') : prefix;
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const flags = where === 'global' ? ['--global', '--allow-git=all', '--prefix', prefix] : [];
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...flags, origin);
  return { project, commands: join(prefix, where === 'global' ? 'bin' : 'node_modules/.bin') };
}

async function expectEverythingWorks({ project, commands }, page) {
  const bin = (name: string) => join(commands, name);
  writeFileSync(join(project, 'Poisson.form'), SOURCE);
  run(project, bin('ffc'), 'Poisson.form');
  run(
    project,
    'g++',
    '-fsyntax-only',
    '-I',
    run(project, bin('ffc'), '--include-dir').trim(),
    '-x',
    'c++',
    'Poisson.h',
  );

  writeFileSync(join(project, 'main.ts'), PROGRAM);
  const tsc = [
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--target',
    'es2022',
    '--skipDefaultLibCheck',
    'main.ts',
  ] as const;
  run(project, ...tsc, '--module', 'nodenext');
  expect(run(project, 'node', 'main.js')).toBe('true 15\n');

  run(project, ...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit');
  writeFileSync(join(project, 'index.html'), '<script type="module" src="./main.ts"></script>');
  run(
    project,
    resolve('node_modules/.bin/vite'),
    'build',
    '--base',
    './',
    '--outDir',
    'node_modules/ffc-playground/dist/site/bundled',
  );

  const server = spawn(bin('ffc-playground'), ['--port', '0']);
  try {
    const [url] = String(await once(server.stdout, 'data')).match(/http:\S+/);
    const [message] = await Promise.all([page.waitForEvent('console'), page.goto(`${url}bundled/`)]);
    expect(message.text()).toBe('true 15');
    await page.goto(url);
    await expect(page.getByText(/compiled in/i)).toBeVisible();
  } finally {
    server.kill();
  }
}

test('from npm pack, the commands and the library work', async ({ page }) => {
  if (!process.env.SKIP_BUILD) run('.', 'npm', 'run', 'build:node');
  const tarball = run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  await expectEverythingWorks(install(join(scratch, tarball), 'project'), page);
});

test('globally from a git URL, they are built first and then work', async ({ page }) => {
  test.slow();
  const repository = join(scratch, 'repository');
  const ignored = readFileSync('.gitignore', 'utf8').split('\n');
  cpSync('.', repository, { recursive: true, filter: (path) => ![...ignored, '.git'].includes(path) });
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Snapshot',
  );
  await expectEverythingWorks(install(`git+${pathToFileURL(repository)}`, 'global'), page);
});
