import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const MPIRUN = 'mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo';

/** Writes some files into a new folder, runs one of them on so many processes, and gives what it printed. */
export function runPython(files, script: string, processes = 1): string {
  const folder = mkdtempSync(join(tmpdir(), 'ffc-dolfinx-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    // With `-m mpi4py`, an error on one process ends them all.
    const command =
      processes > 1 ? `${MPIRUN} -n ${processes} ${PYTHON} -m mpi4py ${script}` : `${PYTHON} ${script}`;
    const env = { ...process.env, FFC_CACHE_DIR: join(folder, 'cache'), CFLAGS: '-O0' };
    const { status, stdout, stderr } = spawnSync(`exec ${command}`, {
      cwd: folder,
      env,
      shell: true,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 280_000,
    });
    if (status !== 0) throw new Error(`${stdout.slice(-600)}\n${stderr.slice(0, 3000)}`);
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
