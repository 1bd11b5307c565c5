import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Without a path, Playwright starts the browser that it has installed itself. */
export const CHROMIUM_LAUNCH = {
  executablePath: process.env.CHROMIUM_PATH ?? onPath('chromium', 'chromium-browser', 'google-chrome'),
  args: ['--enable-unsafe-webgpu', '--enable-unsafe-swiftshader', '--disable-quic'],
};

export const FIREFOX_PATH = process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox');
