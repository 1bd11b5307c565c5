import { type ReactNode, useState } from 'react';
import type { Failure } from '../../../solver/session/report';
import { Button, Note } from '../../ui';
import { textOf } from '../format';
import { OpenMeshButton } from './OpenMeshButton';

interface MeshFailureProps {
  readonly failure: Failure;
  readonly onDrop: () => void;
}

/** Stands in for the controls when the mesh file is missing or does not fit. Both ways out keep the other data. */
export function MeshFailure({ failure, onDrop }: MeshFailureProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const actions = (
    <>
      <OpenMeshButton variant="primary" onRefusal={setRefusal} />
      <Button onClick={onDrop}>Use a built-in mesh</Button>
    </>
  );
  return (
    <>
      <Note kind="error" actions={actions}>
        {textOf(failure)}
      </Note>
      {refusal && <Note kind="error">{refusal}</Note>}
    </>
  );
}
