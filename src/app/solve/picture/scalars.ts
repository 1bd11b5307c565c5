import { unflatten } from '../../../common/shape';
import type { SampledField } from '../../../solver/output/sampleField';

export interface Range {
  readonly min: number;
  readonly max: number;
}

export const isVector = ({ geometricDimension, componentCount }: SampledField): boolean =>
  geometricDimension > 1 && componentCount === geometricDimension;

/** The component that is drawn; `undefined` stands for the length of the value. */
export function shownComponent(
  { componentCount }: SampledField,
  component: number | null,
): number | undefined {
  if (componentCount === 1) return 0;
  return component !== null && component < componentCount ? component : undefined;
}

/** Such as `u[1]`, or `sigma[0, 1]` in a matrix. */
export function componentName(
  name: string,
  { componentCount, tensorShape }: SampledField,
  component: number,
): string {
  return componentCount === 1
    ? name
    : `${name}[${unflatten(component, tensorShape ?? [componentCount]).join(', ')}]`;
}

/** One number for each point: a component, or else the length. */
export function scalarsOf(
  { values, componentCount }: SampledField,
  component: number | undefined,
): Float32Array {
  return new Float32Array(values.length / componentCount).map((_, point) => {
    if (component !== undefined) return values[point * componentCount + component];
    let squared = 0;
    for (let k = 0; k < componentCount; k++) squared += values[point * componentCount + k] ** 2;
    return Math.sqrt(squared);
  });
}

export function rangeOfValues(values: Float32Array): Range {
  let [min, max] = values.length > 0 ? [Infinity, -Infinity] : [0, 0];
  for (let k = 0; k < values.length; k++) {
    min = Math.min(min, values[k]);
    max = Math.max(max, values[k]);
  }
  return { min, max };
}

/** The positions of some points, one after another. */
export function positionsOf(positions: Float32Array, points: Uint32Array): Float32Array {
  return new Float32Array(3 * points.length).map(
    (_, k) => positions[3 * points[Math.floor(k / 3)] + (k % 3)],
  );
}
