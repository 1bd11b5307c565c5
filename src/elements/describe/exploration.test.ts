import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { complete, custom, customSpecs, entities, moment, monomial, value } from '../testing/customSpecs';
import { enriched, family, familySpecs, mixed } from '../testing/specs';
import { explore } from './exploration';
import { principalAxes } from './principalAxes';

const P1 = family('Lagrange', 'triangle', 1);
const P2 = family('Lagrange', 'triangle', 2);
const RT1 = family('Raviart-Thomas', 'triangle', 1);
const MORLEY = family('Morley', 'triangle', 2);
const TAYLOR_HOOD = mixed(mixed(P2, P2), P1);
const MINI = enriched(P1, family('Bubble', 'triangle', 3));
const TENSOR = { ...mixed(P1, P1, P1, P1), shape: [2, 2] };
const QUADRATURE = { kind: 'quadrature', cell: 'interval', pointsPerAxis: 2 };

const select = (spec, dof, path = []) => explore({ spec, path, dof }).selected;
const r = String.raw;

function areaOf(points, triangles) {
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = triangles.slice(k, k + 3).map((point) => points[point]);
    area += ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
  }
  return area;
}

describe('functionals', () => {
  test('a value names its point, and in a mixed element its component', () => {
    expect(select(P2, 3).functional).toEqual([r`\ell_{3}(v) = v(\tfrac{1}{2}, \tfrac{1}{2})`]);
    expect(select(TAYLOR_HOOD, 13).functional).toEqual([r`\ell_{13}(\boldsymbol v) = v_{2}(1, 0)`]);
    expect(select(TENSOR, 6).functional).toEqual([r`\ell_{6}(\boldsymbol v) = v_{1,0}(0, 0)`]);
  });

  test('a normal moment has a unit normal', () => {
    expect(select(RT1, 0).functional).toEqual([
      r`\ell_{0}(\boldsymbol v) = \displaystyle\int_{e_{0}} \boldsymbol v \cdot \boldsymbol n \,\mathrm ds`,
      r`\boldsymbol n = \tfrac{1}{\sqrt{2}}(1, 1)`,
    ]);
    expect(select(mixed(P1, RT1), 3).functional[0]).toContain(r`(v_{1}, v_{2}) \cdot \boldsymbol n`);
  });

  test('the weights on an edge are its Lagrange polynomials', () => {
    const weights = [0, 1, 2].map((dof) => select(family('Nedelec', 'triangle', 3), 6 + dof).functional[2]);
    expect(weights).toEqual(['q = 1 - 3x + 2x^{2}', 'q = 4x - 4x^{2}', 'q = -x + 2x^{2}']);
  });

  test('a moment on the slanted face allows for its area', () => {
    const nedelec = family('Nedelec', 'tetrahedron', 2);
    const weight = (dof) => select(nedelec, dof).functional[1].replaceAll('\\allowbreak\\', '');
    expect(weight(12)).toBe(r`\boldsymbol q = \tfrac{1}{\sqrt{3}}(-1, 1, 0)`);
    expect(weight(18)).toBe(r`\boldsymbol q = (1, 0, 0)`);
  });

  test('a derivative names its coordinates, or its unit normal', () => {
    expect(select(family('Argyris', 'triangle', 5), 10).functional).toEqual([
      r`\ell_{10}(v) = \dfrac{\partial^{2} v}{\partial x\,\partial y}(1, 0)`,
    ]);
    expect(select(MORLEY, 3).functional).toEqual([
      r`\ell_{3}(v) = \dfrac{\partial v}{\partial \boldsymbol n}(\tfrac{1}{2}, \tfrac{1}{2})`,
      r`\boldsymbol n = \tfrac{1}{\sqrt{2}}(1, 1)`,
    ]);
  });

  test('a moment of a matrix has unit tangents, and so the length of its edge as a weight', () => {
    expect(select(family('Regge', 'triangle', 0), 0).functional).toEqual([
      r`\ell_{0}(\boldsymbol v) = \displaystyle\int_{e_{0}} \boldsymbol t^{\mathsf T} \boldsymbol v\, \boldsymbol t\, q \,\mathrm ds`,
      r`\boldsymbol t = \tfrac{1}{\sqrt{2}}(-1, 1)`,
      r`q = \sqrt{2}`,
    ]);
  });

  test('a value of a symmetric tensor names its entry', () => {
    expect(select({ kind: 'symmetric', parts: [P1], size: 2 }, 4).functional).toEqual([
      r`\ell_{4}(\boldsymbol v) = v_{0,1}(1, 0)`,
    ]);
  });

  test('breaking an element leaves its integrals where they were', () => {
    const whole = family('Raviart-Thomas', 'tetrahedron', 2);
    for (const dof of [0, 7, 14])
      expect(select({ kind: 'broken', parts: [whole] }, dof).functional).toEqual(
        select(whole, dof).functional,
      );
  });

  test('on an edge of a box that runs against its axis, the weight is in the coordinate', () => {
    // Edge 0 runs from (1, 1) to (0, 1), so its parameter is 1 − x.
    expect(select(customSpecs.serendipity, 5).functional[1]).toBe('q = 1 - x');
    expect(select(family('RTCF', 'quadrilateral', 2), 0).functional.slice(1)).toEqual([
      r`\boldsymbol n = (0, 1)`,
      'q = x',
    ]);
  });

  test('a weight of a higher degree than the space is shown as it was written', () => {
    const [cell] = entities('interval', 1);
    const spec = custom('', 'interval', complete('interval', 1), [value(cell), moment(cell, monomial(3))]);
    expect(select(spec, 1).functional[1]).toBe('q = x^{3}');
  });
});

