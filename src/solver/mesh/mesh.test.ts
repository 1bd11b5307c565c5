import { describe, expect, it } from 'vitest';
import { domainName, hasSortedVertices, plainDomain } from '../../cells/domain';
import { referenceCentroid } from '../../cells/polytope';
import { CELL_NAMES, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { dot } from '../../common/vectors';
import { faultOf, mapAt, meshSize } from '../../runtime/cellGeometry';
import { positionsAt } from './cellMaps';
import { geometryOf, verticesOfCell } from './mesh';
import { refineMesh } from './refineMesh';
import { shapeMesh } from './shapeMesh';
import { cellCountOf, shapesFor } from './shapes';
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

/** Both rings of the disc of quadrilaterals have 16 corners. */
const DISC_OF_QUADRILATERALS = {
  bottom: rounded(16 * Math.sin(Math.PI / 16)),
  top: rounded(16 * Math.sin(Math.PI / 16)),
  core: rounded(polygon(16, 0.5)),
  ring: rounded(polygon(16, 1) - polygon(16, 0.5)),
  interface: rounded(16 * Math.sin(Math.PI / 16)),
};

const cellsOf = (mesh) => range(mesh.cellCount);
const eulerOf = (mesh) => mesh.entityCounts.reduce((sum, count, d) => sum + (-1) ** d * count, 0);

describe.each(CELL_NAMES.flatMap((cell) => shapesFor(plainDomain(cell)).map((shape) => [shape, cell])))(
  'the %s of the %s',
  (shape, cell) => {
    const coarse = shapeMesh(shape, 4, plainDomain(cell));

    describe.each([
      ['as built', coarse, 4],
      ['refined', refineMesh(coarse), 8],
    ])('%s', (_, mesh, resolution) => {
      it('has the stated cells, and the Euler characteristic of a ball', () => {
        expect([mesh.cellCount, eulerOf(mesh)]).toEqual([cellCountOf(shape, resolution, cell), 1]);
      });

      it('has sides and regions of the right size', () => {
        const isOther = shape === 'disc' && cell === 'quadrilateral';
        expect(measuresOfGroups(mesh)).toEqual(
          isOther ? DISC_OF_QUADRILATERALS : MEASURES[shape.replace('distorted-', '')],
        );
      });

      it('gives an entity the same vertices from every cell, and on simplices in rising order', () => {
        const inOrder = (vertices) => (hasSortedVertices(mesh.domain) ? vertices : vertices.toSorted());
        referenceCell(cell).entities.forEach((entities, d) => {
          const seen = cellsOf(mesh).flatMap((c) => {
            const vertices = verticesOfCell(mesh, c);
            if (d === 0 && hasSortedVertices(mesh.domain))
              expect(vertices).toEqual(vertices.toSorted((a, b) => a - b));
            return entities.map(
              (entity, k) =>
                `${mesh.cellEntities[d][c * entities.length + k]}: ${inOrder(entity.map((v) => vertices[v]))}`,
            );
          });
          expect(new Set(seen).size).toBe(mesh.entityCounts[d]);
        });
      });
    });
  },
);

const ROUND_SHAPES = [
  ['circle', 'interval', 2, 0, 2 * Math.PI],
  ...['triangle', 'quadrilateral'].flatMap((cell) => [
    ['disc', cell, 2, 1, Math.PI],
    ['sphere', cell, 3, 2, 4 * Math.PI],
    ['hemisphere', cell, 3, 1, 2 * Math.PI],
  ]),
].flatMap(([shape, cell, geometricDimension, euler, size]) =>
  [1, 2, 3].map((degree) => {
    const domain = { cell, geometricDimension, degree };
    return { shape, name: domainName(domain), domain, euler, size };
  }),
);

describe.each(ROUND_SHAPES)('the $shape of the $name', ({ shape, domain, euler, size }) => {
  const sizeOf = (mesh) => cellsOf(mesh).reduce((sum, cell) => sum + volumeOfCell(mesh, cell), 0);

  it.each([1, 2, 3])('has the stated cells at resolution %i, and none is folded', (n) => {
    const mesh = shapeMesh(shape, n, domain);
    expect([mesh.cellCount, eulerOf(mesh)]).toEqual([cellCountOf(shape, n, domain.cell), euler]);
    expect(cellsOf(mesh).filter((cell) => faultOf(geometryOf(mesh, cell)))).toEqual([]);
  });

  it('approaches its true size at the rate of its degree, and keeps its size under refinement', () => {
    const [coarse, fine] = [4, 8].map((n) => shapeMesh(shape, n, domain));
    expect(Math.log2((sizeOf(coarse) - size) / (sizeOf(fine) - size))).toBeGreaterThan(domain.degree + 0.8);
    expect(sizeOf(refineMesh(coarse))).toBeCloseTo(sizeOf(coarse), shape === 'disc' ? 12 : 5);
  });

  if (shape === 'disc') return;
  it('faces outwards, also when refined', () => {
    const centre = referenceCentroid(domain.cell);
    const coarse = shapeMesh(shape, 3, domain);
    for (const mesh of [coarse, refineMesh(coarse)]) {
      const [map, positionsOn] = [mapAt(domain, centre), positionsAt(mesh, [centre])];
      const outwards = cellsOf(mesh).map((cell) =>
        dot(map.jacobian(geometryOf(mesh, cell)).cellNormal, positionsOn(cell)[0]),
      );
      expect(Math.min(...outwards)).toBeGreaterThan(0.8);
    }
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
  const once = refineMesh(shapeMesh('cube', 1, plainDomain('tetrahedron')));
  expect(worst(refineMesh(refineMesh(once)))).toBeLessThan(1.001 * worst(once));
});
