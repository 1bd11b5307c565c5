import { type ReactNode, useMemo, useState } from 'react';
import type { ViewData } from '../../../solver/problemData';
import type { Picture } from '../../../solver/session/report';
import type { Theme } from '../../scene/colourMap';
import type { Hit } from '../../scene/drawing';
import { Viewport } from '../../scene/Viewport';
import { formatNumber } from '../format';
import { fieldDrawing, styleOf } from './fieldDrawing';
import { componentName, type Range, rangeOfValues, scalarsOf, shownComponent } from './scalars';

interface PictureViewProps {
  readonly picture: Picture;
  readonly view: ViewData;
  readonly theme: Theme;
  /** While this stays the same, as through the steps of time, the colour scale only grows. */
  readonly series: unknown;
  readonly digits: number;
}

const DESCRIPTIONS = {
  curve: 'a curve',
  map: 'a coloured map',
  surface: 'a coloured surface',
  slice: 'a coloured slice',
  shape: 'colours on its mesh in space',
  arrows: 'arrows',
  deformed: 'a deformed mesh',
};

export function PictureView({ picture, view, theme, series, digits }: PictureViewProps): ReactNode {
  const { sampled, names, field, of } = picture;
  const component = shownComponent(sampled, view.component);
  const name =
    component === undefined ? `|${names[field]}|` : componentName(names[field], sampled, component);
  const title = of === 'null vector' ? 'null vector' : name;
  const scalars = useMemo(() => scalarsOf(sampled, component), [sampled, component]);
  const { min, max } = useGrowingRange(scalars, series, title);
  const drawing = useMemo(
    () =>
      fieldDrawing(sampled, { scalars, range: { min, max }, title, isLength: component === undefined }, view),
    [sampled, scalars, min, max, title, component, view],
  );
  const style = styleOf(sampled, view);
  const readout = ({ position, value }: Hit): string | undefined => {
    if (value === undefined) return undefined;
    const point = position.slice(0, sampled.geometricDimension).map((x) => formatNumber(x, 3));
    const place = point.length === 1 ? ` at x = ${point[0]}` : ` at (${point.join(', ')})`;
    return `${title} = ${formatNumber(value, Math.min(4, digits))}${style === 'deformed' ? '' : place}`;
  };
  const range = `from ${formatNumber(min, 3)} to ${formatNumber(max, 3)}`;
  const description = `The ${of} ${name}, as ${DESCRIPTIONS[style]}, ${range}.`;
  return (
    <Viewport
      drawing={drawing}
      theme={theme}
      description={description}
      pictureName="solution"
      readout={readout}
    />
  );
}

function useGrowingRange(scalars: Float32Array, series: unknown, title: string): Range {
  const [last, setLast] = useState(() => ({ scalars, series, title, range: rangeOfValues(scalars) }));
  if (last.scalars === scalars) return last.range;
  const own = rangeOfValues(scalars);
  const grows = series !== undefined && last.series === series && last.title === title;
  const range = grows
    ? { min: Math.min(own.min, last.range.min), max: Math.max(own.max, last.range.max) }
    : own;
  setLast({ scalars, series, title, range });
  return range;
}
