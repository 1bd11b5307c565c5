import { expect, test } from 'vitest';
import { axisScale } from './axisScale';
import { isRewritten } from './run';

const SCRIPT =
  'from fenics import *\nmesh = UnitSquareMesh(8, 8)\nprint(mesh.num_cells(), mesh.num_vertices())\n';

test('typing and adding lines edit a script, and a paste over it replaces it', () => {
  expect(isRewritten(SCRIPT, SCRIPT.replace('8, 8', '16, 16'))).toBe(false);
  expect(isRewritten(SCRIPT, SCRIPT + SCRIPT + SCRIPT)).toBe(false);
  expect(isRewritten(SCRIPT, 'from fenics import *\nplot(UnitCubeMesh(2, 2, 2))\n')).toBe(true);
});

test('a logarithmic axis spaces decades evenly, and has no place for zero', () => {
  const { at, ticks } = axisScale({ isLogarithmic: true, limits: [1, 1000] }, [Float64Array.of(0, 5)]);
  expect(ticks.map(({ value }) => value)).toEqual([1, 10, 100, 1000]);
  expect(at(100)).toBeCloseTo(2 / 3, 12);
  expect(Number.isFinite(at(0))).toBe(false);
});

test.each([[[2, 2]], [[0]], [[1, 1 + 2 ** -52]]])(
  'level values %j lie in the middle of their axis',
  (values) => {
    expect(axisScale({ isLogarithmic: false }, [Float64Array.from(values)]).at(values[0])).toBeCloseTo(
      0.5,
      9,
    );
  },
);
