import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { parseCommand } from '../../driver/commandOptions';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { commandLine, DEFAULT_RUN_OPTIONS } from './commandLine';

const REQUEST = { source: '', dialect: 'ufl', prefix: 'Wärme', options: DEFAULT_OPTIONS } as const;

it('names only the file when nothing is changed', () => {
  expect(commandLine(REQUEST, DEFAULT_RUN_OPTIONS)).toBe('ffc Wärme.ufl');
});

it('gives the same options back after a shell and the command have read it', () => {
  const options = { ...DEFAULT_OPTIONS, language: 'c', optimize: true, quadratureOrder: 0, omit: ['rank'] };
  const run = { debugLevel: 2, silent: false, blas: true, outputDirectory: "it's $HOME; *" };
  const script = `ffc() { printf '%s\\n' "$@"; }; ${commandLine({ ...REQUEST, options }, run)}`;
  const words = execFileSync('sh', ['-c', script], { encoding: 'utf8' }).trimEnd().split('\n');
  expect(parseCommand(words)).toMatchObject({
    options,
    files: ['Wärme.ufl'],
    debugLevel: 2,
    outputDirectory: run.outputDirectory,
  });
});