describe('basis functions', () => {
  test('those of MINI vanish at the centroid, but for the bubble', () => {
    expect(select(MINI, 1).basis).toEqual([r`\phi_{1} = x - 9xy + 9x^{2}y + 9xy^{2}`]);
  });

  test('a root that the slanted edge brings in is taken out', () => {
    // (x + y)(x + y − 1)/√2 vanishes at the vertices, and its slope across the middle of the slanted edge is 1.
    expect(select(MORLEY, 3).basis).toEqual([
      r`\phi_{3} = \sqrt{2}\,(-\tfrac{1}{2}x - \tfrac{1}{2}y + \tfrac{1}{2}x^{2} + xy + \tfrac{1}{2}y^{2})`,
    ]);
  });

  test('those of mixed elements are zero in the other components', () => {
    expect(select(TAYLOR_HOOD, 9).basis).toEqual([
      r`\boldsymbol\phi_{9} = \begin{pmatrix} 0 \\ 4xy \\ 0 \end{pmatrix}`,
    ]);
    expect(select(TENSOR, 4).basis).toEqual([
      r`\boldsymbol\phi_{4} = \begin{pmatrix} 0 & x \\ 0 & 0 \end{pmatrix}`,
    ]);
    expect(select(TAYLOR_HOOD, 6).basis).toEqual([
      r`(\boldsymbol\phi_{6})_{1} = 1 - 3x - 3y + 2x^{2} + 4xy + 2y^{2}`,
      r`\text{The other components are } 0.`,
    ]);
  });

  test('a quadrature element has a weight instead', () => {
    const { basis, plot, weight } = select(QUADRATURE, 1);
    expect([basis, plot]).toEqual([[], undefined]);
    expect(weight).toBeCloseTo(0.5, 14);
  });

  test('those of the low degrees of every family are exact, and typeset', () => {
    for (const spec of [...familySpecs(2), ...Object.values(customSpecs)]) {
      const { dofs, facts } = explore({ spec, path: [], dof: null });
      const { functional, basis } = select(spec, dofs.length - 1);
      expect([...functional, ...basis].join(), JSON.stringify(spec)).not.toMatch(/approx|\d\.\d/);
      for (const tex of [...functional, ...basis, facts.polynomials, facts.sobolevSpace ?? ''])
        katex.renderToString(tex);
    }
  });
});

