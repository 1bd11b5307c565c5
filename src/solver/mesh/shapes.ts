import { type Domain, isManifold } from '../../cells/domain';
import { cellDimension, type CellName } from '../../cells/polytope';
import { MESH_SHAPES, type MeshShape } from '../problemData';

export interface ShapeFacts {
  readonly title: string;
  /** The fewest coordinates that its points need. Any further ones are zero. */
  readonly geometricDimension: number;
  /** The cells that it comes in. At resolution n it has so many, times n to the power of their dimension. */
  readonly cellsPerUnit: Partial<Record<CellName, number>>;
}

const shape = (
  title: string,
  geometricDimension: number,
  cellsPerUnit: ShapeFacts['cellsPerUnit'],
): ShapeFacts => ({
  title,
  geometricDimension,
  cellsPerUnit,
});

export const SHAPES: Record<MeshShape, ShapeFacts> = {
  interval: shape('Interval', 1, { interval: 1 }),
  circle: shape('Circle', 2, { interval: 6 }),
  square: shape('Square', 2, { triangle: 2, quadrilateral: 1 }),
  'distorted-square': shape('Distorted square', 2, { quadrilateral: 1 }),
  strip: shape('Strip', 2, { triangle: 8, quadrilateral: 4 }),
  'l-shape': shape('L-shape', 2, { triangle: 6, quadrilateral: 3 }),
  disc: shape('Disc', 2, { triangle: 6, quadrilateral: 5 }),
  sphere: shape('Sphere', 3, { triangle: 8, quadrilateral: 6 }),
  hemisphere: shape('Hemisphere', 3, { triangle: 6, quadrilateral: 5 }),
  cube: shape('Cube', 3, { tetrahedron: 6, hexahedron: 1 }),
  'distorted-cube': shape('Distorted cube', 3, { hexahedron: 1 }),
};

/** The shapes that forms on a domain can be solved on. */
export function shapesFor({ cell, geometricDimension }: Domain): MeshShape[] {
  return MESH_SHAPES.filter(
    (name) => cell in SHAPES[name].cellsPerUnit && SHAPES[name].geometricDimension <= geometricDimension,
  );
}

/** The shape that shows best what a domain is for, and the resolution that it starts at. */
export function firstShapeFor(domain: Domain): { shape: MeshShape; resolution: number } {
  const dimension = cellDimension(domain.cell);
  if (isManifold(domain)) return { shape: dimension === 1 ? 'circle' : 'sphere', resolution: 8 };
  if (dimension === 1) return { shape: 'interval', resolution: 16 };
  if (dimension === 3) return { shape: 'cube', resolution: 6 };
  return domain.degree > 1 ? { shape: 'disc', resolution: 8 } : { shape: 'square', resolution: 16 };
}

export function cellCountOf(name: MeshShape, resolution: number, cell: CellName): number {
  return (SHAPES[name].cellsPerUnit[cell] ?? 0) * resolution ** cellDimension(cell);
}
