import { expect, it } from 'vitest';
import { DEFAULT_SOLVE_STATE } from '../state';
import { arrowGrid } from './arrowGrid';
import { fieldDrawing } from './fieldDrawing';
import { rangeOfValues, scalarsOf } from './scalars';

/** The field scale·(y, −x) on the unit square, in two triangles. */
function rotation(scale) {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  return {
    dimension: 2,
    geometricDimension: 2,
    componentCount: 2,
    positions: new Float32Array(corners.flatMap((corner) => [...corner, 0])),
    values: new Float32Array(corners.flatMap(([x, y]) => [scale * y, -scale * x])),
    pieces: new Uint32Array([0, 1, 2, 0, 2, 3]),
    edges: new Uint32Array(),
    creases: new Float32Array(),
  };
}

it('puts one arrow on each point of the grid, those on an edge included', () => {
  const arrows = arrowGrid(rotation(1), [0, 1], [0, 0, 0], 0.25);
  expect(arrows).toHaveLength(16);
  for (const {
    position: [x, y],
    vector,
  } of arrows)
    expect(Math.hypot(vector[0] - y, vector[1] + x)).toBeLessThan(1e-6);
});

it.each([
  [0.25, '|u|', 1.25],
  [1e-4, '|u|, drawn ×1000', 1.1],
])('deforms by %f, and says when that is not to scale', (scale, title, x) => {
  const field = rotation(scale);
  const scalars = scalarsOf(field, undefined);
  const colouring = { scalars, range: rangeOfValues(scalars), title: '|u|', isLength: true };
  const drawing = fieldDrawing(field, colouring, { ...DEFAULT_SOLVE_STATE.view, vectors: 'deformed' });
  expect(drawing.scale.title).toBe(title);
  expect(drawing.shapes[0].positions[6]).toBeCloseTo(x, 6);
});
