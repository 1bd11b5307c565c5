import type { ReactNode } from 'react';
import { Slider } from '../ui';

export function SliceSlider(props: {
  readonly height: number;
  readonly onChange: (height: number) => void;
}): ReactNode {
  const { height, onChange } = props;
  return (
    <Slider
      label="Slice at z"
      min={0}
      max={1}
      step={0.01}
      value={height}
      text={height.toFixed(2)}
      onChange={onChange}
    />
  );
}
