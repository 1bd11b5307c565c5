import { createMesh, type Mesh } from './mesh';

/** The unit disc: a hexagon of equal triangles in n rings, with each ring bent into a circle. */
export function discMesh(n: number): Mesh {
  // Ring k has 6k points.
  const vertex = (ring: number, step: number): number =>
    ring === 0 ? 0 : 1 + 3 * ring * (ring - 1) + (step % (6 * ring));
  const coordinates = [0, 0];
  const cells: number[] = [];
  for (let ring = 1; ring <= n; ring++) {
    for (let step = 0; step < 6 * ring; step++) {
      const angle = (Math.PI * step) / (3 * ring);
      coordinates.push((ring / n) * Math.cos(angle), (ring / n) * Math.sin(angle));
      const inner = step - Math.floor(step / ring);
      cells.push(vertex(ring, step), vertex(ring, step + 1), vertex(ring - 1, inner));
      if (step % ring > 0)
        cells.push(vertex(ring, step), vertex(ring - 1, inner), vertex(ring - 1, inner - 1));
    }
  }
  return createMesh(2, new Float64Array(coordinates), new Int32Array(cells));
}
