import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explore } from '../../elements/describe/exploration';
import { family, mixed } from '../../elements/testing/specs';
import { arrowSpots, placeLabels } from '../scene/annotations/placeLabels';
import { placeMarkers } from '../scene/annotations/placeMarkers';
import { distance, fitProjection, HOME } from '../scene/projection';
import { elementDrawing } from './elementDrawing';
import { LABEL_KINDS } from './state';

/** The picture on the first screen. */
const AREA = { x: 0, y: 0, width: 460, height: 350 };
const ROOM = { x: 38, y: 38, width: 384, height: 274 };

const P2 = family('Lagrange', 'tetrahedron', 2);

function layOut(spec, pose = HOME) {
  const drawing = elementDrawing(explore({ spec, path: [], dof: null }), LABEL_KINDS);
  const projection = fitProjection(drawing, pose, ROOM);
  const markers = placeMarkers(drawing.markers, projection, AREA, 14);
  const taken = [...markers.map(({ spot }) => spot), ...arrowSpots(drawing.shapes, projection)];
  const labels = placeLabels(drawing.labels, () => ({ width: 16, height: 15 }), taken, projection, AREA);
  return { drawing, markers, labels };
}

/** The least space between two discs or boxes of a layout. */
function leastGap(markers, labels) {
  const [discs, boxes] = [markers, labels].map((placed) => placed.map(({ spot }) => spot));
  const pairs = (spots) => spots.flatMap((a, k) => spots.slice(0, k).map((b) => [a, b]));
  const apart = (a, b, extent, axis) => Math.abs(a[axis] - b[axis]) - b[extent];
  return Math.min(
    ...pairs(discs).map(([a, b]) => distance(a, b) - a.halfWidth - b.halfWidth),
    ...pairs(boxes).map(([a, b]) =>
      Math.max(apart(a, b, 'halfWidth', 'x') - a.halfWidth, apart(a, b, 'halfHeight', 'y') - a.halfHeight),
    ),
    ...discs.flatMap((a) =>
      boxes.map(
        (b) =>
          Math.hypot(
            Math.max(0, apart(a, b, 'halfWidth', 'x')),
            Math.max(0, apart(a, b, 'halfHeight', 'y')),
          ) - a.halfWidth,
      ),
    ),
  );
}

test.each([
  ['Lagrange 5 on the tetrahedron', family('Lagrange', 'tetrahedron', 5)],
  ['Taylor-Hood on the tetrahedron', mixed(mixed(P2, P2, P2), family('Lagrange', 'tetrahedron', 1))],
  ['Nedelec 2 on the tetrahedron', family('Nedelec', 'tetrahedron', 2)],
  ['BDM 3 on the triangle', family('Brezzi-Douglas-Marini', 'triangle', 3)],
])('%s keeps every number and every label, apart, at any rotation', (_name, spec) => {
  const angle = fc.integer({ min: -180, max: 180 });
  const property = fc.property(angle, angle, (turn, tilt) => {
    const { drawing, markers, labels } = layOut(spec, { ...HOME, turn, tilt });
    expect(markers.filter(({ numbered }) => numbered)).toHaveLength(drawing.markers.length);
    expect(labels).toHaveLength(drawing.labels.length);
    expect(leastGap(markers, labels)).toBeGreaterThanOrEqual(-1e-9);
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test('a dof with room to spare stays on its point', () => {
  for (const { anchor, spot } of layOut(family('Lagrange', 'triangle', 4)).markers)
    expect(distance(anchor, spot)).toBe(0);
});

test('too many dofs become dots, still apart at one point, and get their numbers back on zooming in', () => {
  const P9 = family('Lagrange', 'triangle', 9);
  const { markers } = layOut(mixed(P9, P9, P9));
  expect(markers.map(({ numbered }) => numbered)).toEqual(Array(165).fill(false));
  expect(leastGap(markers, [])).toBeGreaterThan(0);
  const close = layOut(mixed(P9, P9, P9), { ...HOME, zoom: 4 }).markers;
  expect(new Set(close.map(({ numbered }) => numbered))).toEqual(new Set([true]));
});

test('at the presentation size, Taylor-Hood keeps its numbers', () => {
  const [P1, quadratic] = [1, 2].map((degree) => family('Lagrange', 'triangle', degree));
  const { drawing } = layOut(mixed(mixed(quadratic, quadratic), P1));
  const projection = fitProjection(drawing, HOME, { x: 35, y: 35, width: 330, height: 170 });
  const markers = placeMarkers(drawing.markers, projection, { x: 0, y: 0, width: 400, height: 240 }, 20);
  expect(markers.filter(({ numbered }) => numbered)).toHaveLength(15);
});
