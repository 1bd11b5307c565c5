import { expect, test } from 'vitest';
import { placeMarkers } from './annotations/placeMarkers';
import { pack } from './drawing';
import { pick } from './pick';
import { fitProjection, HOME, project } from './projection';

const ROOM = { x: 0, y: 0, width: 300, height: 300 };
const CORNERS = [
  [0, 0],
  [1, 0],
  [0, 1],
];
const projection = fitProjection({ view: 'flat', frame: CORNERS }, HOME, ROOM);

const sheet = (z, values) => ({
  kind: 'surface',
  positions: pack(CORNERS.map((corner) => [...corner, z])),
  paint: Float32Array.from(values),
});
const layout = {
  projection,
  shapes: [
    sheet(0, [9, 9, 9]),
    sheet(0.5, [1, 3, 5]),
    {
      kind: 'lines',
      id: 'edge',
      positions: pack([
        [0, 0],
        [1, 0],
      ]),
      paint: '--text',
    },
  ],
  markers: placeMarkers([{ id: 'dot', position: [0.5, 0.01], colour: '--text' }], projection, ROOM, 14),
  labels: [],
};
const at = (point) => pick(layout, project(projection, point));

test('the nearest surface gives its value, interpolated', () => {
  const { value, position } = at([0.25, 0.5]);
  expect(value).toBeCloseTo(1 + 2 * 0.25 + 4 * 0.5);
  [0.25, 0.5, 0.5].forEach((x, axis) => expect(position[axis]).toBeCloseTo(x));
});

test('a marker comes before a line, and a line before a surface', () => {
  expect([at([0.5, 0.01]).id, at([0.2, 0.01]).id]).toEqual(['dot', 'edge']);
});

test('beside everything there is nothing', () => {
  expect(at([0.8, 0.8])).toBeUndefined();
});
