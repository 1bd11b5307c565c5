import type { ReactNode } from 'react';
import type { ViewData } from '../../../solver/problemData';
import type { Picture } from '../../../solver/session/report';
import { Menu, Segmented, Select, Slider, Toggle } from '../../ui';
import { styleOf } from './fieldDrawing';
import { componentName, isVector, shownComponent } from './scalars';

interface PictureControlsProps {
  readonly picture: Picture;
  readonly view: ViewData;
  readonly onChange: (change: Partial<ViewData>) => void;
}

const LENGTH = -1;
const AXES = ['x', 'y', 'z'].map((label, value) => ({ value, label }));
const VECTOR_STYLES = [
  { value: 'arrows', label: 'Arrows' },
  { value: 'deformed', label: 'Deformed mesh' },
  { value: 'colour', label: 'Colour alone' },
] as const;

/** Which field is drawn, and how. */
export function PictureControls({ picture, view, onChange }: PictureControlsProps): ReactNode {
  const { sampled, names, field } = picture;
  const style = styleOf(sampled, view);
  const fields = names.map((label, value) => ({ value, label }));
  const components = Array.from({ length: sampled.componentCount }, (_, value) => ({
    value,
    label: componentName(names[field], sampled, value),
  }));
  return (
    <>
      {fields.length > 1 && (
        <Select
          label="Field"
          hideLabel
          value={field}
          options={fields}
          onChange={(field) => onChange({ field })}
        />
      )}
      <Menu label="Style">
        <div className="solve-menu">
          {isVector(sampled) && (
            <Select
              label="Vectors"
              value={view.vectors}
              options={VECTOR_STYLES}
              onChange={(vectors) => onChange({ vectors })}
            />
          )}
          {components.length > 1 && (
            <Select
              label="Colour"
              value={shownComponent(sampled, view.component) ?? LENGTH}
              options={[{ value: LENGTH, label: sampled.tensorShape ? 'Norm' : 'Length' }, ...components]}
              onChange={(component) => onChange({ component: component === LENGTH ? null : component })}
            />
          )}
          {(style === 'surface' || style === 'map') && (
            <Toggle
              label="Raise as a surface"
              checked={view.raised}
              onChange={(raised) => onChange({ raised })}
            />
          )}
          <Toggle label="Show the mesh" checked={view.edges} onChange={(edges) => onChange({ edges })} />
        </div>
      </Menu>
    </>
  );
}

/** Where a mesh in 3D is cut. */
export function SliceControls({ picture, view, onChange }: PictureControlsProps): ReactNode {
  if (picture.sampled.dimension < 3 || styleOf(picture.sampled, view) === 'deformed') return null;
  const { slice } = view;
  return (
    <div className="solve-strip">
      <Segmented
        label="Axis of the slice"
        value={slice.axis}
        options={AXES}
        onChange={(axis) => onChange({ slice: { ...slice, axis } })}
      />
      <Slider
        label="Slice"
        min={0}
        max={1}
        step={0.01}
        value={slice.position}
        text={`${Math.round(100 * slice.position)}%`}
        onChange={(position) => onChange({ slice: { ...slice, position } })}
      />
    </div>
  );
}
