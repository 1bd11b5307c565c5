import type { ReactNode } from 'react';
import type { CompileRequest } from '../../driver/request';
import { useCompilation, useShowsScript } from '../compilation/compilationStore';
import { compilerClient, RUNAWAY_MS } from '../compilation/compilerClient';
import { setNotice } from '../notices';
import { fileNameOf, requestOf } from '../session/session';
import { currentSession } from '../session/sessionStore';
import { Menu, MenuItem, saveFile } from '../ui';

export function DownloadMenu(): ReactNode {
  return (
    <Menu label="Download">
      <Downloads />
    </Menu>
  );
}

function Downloads(): ReactNode {
  const session = currentSession();
  const output = useCompilation(({ latest }) => latest?.output);
  const files = [{ name: fileNameOf(session), text: session.source }, ...(output?.files ?? [])];
  const items = files.map(({ name, text }) => (
    <MenuItem key={name} onClick={() => saveFile(name, text)}>
      {name}
    </MenuItem>
  ));
  // The projects are made from form files.
  if (useShowsScript()) return items;
  return (
    <>
      <MenuItem disabled={!output} onClick={() => void saveProject()}>
        {session.prefix}.zip
        <small className="menu-detail">
          {output ? (
            <>
              The source, its header and a program that assembles it: <code>make run</code>
            </>
          ) : (
            'The source must compile first.'
          )}
        </small>
      </MenuItem>
      <MenuItem disabled={!output} onClick={() => void saveNumpyProject()}>
        {session.prefix}-numpy.zip
        <small className="menu-detail">
          Kernels for NumPy, and an assembler with SciPy: <code>python solve.py</code>
        </small>
      </MenuItem>
      <MenuItem disabled={!output} onClick={() => void saveDolfinxProject()}>
        {session.prefix}-dolfinx.zip
        <small className="menu-detail">
          The problem of the Solve panel, for DOLFINx: <code>mpirun python3 solve.py</code>
        </small>
      </MenuItem>
      {items}
    </>
  );
}

function saveProject(): Promise<void> {
  return saveZip('', async (request) => {
    const response = await fetch('./ufc.h');
    if (!response.ok) throw new Error('This site does not serve `ufc.h`.');
    const ufcHeader = await response.text();
    return compilerClient.call((api) => api.zipProject(request, ufcHeader), RUNAWAY_MS);
  });
}

function saveNumpyProject(): Promise<void> {
  return saveZip('-numpy', (request) =>
    compilerClient.call((api) => api.zipNumpyProject(request), RUNAWAY_MS),
  );
}

function saveDolfinxProject(): Promise<void> {
  const session = currentSession();
  return saveZip('-dolfinx', async () => (await import('./dolfinxZip')).dolfinxZip(session));
}

async function saveZip(
  suffix: string,
  make: (request: CompileRequest) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<void> {
  const request = requestOf(currentSession());
  try {
    saveFile(`${request.prefix}${suffix}.zip`, await make(request), 'application/zip');
  } catch (error) {
    setNotice({ kind: 'error', text: `The project could not be made. ${(error as Error).message}` });
  }
}
