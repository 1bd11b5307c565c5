import { expect, test } from 'vitest';
import { cellDimension } from '../../cells/polytope';
import { distance } from '../../common/vectors';
import { createElement } from '../../elements/createElement';
import { complete, custom, entities, monomial, value, X } from '../../elements/testing/customSpecs';
import { range } from '../../common/shape';
import { pointAt } from '../scene/vectors';
import { unseenDrawing } from './unseenDrawing';

function figureOf(spec) {
  try {
    return void createElement(spec);
  } catch (error) {
    return error.diagnostic.figure;
  }
}

test('the zero line is the whole ellipse through the six Gauss points', () => {
  const dofs = entities('triangle', 1).flatMap((e) =>
    [-1, 1].map((sign) => value(e, [0.5 + sign / Math.sqrt(12)])),
  );
  const { drawing } = unseenDrawing(figureOf(custom('', 'triangle', complete('triangle', 2), dofs)), 'large');
  const { positions } = drawing.shapes.find(({ paint }) => paint === '--text');
  const line = range(positions.length / 3).map((k) => pointAt(positions, k).slice(0, 2));
  for (const [x, y] of line) expect(1 - 6 * (x + y) + 6 * (x * x + x * y + y * y)).toBeCloseTo(0, 2);
  expect(Math.min(...line.map(([x]) => x))).toBeCloseTo((1 - Math.SQRT2) / 3, 2);
  expect(drawing.markers).toHaveLength(6);
  for (const { position } of drawing.markers)
    expect(Math.min(...line.map((point) => distance(point, position)))).toBeLessThan(0.03);
});

test.each(['interval', 'quadrilateral', 'tetrahedron', 'hexahedron'])(
  'there is a picture on the %s',
  (cell) => {
    const d = cellDimension(cell);
    const [inside] = entities(cell, d);
    const space = [0, 1].map((power) => [monomial(power, ...Array(d - 1).fill(0))]);
    const { drawing } = unseenDrawing(
      figureOf(custom('', cell, space, [value(inside), value(inside)])),
      'small',
    );
    expect(drawing.markers).toHaveLength(2);
    expect(drawing.frame.flat().every(Number.isFinite)).toBe(true);
  },
);

test('a vector field that the dofs miss is drawn as arrows', () => {
  const [inside] = entities('triangle', 2);
  const space = [
    [monomial(0, 0), []],
    [[], monomial(0, 0)],
  ];
  const dofs = [
    [0.2, 0.2],
    [0.5, 0.2],
  ].map((at) => value(inside, at, X));
  const { drawing } = unseenDrawing(figureOf(custom('', 'triangle', space, dofs)), 'large');
  const { vectors } = drawing.shapes.find(({ kind, paint }) => kind === 'arrows' && paint === '--text');
  expect([vectors[0], Math.sign(vectors[1])]).toEqual([expect.closeTo(0, 9), 1]);
});