describe('plots', () => {
  test('a surface has the values of its function, and triangles that tile the cell', () => {
    const { points, values, triangles } = select(P2, 3).plot.samples;
    points.forEach(([x, y], k) => expect(values[k]).toBeCloseTo(4 * x * y, 12));
    expect(areaOf(points, triangles)).toBeCloseTo(0.5, 12);
  });

  test('one slice goes through the dof, or through the height asked for', () => {
    const focus = { spec: family('Lagrange', 'tetrahedron', 3), path: [], dof: 16 };
    const { points, values } = explore(focus).selected.plot.samples;
    expect(Math.max(...values)).toBeCloseTo(1, 12);
    expect(points.every(([x, y, z]) => z >= 0 && x + y + z <= 1 + 1e-12)).toBe(true);
    const moved = explore({ ...focus, slice: 0.42 }).selected.plot.samples.points;
    expect(moved.some(([, , z]) => Math.abs(z - 0.42) < 1e-12)).toBe(true);
  });

  test('a velocity is arrows, and a pressure or one component alone is a surface', () => {
    expect(select(TAYLOR_HOOD, 9).plot).toMatchObject({ kind: 'vector', axis: 1 });
    expect(select(TAYLOR_HOOD, 12).plot.kind).toBe('scalar');
    expect(select(TAYLOR_HOOD, 9, [0, 1]).plot.kind).toBe('scalar');
    const { points, values } = select(RT1, 0).plot.arrows;
    points.flat().forEach((x, k) => expect(values[k]).toBeCloseTo(x, 12));
  });
});

describe('plots on boxes, on facets and of matrices', () => {
  test('the triangles tile the square, and the slices of a cube are squares', () => {
    const { points, values, triangles } = select(family('Q', 'quadrilateral', 1), 2).plot.samples;
    points.forEach(([x, y], k) => expect(values[k]).toBeCloseTo(x * y, 12));
    expect(areaOf(points, triangles)).toBeCloseTo(1, 12);
    const slices = select(family('Q', 'hexahedron', 1), 0).plot.samples;
    expect(areaOf(slices.points, slices.triangles)).toBeCloseTo(3, 10);
  });

  test('a trace is plotted on its own facet only', () => {
    const { kind, samples } = select(family('HDiv Trace', 'triangle', 1), 0).plot;
    expect(kind).toBe('facet');
    for (const [x, y] of samples.points) expect(x + y).toBeCloseTo(1, 12);
  });

  test('a symmetric matrix is its eigenvectors, or one component if that is asked for', () => {
    // The function of Regge's slanted edge is −[[0, 1], [1, 0]]/2, with the eigenvalue 1/2 along that edge.
    const focus = { spec: family('Regge', 'triangle', 0), path: [], dof: 0 };
    const [axes] = explore(focus).selected.plot.axes;
    const [low, high] = axes.toSorted((a, b) => a.value - b.value);
    expect([low.value, high.value, high.vector[0] * high.vector[1]]).toEqual(
      [-0.5, 0.5, -0.5].map((x) => expect.closeTo(x, 12)),
    );
    expect(explore({ ...focus, component: 1 }).selected.plot.samples.values[0]).toBeCloseTo(-0.5, 12);
  });

  test('the principal axes of a matrix of three rows', () => {
    const values = principalAxes([
      [2, -1, 0],
      [-1, 2, -1],
      [0, -1, 2],
    ]).map(({ value }) => value);
    expect(values.sort()).toEqual([-1, 0, 1].map((sign) => expect.closeTo(2 + sign * Math.SQRT2, 12)));
  });

  test('a value that fits no picture is shown by its largest component', () => {
    expect(select({ kind: 'symmetric', parts: [P1], size: 3 }, 5)).toMatchObject({
      plot: { kind: 'scalar' },
      component: 8,
      hasPicture: false,
    });
  });
});

