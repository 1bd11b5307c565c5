import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findFirefox } from './browsers.js';

test.each([
  ['darwin', 'HOME', 'Applications/Firefox.app/Contents/MacOS/firefox'],
  ['win32', 'ProgramFiles', 'Mozilla Firefox/firefox.exe'],
  ['win32', 'LOCALAPPDATA', 'Mozilla Firefox/firefox.exe'],
])('on %s, Firefox is found under %s', (platform, variable, path) => {
  const folder = mkdtempSync(join(tmpdir(), 'ffc-browser-'));
  onTestFinished(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform as NodeJS.Platform);
  for (const name of ['PATH', 'FIREFOX_PATH', 'ProgramFiles', 'ProgramFiles(x86)']) vi.stubEnv(name, '');
  vi.stubEnv(variable, folder);
  const program = join(folder, path);
  mkdirSync(dirname(program), { recursive: true });
  writeFileSync(program, '', { mode: 0o755 });
  expect(findFirefox()).toBe(program);
});
