/** Where the browsers that the tests drive are installed. */
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isProgram, onPath } from './commands.js';

/** @returns {string | undefined} */
export function findChromium() {
  return (
    process.env.CHROMIUM_PATH ||
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ||
    installed('Google Chrome.app/Contents/MacOS/Google Chrome', 'Google/Chrome/Application/chrome.exe')
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return (
    process.env.FIREFOX_PATH ||
    onPath('firefox-esr', 'firefox') ||
    installed('Firefox.app/Contents/MacOS/firefox', 'Mozilla Firefox/firefox.exe')
  );
}

/**
 * macOS and Windows keep a browser off the path, in a folder for all users or for one.
 * @param {string} onMacOs
 * @param {string} onWindows
 * @returns {string | undefined}
 */
function installed(onMacOs, onWindows) {
  const { env, platform } = process;
  const folders =
    platform === 'win32'
      ? [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA]
      : [join(homedir(), 'Applications'), '/Applications'];
  return folders
    .flatMap((folder) => (folder ? [join(folder, platform === 'win32' ? onWindows : onMacOs)] : []))
    .find(isProgram);
}
