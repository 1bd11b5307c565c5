import { type ReactNode, useMemo } from 'react';
import type { SampledField } from '../../solver/output/sampleField';
import type { ViewData } from '../../solver/problemData';
import type { Theme } from '../scene/colourMap';
import type { Drawing } from '../scene/drawing';
import { Viewport } from '../scene/Viewport';
import { fieldDrawing } from '../solve/picture/fieldDrawing';
import { positionsOf } from '../solve/picture/scalars';

interface MeshViewProps {
  readonly field: SampledField;
  readonly view: ViewData;
  readonly theme: Theme;
}

/** A mesh alone, framed as a flat picture of a field on it would be. */
export function MeshView({ field, view, theme }: MeshViewProps): ReactNode {
  const drawing = useMemo((): Drawing => {
    const { positions, pieces, edges, values, dimension } = field;
    const colouring = { scalars: values, range: { min: 0, max: 1 }, title: '', isLength: false };
    const lines = { kind: 'lines', positions: positionsOf(positions, edges), paint: '--accent' } as const;
    const surface = { kind: 'surface', positions, indices: pieces, paint: '--accent-soft' } as const;
    const framed = fieldDrawing(field, colouring, { ...view, raised: false, edges: dimension === 1 });
    const shapes = [
      { ...surface, unshaded: field.geometricDimension === 2 },
      { ...lines, opacity: 0.5 },
    ];
    return {
      ...framed,
      scale: undefined,
      shapes: dimension > 1 ? shapes : [{ ...lines, positions: positionsOf(positions, pieces), width: 2 }],
    };
  }, [field, view]);
  return <Viewport drawing={drawing} theme={theme} description="The mesh." pictureName="mesh" />;
}
