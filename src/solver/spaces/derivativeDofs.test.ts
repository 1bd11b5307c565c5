import { describe, expect, it } from 'vitest';
import { plainDomain } from '../../cells/domain';
import { createElement } from '../../elements/createElement';
import { pointOf } from '../mesh/mesh';
import { shapeMesh } from '../mesh/shapeMesh';
import { functionSpace } from './functionSpace';
import { interpolate } from './interpolate';

/** The dofs of each vertex. */
function jetsOf(
  f,
  { family = 'Argyris', cell = 'triangle', shape = 'square', resolution = 2, degree = 1 } = {},
) {
  const mesh = shapeMesh(shape, resolution, { ...plainDomain(cell), degree });
  const element = createElement(
    { kind: 'family', family, cell, degree: family === 'Argyris' ? 5 : 3 },
    mesh.domain,
  );
  const dofs = interpolate(functionSpace(mesh, element), () => (_cell, _point, x) => [f(...x)]);
  const { length } = element.entityDofs[0][0];
  return Array.from({ length: mesh.entityCounts[0] }, (_, vertex) => ({
    x: pointOf(mesh, vertex),
    jet: [...dofs.subarray(vertex * length, (vertex + 1) * length)],
  }));
}

const { sin, cos, exp, abs, PI } = Math;
const near = (numbers, digits) => numbers.map((number) => expect.closeTo(number, digits));

describe('the derivative dofs of a function that is no polynomial', () => {
  it.each([1, 8])('are its derivatives, at resolution %i', (resolution) => {
    for (const {
      x: [x, y],
      jet,
    } of jetsOf((x, y) => sin(3 * x) * exp(y), { resolution })) {
      const [s, c] = [sin(3 * x) * exp(y), 3 * cos(3 * x) * exp(y)];
      expect(jet.slice(0, 3)).toEqual(near([s, c, s], 10));
      expect(jet.slice(3)).toEqual(near([-9 * s, c, s], 7));
    }
  });

  it.each([
    { shape: 'disc', degree: 2 },
    { cell: 'tetrahedron', shape: 'cube', resolution: 1 },
  ])('are its derivatives on %o', (mesh) => {
    for (const { x, jet } of jetsOf((x, y) => sin(x + 2 * y), { family: 'Hermite', ...mesh })) {
      const slope = cos(x[0] + 2 * x[1]);
      expect(jet.slice(1, 3)).toEqual(near([slope, 2 * slope], 10));
    }
  });

  it('are not upset by a kink elsewhere in the cell, nor by cancellation', () => {
    expect(jetsOf((x) => abs(x - 0.3))[0].jet).toEqual(near([0.3, -1, 0, 0, 0, 0], 7));
    const [corner] = jetsOf((x) => 1 - cos((PI * x) / 100));
    expect(corner.jet).toEqual(near([0, 0, 0, (PI / 100) ** 2, 0, 0], 9));
  });

  it.each([(x) => Number(x >= 0.5), (x) => x ** 0.5, (x) => x ** 1.5])(
    'are refused where there are none: %s',
    (f) => {
      expect(() => jetsOf(f)).toThrow('not smooth enough');
    },
  );
});
