import { describe, expect, it } from 'vitest';
import { referenceCell } from '../../cells/referenceCell';
import { meshSize } from '../../runtime/cellGeometry';
import { MESH_SHAPES } from '../problemData';
import { geometryOf, verticesOfCell } from './mesh';
import { refineMesh } from './refineMesh';
import { shapeMesh } from './shapeMesh';
import { cellCountOf } from './shapes';
import { measuresOfGroups, volumeOfCell } from './testing/measures';

const halves = (each) => ({ 'left half': each, 'right half': each, interface: 1 });
const rounded = (x) => Number(x.toFixed(9));
const polygon = (corners, radius) => (corners / 2) * radius ** 2 * Math.sin((2 * Math.PI) / corners);
const halfCircle = rounded(24 * Math.sin(Math.PI / 24));

const MEASURES = {
  interval: { left: 1, right: 1, ...halves(0.5) },
  square: { left: 1, right: 1, bottom: 1, top: 1, ...halves(0.5) },
  strip: { left: 1, right: 1, bottom: 4, top: 4, ...halves(2) },
  'l-shape': {
    left: 2,
    right: 1,
    bottom: 1,
    top: 2,
    notch: 2,
    'left half': 2,
    'right half': 1,
    interface: 1,
  },
  disc: {
    bottom: halfCircle,
    top: halfCircle,
    core: rounded(polygon(12, 0.5)),
    ring: rounded(polygon(24, 1) - polygon(12, 0.5)),
    interface: rounded(12 * Math.sin(Math.PI / 12)),
  },
  cube: { left: 1, right: 1, front: 1, back: 1, bottom: 1, top: 1, ...halves(0.5) },
};

describe.each(MESH_SHAPES)('the %s', (shape) => {
  const coarse = shapeMesh(shape, 4);

  describe.each([
    ['as built', coarse, 4],
    ['refined', refineMesh(coarse), 8],
  ])('%s', (_, mesh, resolution) => {
    it('has the stated cells, and the Euler characteristic of a ball', () => {
      expect(mesh.cellCount).toBe(cellCountOf(shape, resolution));
      expect(mesh.entityCounts.reduce((sum, count, d) => sum + (-1) ** d * count, 0)).toBe(1);
    });

    it('has sides and regions of the right size', () => {
      expect(measuresOfGroups(mesh)).toEqual(MEASURES[shape]);
    });

    it('gives an entity the same vertices, in rising order, from every cell', () => {
      referenceCell(mesh.cell).entities.forEach((entities, d) => {
        const seen = new Set();
        for (let cell = 0; cell < mesh.cellCount; cell++) {
          const vertices = verticesOfCell(mesh, cell);
          if (d === 0) expect(vertices).toEqual(vertices.toSorted((a, b) => a - b));
          entities.forEach((entity, k) =>
            seen.add(
              `${mesh.cellEntities[d][cell * entities.length + k]}: ${entity.map((v) => vertices[v])}`,
            ),
          );
        }
        expect(seen.size).toBe(mesh.entityCounts[d]);
      });
    });
  });
});

it('keeps the shape of tetrahedra under repeated refinement', () => {
  const worst = (mesh) =>
    Math.max(
      ...Array.from(
        { length: mesh.cellCount },
        (_, c) => meshSize(geometryOf(mesh, c)) ** 3 / volumeOfCell(mesh, c),
      ),
    );
  const once = refineMesh(shapeMesh('cube', 1));
  expect(worst(refineMesh(refineMesh(once)))).toBeLessThan(1.001 * worst(once));
});
