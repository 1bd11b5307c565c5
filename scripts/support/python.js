import { spawnSync } from 'node:child_process';

/**
 * A Python that has NumPy and SciPy. Debian installs them for its own, which may not be the first on the path.
 * @returns {string | undefined}
 */
export function findPython() {
  const probe =
    'import sys, importlib.util as u; sys.exit(not (u.find_spec("numpy") and u.find_spec("scipy")))';
  return ['python3', '/usr/bin/python3', 'python'].find(
    (name) => spawnSync(name, ['-c', probe]).status === 0,
  );
}
