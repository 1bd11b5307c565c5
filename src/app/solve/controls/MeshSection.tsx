import { type ReactNode, useState } from 'react';
import { CELL_LIMIT, RESOLUTIONS } from '../../../solver/limits';
import { cellCountOf, firstShapeFor, SHAPES, shapesFor } from '../../../solver/mesh/shapes';
import type { MeshShape } from '../../../solver/problemData';
import { Button, Note, Select, Slider } from '../../ui';
import { OpenMeshButton } from './OpenMeshButton';
import { Section, type SectionProps } from './section';

export function MeshSection({ outline, state, onChange }: SectionProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();
  const file = state.mesh?.shape === 'file' ? state.mesh : undefined;
  const shapes = shapesFor(outline.domain);
  const chosen =
    state.mesh && state.mesh.shape !== 'file' && shapes.includes(state.mesh.shape)
      ? state.mesh
      : outline.shape;
  const { shape, resolution } = chosen ?? firstShapeFor(outline.domain);
  const resolutions = RESOLUTIONS.filter((n) => cellCountOf(shape, n, outline.domain.cell) <= CELL_LIMIT);

  return (
    <Section title="Mesh" action={<OpenMeshButton variant="quiet" onRefusal={setRefusal} />}>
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