test.each([
  ['Argyris', family('Argyris', 'triangle', 5), { dot: 3, 'circle 1': 6, 'circle 2': 9, 'stroke 1': 3 }],
  ['Hermite', family('Hermite', 'interval', 3), { dot: 2, 'circle 1': 2 }],
  ['Bogner-Fox-Schmit', customSpecs.bognerFoxSchmit, { dot: 4, 'circle 1': 8, 'stroke 2': 4 }],
  ['Regge', family('Regge', 'triangle', 1), { bar: 9 }],
  ['HHJ', family('Hellan-Herrmann-Johnson', 'tetrahedron', 0), { 'double arrow': 4, square: 2 }],
  ['serendipity', family('Serendipity', 'quadrilateral', 4), { dot: 16, square: 1 }],
  ['Raviart-Thomas', RT1, { arrow: 3 }],
])('the symbols of %s', (_name, spec, expected) => {
  const counts = {};
  for (const { symbol } of explore({ spec, path: [], dof: null }).dofs) {
    const key = `${symbol.kind} ${symbol.order ?? ''}`.trim();
    counts[key] = (counts[key] ?? 0) + 1;
  }
  expect(counts).toEqual(expected);
});

describe('facts and parts', () => {
  test('of Taylor-Hood', () => {
    const { facts, tree } = explore({ spec: TAYLOR_HOOD, path: [], dof: null });
    expect(facts).toEqual({
      dimension: 15,
      valueShape: [3],
      dofsPerEntity: [3, 2, 0],
      globalDofs: 0,
      polynomials: r`[\mathcal P_{2}]^{2} \times \mathcal P_{1}`,
      sobolevSpace: r`[H^1]^{2} \times H^1`,
      mappings: ['identity'],
      dependsOnCell: false,
      degree: 2,
      literature: ['Courant (1943)', 'Nicolaides (1972)'],
    });
    expect(tree.parts.map(({ firstDof, repeats }) => [firstDof, repeats])).toEqual([
      [0, true],
      [12, false],
    ]);
  });

  test('a sum or a product is bracketed within a product', () => {
    const { facts } = explore({ spec: mixed(RT1, mixed(mixed(P1, P1), mixed(P2, P2))), path: [], dof: null });
    expect(facts.polynomials).toBe(
      r`(\mathcal P_{0}^{2} + \boldsymbol x\,\mathcal P_{0}) \times ([\mathcal P_{1}]^{2} \times [\mathcal P_{2}]^{2})`,
    );
  });

  test('a tensor of vector fields on a surface is shown on the reference cell', () => {
    const domain = { cell: 'triangle', geometricDimension: 3, degree: 2 };
    const focus = { spec: { ...mixed(RT1, RT1, RT1), shape: [3, 3] }, domain, path: [1], dof: 3 };
    expect(explore(focus)).toMatchObject({
      facts: { valueShape: [2] },
      onMesh: { valueShape: [3] },
      selected: { plot: { kind: 'vector' } },
    });
  });

  test('a definition lists its space, and an edit to it gives another basis', () => {
    expect(explore({ spec: customSpecs.rannacherTurek, path: [], dof: null }).facts.polynomials).toContain(
      'x^{2} - y^{2}',
    );
    const [cell] = entities('interval', 1);
    const basisFor = (at) =>
      select(
        custom('Same name', 'interval', complete('interval', 1), [value(cell, [0]), value(cell, [at])]),
        1,
      ).basis[0];
    expect([0.5, 0.25].map(basisFor)).toEqual([r`\phi_{1} = 2x`, r`\phi_{1} = 4x`]);
  });

  test('a part keeps the numbers that its dofs have in the whole', () => {
    const { dofs } = explore({ spec: TAYLOR_HOOD, path: [1], dof: null });
    expect(dofs.map(({ number }) => number)).toEqual([12, 13, 14]);
  });

  test('a part or a dof that does not exist is passed over', () => {
    const { part, selected } = explore({ spec: TAYLOR_HOOD, path: [1, 4], dof: 15 });
    expect([part.path, selected]).toEqual([[], undefined]);
  });
});
