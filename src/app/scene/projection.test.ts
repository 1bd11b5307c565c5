import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CELL_NAMES, referenceCell } from '../../cells/referenceCell';
import { distance, fitProjection, HOME, project } from './projection';

const ROOM = { x: 10, y: 20, width: 400, height: 200 };

test('a flat drawing starts face on, with y up, as large as fits', () => {
  const projection = fitProjection({ view: 'flat', frame: referenceCell('triangle').vertices }, HOME, ROOM);
  expect(distance(project(projection, [0, 0]), { x: 110, y: 220 })).toBeCloseTo(0);
  expect(distance(project(projection, [1, 0]), { x: 310, y: 220 })).toBeCloseTo(0);
  expect(distance(project(projection, [0, 1]), { x: 110, y: 20 })).toBeCloseTo(0);
});

test('a graph fills the room along both axes', () => {
  const projection = fitProjection(
    {
      view: 'graph',
      frame: [
        [0, -5],
        [1, 5],
      ],
    },
    HOME,
    ROOM,
  );
  expect(distance(project(projection, [1, 5]), { x: 410, y: 20 })).toBeCloseTo(0);
});

test('every cell stays in the room however it is turned', () => {
  const angle = fc.integer({ min: -36, max: 36 }).map((steps) => 5 * steps);
  const property = fc.property(fc.constantFrom(...CELL_NAMES), angle, angle, (name, turn, tilt) => {
    const { vertices, dimension } = referenceCell(name);
    const view = dimension === 3 ? 'space' : 'flat';
    const projection = fitProjection({ view, frame: vertices }, { ...HOME, turn, tilt }, ROOM);
    for (const { x, y } of vertices.map((vertex) => project(projection, vertex))) {
      expect(Math.abs(x - 210)).toBeLessThanOrEqual(200.001);
      expect(Math.abs(y - 120)).toBeLessThanOrEqual(100.001);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
