/** The programs that the tests need and npm does not provide. */
import { findChromium, findFirefox } from './browsers.js';
import { isProgram, onPath, run, stop } from './commands.js';
import { findPython } from './python.js';

const PYTHON_PACKAGES = ['python3-numpy', 'python3-scipy'];

/**
 * Finds or installs Chromium, g++, make, NumPy, SciPy and, where that is possible, Firefox.
 * @returns {Promise<string>} The path of Chromium.
 */
export async function ensureTools() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !isProgram(setting))
    stop(`CHROMIUM_PATH is ${setting}, which is not a program. Correct it or unset it.`);
  const { chromium } = await import('@playwright/test');
  const anyChromium = () => findChromium() ?? [chromium.executablePath()].find(isProgram);

  installDebianPackages([
    ...missingPrograms(),
    ...(anyChromium() ? [] : ['chromium']),
    ...(findFirefox() ? [] : ['firefox-esr']),
  ]);
  if (!anyChromium()) run('playwright install chromium');

  const found = anyChromium();
  const missing = [...missingPrograms(), ...(found ? [] : ['chromium'])];
  if (found && missing.length === 0) return found;
  const hint = found
    ? ''
    : '\n\nIf Chromium or Chrome is installed already, set CHROMIUM_PATH to it instead.';
  return stop(
    `The tests need ${missing.join(' and ')}. Run this, and then npm test again:\n\n  ${installCommand(missing)}${hint}`,
  );
}

/**
 * Finds or installs what it takes to run generated C and Python.
 * @returns {string} The command for Python.
 */
export function ensureNumpyTools() {
  installDebianPackages(missingPrograms());
  const missing = missingPrograms();
  if (missing.length > 0) stop(`This needs ${missing.join(' and ')}. Run:\n\n  ${installCommand(missing)}`);
  return String(findPython());
}

/** @returns {string[]} Their Debian packages. */
function missingPrograms() {
  return [...['g++', 'make'].filter((name) => !onPath(name)), ...(findPython() ? [] : PYTHON_PACKAGES)];
}

/**
 * Does nothing unless this is root on a system with apt. One by one, so that an unknown package spoils no other.
 * @param {string[]} names
 */
function installDebianPackages(names) {
  if (names.length === 0 || process.getuid?.() !== 0 || !onPath('apt-get')) return;
  run('apt-get update -qq');
  for (const name of names)
    run(`apt-get install -y -qq --no-install-recommends ${name}`, { DEBIAN_FRONTEND: 'noninteractive' });
}

/**
 * @param {string[]} names
 * @returns {string}
 */
function installCommand(names) {
  if (process.platform === 'darwin')
    return [
      ...new Set(
        names.map((name) =>
          name === 'chromium'
            ? 'npx playwright install chromium'
            : PYTHON_PACKAGES.includes(name)
              ? 'python3 -m pip install numpy scipy'
              : 'xcode-select --install',
        ),
      ),
    ].join(' && ');
  if (onPath('dnf')) return `sudo dnf install ${names.join(' ').replace('g++', 'gcc-c++')}`;
  return `sudo apt-get install ${names.join(' ')}`;
}
