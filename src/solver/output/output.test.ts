import { describe, expect, it } from 'vitest';
import { cross, difference } from '../../common/vectors';
import { DEFAULT_PROBLEM_DATA } from '../problemData';
import { exportFile } from '../session/exportFile';
import { lagrange, onElement, poisson, solveSource, square, stokes } from '../testing/solveSource';

const projection = (element) => `${onElement(element)}f = Function(V)\na = dot(v, u)*dx\nL = dot(v, f)*dx`;
const pointsOf = (flat, width = 3) =>
  Array.from({ length: flat.length / width }, (_, k) => [...flat.slice(k * width, (k + 1) * width)]);

function areaOf({ positions, pieces }) {
  const points = pointsOf(positions);
  return pointsOf(pieces).reduce(
    (sum, [a, b, c]) =>
      sum + Math.hypot(...cross(difference(points[b], points[a]), difference(points[c], points[a]))) / 2,
    0,
  );
}

function worstError({ positions, values }, exact) {
  return Math.max(...pointsOf(positions).map((point, k) => Math.abs(values[k] - exact(...point))));
}

describe('a picture', () => {
  it('follows a cubic inside a single cell', async () => {
    const { sampled } = (
      await solveSource(projection(lagrange(3)), { mesh: square(1), values: { f: 'x**3 - x*y' } })
    ).picture;
    expect(sampled.pieces.length / 3).toBeGreaterThan(100);
    expect(areaOf(sampled)).toBeCloseTo(1, 6);
    expect(worstError(sampled, (x, y) => x ** 3 - x * y)).toBeLessThan(1e-6);
  });

  it('keeps a jump', async () => {
    const data = { mesh: { shape: 'interval', resolution: 2 }, values: { f: '1 if x < 0.5 else 3' } };
    const { positions, values } = (await solveSource(projection('FiniteElement("DG", "interval", 0)'), data))
      .picture.sampled;
    expect(pointsOf(positions).map(([x], k) => `${x}: ${values[k]}`)).toEqual([
      '0: 1',
      '0.5: 1',
      '0.5: 3',
      '1: 3',
    ]);
  });

  it('draws a quadrature element through its points', async () => {
    const { picture } = await solveSource(projection('QuadratureElement("triangle", 3)'), {
      mesh: square(2),
      values: { f: 'x*y' },
    });
    expect(worstError(picture.sampled, (x, y) => x * y)).toBeLessThan(1e-6);
  });

  it.each([0, 0.3, 0.5, 1])('covers a cube once with the slice at %f', async (position) => {
    const view = { ...DEFAULT_PROBLEM_DATA.view, slice: { axis: 1, position } };
    const data = { mesh: { shape: 'cube', resolution: 2 }, values: { f: 'x*z + y' }, view };
    const { sampled } = (await solveSource(projection(lagrange(2, 'tetrahedron')), data)).picture;
    expect(areaOf(sampled)).toBeCloseTo(1, 5);
    expect(worstError(sampled, (x, _, z) => x * z + position)).toBeLessThan(1e-6);
    // Twelve edges of two segments each.
    expect(sampled.creases).toHaveLength(24 * 6);
  });
});

describe('an export', () => {
  const textOf = (session, kind) => exportFile(session, kind).join('');
  const arrayOf = (vtu, name) =>
    vtu
      .match(new RegExp(`Name="${name}"[^>]*>([^<]*)<`))[1]
      .trim()
      .split(/\s+/)
      .map(Number);

  it('writes the system as Matrix Market', async () => {
    const { session } = await solveSource(poisson(lagrange(1, 'interval')), {
      mesh: { shape: 'interval', resolution: 4 },
    });
    const numbers = (kind) =>
      textOf(session, kind)
        .trim()
        .split('\n')
        .slice(2)
        .map((line) =>
          line
            .split(' ')
            .map((word) => +Number(word).toFixed(12))
            .join(' '),
        );
    expect(textOf(session, 'matrix')).toMatch(
      /^%%MatrixMarket matrix coordinate real general\n%.*double precision\n/,
    );
    expect(numbers('matrix')).toEqual([
      '5 5 9',
      '1 1 1',
      '2 2 8',
      '2 3 -4',
      '3 2 -4',
      '3 3 8',
      '3 4 -4',
      '4 3 -4',
      '4 4 8',
      '5 5 1',
    ]);
    expect(textOf(session, 'vector')).toMatch(/^%%MatrixMarket matrix array real general\n/);
    expect(numbers('vector')).toEqual(['5 1', '0', '0.25', '0.25', '0.25', '0']);
  });

  it('writes each field as VTU, with vectors of three components', async () => {
    const data = {
      mesh: square(2),
      values: { f: '(0, 1)' },
      dirichlet: [{ sides: ['*'], part: [0], value: 'x, -y' }],
      pinned: [1],
    };
    const vtu = textOf((await solveSource(stokes(2), data)).session, 'solution');
    const [velocities, pressures] = [pointsOf(arrayOf(vtu, 'u')), arrayOf(vtu, 'p')];
    expect(vtu).toContain('NumberOfPoints="48" NumberOfCells="32"');
    pointsOf(arrayOf(vtu, 'Points')).forEach(([x, y], k) => {
      expect(Math.hypot(...difference(velocities[k], [x, -y, 0]), pressures[k] - (y - 0.5))).toBeLessThan(
        1e-11,
      );
    });
  });

  it.each([
    [1, 27],
    [2, 480],
  ])('fills a cube with positive tetrahedra for degree %i', async (degree, pointCount) => {
    const { session } = await solveSource(projection(lagrange(degree, 'tetrahedron')), {
      mesh: { shape: 'cube', resolution: 2 },
    });
    const vtu = textOf(session, 'solution');
    const points = pointsOf(arrayOf(vtu, 'Points'));
    const volumes = pointsOf(arrayOf(vtu, 'connectivity'), 4).map(([origin, ...others]) => {
      const [a, b, c] = others.map((point) => difference(points[point], points[origin]));
      return cross(a, b).reduce((sum, entry, k) => sum + entry * c[k], 0) / 6;
    });
    expect(points).toHaveLength(pointCount);
    for (const volume of volumes) expect(volume).toBeCloseTo(1 / volumes.length, 12);
  });
});
