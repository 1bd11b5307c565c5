/** Runs the terminal sessions of the docs with the built `ffc`. A block with a title is a file that they use. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { findPython } from '../scripts/support/python.js';

for (const page of ['domains', 'elements', 'generated-code', 'command-line', 'numpy']) {
  test(`the samples of docs/${page}.md print what they show`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'ffc-docs-'));
    symlinkSync(resolve('dist/bin/ffc.js'), join(folder, 'ffc'));
    const env = { ...process.env, FORCE_COLOR: undefined, PATH: folder + delimiter + process.env.PATH };
    const blocks = [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/^```(.*)\n([^]*?)^```$/gm)];
    expect(blocks.length).toBeGreaterThan(0);
    try {
      for (const [, heading, text] of blocks) {
        if (heading !== 'console') {
          writeFileSync(join(folder, heading.match(/title="(.*)"/)[1]), text);
          continue;
        }
        for (const [, command, shown] of text.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm))
          expect(
            spawnSync(`(${command.replace(/^python3/, findPython)}) 2>&1`, {
              cwd: folder,
              env,
              shell: true,
              encoding: 'utf8',
            }).stdout,
            command,
          ).toBe(shown);
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
