// Tries the package on the oldest Node that is promised and on the newest, and the README's install command on the
// newest npm. Run `npm run build` first. Node and npm are fetched as packages, so this needs the network.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, stop } from './support/commands.js';

if (process.platform !== 'linux') stop('This check fetches builds of Node for Linux, and runs only there.');

const EXAMPLES = join(ROOT, 'src/examples/sources');
const { engines, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'ffc-versions-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const [oldest, newest] = [`${engines.node.replace('>=', '')}.0`, 'latest'].map((wanted) =>
  join(install(`node-linux-${process.arch}@${wanted}`), `node-linux-${process.arch}/bin/node`),
);
const tarball = run(process.execPath, 'npm', 'pack', ROOT, '--ignore-scripts').split('\n').at(-1) ?? '';
const packed = join(install(join(scratch, tarball)), '.bin/ffc');
for (const node of [oldest, newest]) checkCommand(node, packed, 'the packed ffc');

const npm = join(install('npm@latest'), '.bin/npm');
const [command] = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/^npm install .*git\+URL$/m) ?? [''];
const words = command.split(' ').map((word) => word.replace('URL', pathToFileURL(ROOT).href));
run(newest, npm, ...words.slice(1), '--prefix', join(scratch, 'global'), '--prefer-offline', '--no-audit');
checkCommand(newest, join(scratch, 'global/bin/ffc'), `ffc from git by npm ${run(newest, npm, '--version')}`);

/**
 * Runs a program with the given Node first on the path, and gives what it printed.
 * @param {string} node
 * @param {string} program
 * @param {string[]} words
 * @returns {string}
 */
function run(node, program, ...words) {
  const env = { ...process.env, PATH: [dirname(node), process.env.PATH].join(delimiter) };
  return execFileSync(program, words, { cwd: scratch, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/**
 * Installs a package in a folder of its own, and gives its node_modules.
 * @param {string} origin
 * @returns {string}
 */
function install(origin) {
  const prefix = mkdtempSync(join(scratch, 'package-'));
  run(process.execPath, 'npm', 'install', '--prefix', prefix, '--ignore-scripts', '--no-audit', origin);
  return join(prefix, 'node_modules');
}

/**
 * @param {string} node
 * @param {string} ffc
 * @param {string} what
 */
function checkCommand(node, ffc, what) {
  assert.equal(run(node, ffc, '--version'), `ffc (FFC Playground) ${version}`);
  const sources = readdirSync(EXAMPLES).map((name) => join(EXAMPLES, name));
  const output = mkdtempSync(join(scratch, 'output-'));
  run(node, ffc, '-o', output, ...sources);
  assert.equal(readdirSync(output).length, sources.length);
  console.log(`On Node ${run(node, 'node', '--version')}, ${what} compiles ${sources.length} examples.`);
}
