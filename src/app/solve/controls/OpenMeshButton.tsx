import { type ReactNode, useState } from 'react';
import { meshNotKept } from '../../../diagnostics/catalogue/links';
import { meshFileTooLarge } from '../../../diagnostics/catalogue/meshFile';
import { fileUnreadable } from '../../../diagnostics/catalogue/page';
import { fail } from '../../../diagnostics/diagnostic';
import { MESH_FILE_LIMIT } from '../../../solver/limits';
import type { StoredMeshFile } from '../../../solver/problemData';
import { setNotice } from '../../notices';
import { keepMeshFile } from '../../session/keptMeshes';
import { currentSession, editPanel, useSession } from '../../session/sessionStore';
import { Button, chooseFile } from '../../ui';
import { textOf } from '../format';
import { meshWorker } from '../workers';

interface OpenMeshButtonProps {
  readonly variant: 'primary' | 'quiet';
  /** Told why a file cannot be used, and told nothing once one can. */
  readonly onRefusal: (reason: string | undefined) => void;
}

/** Asks for a Gmsh file, and makes it the mesh of the session. A file that cannot be read changes nothing. */
export function OpenMeshButton({ variant, onRefusal }: OpenMeshButtonProps): ReactNode {
  const [isReading, setReading] = useState(false);
  const open = async (): Promise<void> => {
    const file = await chooseFile('.msh');
    if (!file) return;
    const { opening } = useSession.getState();
    setReading(true);
    try {
      const mesh = await storedFileOf(file);
      onRefusal(undefined);
      // A large file takes seconds, in which the user may have edited the data or opened something else.
      if (useSession.getState().opening === opening)
        editPanel('solve', { ...currentSession().panels.solve, mesh });
    } catch (error) {
      onRefusal((error as Error).message);
    } finally {
      setReading(false);
    }
  };
  return (
    <Button variant={variant} aria-disabled={isReading} onClick={() => isReading || void open()}>
      {isReading ? 'Reading the file…' : 'Open Gmsh file…'}
    </Button>
  );
}

async function storedFileOf(file: File): Promise<StoredMeshFile> {
  if (file.size > MESH_FILE_LIMIT) fail(meshFileTooLarge(MESH_FILE_LIMIT));
  const bytes = await file.arrayBuffer().catch(() => fail(fileUnreadable(file.name)));
  const mesh = await meshWorker
    .call<StoredMeshFile>((api) => api.storedFile(file.name, new Uint8Array(bytes)))
    .finally(() => meshWorker.stop());
  if ('sha256' in mesh && !(await keepMeshFile(mesh.sha256, bytes)))
    setNotice({ kind: 'warning', text: textOf(meshNotKept(mesh.name)) });
  return mesh;
}
