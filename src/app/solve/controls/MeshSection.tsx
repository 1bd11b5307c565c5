import { type ReactNode, useState } from 'react';
import { meshFileTooLarge } from '../../../diagnostics/catalogue/meshFile';
import { CELL_LIMIT, RESOLUTIONS } from '../../../solver/limits';
import { cellCountOf, SHAPES } from '../../../solver/mesh/shapes';
import { MESH_FILE_LIMIT, MESH_SHAPES, type MeshShape, NAME_LIMIT } from '../../../solver/problemData';
import { Button, chooseFile, Note, Select, Slider } from '../../ui';
import { textOf } from '../format';
import { sideWorker } from '../workers';
import { Section, type SectionProps } from './section';

/** No encoding spends more bytes on a character. */
const MOST_BYTES = 3 * MESH_FILE_LIMIT;
const FIRST_RESOLUTIONS = [16, 16, 6];

export function MeshSection({ outline, state, onChange }: SectionProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const file = state.mesh?.shape === 'file' ? state.mesh : undefined;
  const shapes = MESH_SHAPES.filter((shape) => SHAPES[shape].dimension === outline.dimension);
  const chosen =
    state.mesh && state.mesh.shape !== 'file' && shapes.includes(state.mesh.shape)
      ? state.mesh
      : outline.shape;
  const { shape, resolution } = chosen ?? {
    shape: shapes[0],
    resolution: FIRST_RESOLUTIONS[outline.dimension - 1],
  };
  const resolutions = RESOLUTIONS.filter((n) => cellCountOf(shape, n) <= CELL_LIMIT);

  const open = async (): Promise<void> => {
    const picked = await chooseFile('.msh');
    if (!picked) return;
    if (picked.size > MOST_BYTES) return setRefusal(textOf(meshFileTooLarge(MESH_FILE_LIMIT)));
    const bytes = new Uint8Array(await picked.arrayBuffer());
    const text = await sideWorker.call((api) => api.meshText(bytes));
    setRefusal(undefined);
    onChange({ mesh: { shape: 'file', name: picked.name.slice(0, NAME_LIMIT), text } });
  };
  const action = (
    <Button variant="quiet" onClick={() => void open().catch((error: Error) => setRefusal(error.message))}>
      Open Gmsh file…
    </Button>
  );
  return (
    <Section title="Mesh" action={action}>
      <div className="solve-row">
        <Select<MeshShape | 'file'>
          label="Shape"
          hideLabel
          value={file ? 'file' : shape}
          options={[
            ...shapes.map((value) => ({ value, label: SHAPES[value].title })),
            ...(file ? [{ value: file.shape, label: file.name }] : []),
          ]}
          onChange={(next) => next !== 'file' && onChange({ mesh: { shape: next, resolution } })}
        />
        {!file && (
          <Slider
            label="Resolution"
            hideLabel
            min={0}
            max={resolutions.length - 1}
            value={resolutions.findLastIndex((n) => n <= resolution)}
            text={String(resolution)}
            onChange={(position) => onChange({ mesh: { shape, resolution: resolutions[position] } })}
          />
        )}
      </div>
      {refusal && (
        <Note kind="error" actions={<Button onClick={() => setRefusal(undefined)}>Dismiss</Button>}>
          {refusal}
        </Note>
      )}
    </Section>
  );
}
