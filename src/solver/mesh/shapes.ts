import type { MeshShape } from '../problemData';

export interface ShapeFacts {
  readonly title: string;
  readonly dimension: number;
  /** At resolution n the mesh has this many cells, times n to the power of the dimension. */
  readonly cellsPerUnit: number;
}

export const SHAPES: Record<MeshShape, ShapeFacts> = {
  interval: { title: 'Interval', dimension: 1, cellsPerUnit: 1 },
  square: { title: 'Square', dimension: 2, cellsPerUnit: 2 },
  strip: { title: 'Strip', dimension: 2, cellsPerUnit: 8 },
  'l-shape': { title: 'L-shape', dimension: 2, cellsPerUnit: 6 },
  disc: { title: 'Disc', dimension: 2, cellsPerUnit: 6 },
  cube: { title: 'Cube', dimension: 3, cellsPerUnit: 6 },
};

export function cellCountOf(shape: MeshShape, resolution: number): number {
  return SHAPES[shape].cellsPerUnit * resolution ** SHAPES[shape].dimension;
}
