import { describe, expect, test } from 'vitest';
import { createElement } from '../createElement';
import { customSpecs } from '../testing/customSpecs';
import { family, familySpecs, mixed } from '../testing/specs';
import { behaviourOf } from './behaviour';
import { basisPage, specimens } from './gallery';
import { twoCells } from './twoCells';

const P1 = family('Lagrange', 'triangle', 1);
const across = (spec, dof, quantity?) => twoCells({ spec, path: [], dof, quantity });

describe('a basis function across two cells', () => {
  const KEPT = {
    H1: ['value'],
    H2: ['value', 'normal derivative'],
    HDiv: ['normal component'],
    HCurl: ['tangential component'],
    HDivDiv: ['normal-normal component'],
    HEin: ['tangential-tangential component'],
  };

  test('what its Sobolev space asks for does not jump, in any family or definition', () => {
    for (const spec of [...familySpecs(1), ...Object.values(customSpecs)]) {
      const { sobolevSpace, dimension } = createElement(spec);
      for (const quantity of KEPT[sobolevSpace] ?? [])
        for (const dof of new Set([null, Math.floor(dimension / 2)]))
          expect(across(spec, dof, quantity).jump, `${JSON.stringify(spec)} ${quantity} ${dof}`).toBe(0);
    }
  });

  test('the hat function has a kink', () => {
    // It rises with slope 1, and then falls over the length 0.85 of the second interval.
    expect(across(family('Lagrange', 'interval', 1), 1, 'derivative').jump).toBeCloseTo(1 + 1 / 0.85, 12);
  });

  test('without a choice, the function of a nonconforming element is one that jumps', () => {
    // 1 − 2x runs from 1 to −1 along the shared edge, and is zero beyond it.
    expect(across(family('Crouzeix-Raviart', 'triangle', 1), null)).toMatchObject({
      dof: 1,
      jump: expect.closeTo(1, 12),
    });
    expect(across(customSpecs.rannacherTurek, null).jump).toBeGreaterThan(0.1);
  });

  test('the tangential component of Raviart-Thomas jumps', () => {
    expect(
      across(family('Raviart-Thomas', 'tetrahedron', 1), 0, 'tangential component').jump,
    ).toBeGreaterThan(0.1);
  });

  test('a dof of a mixed element keeps its number', () => {
    expect(across(mixed(P1, family('Discontinuous Lagrange', 'triangle', 0)), 3)).toMatchObject({
      dof: 3,
      jump: expect.closeTo(1, 12),
    });
  });

  test('a quadrature element has none', () => {
    expect(across({ kind: 'quadrature', cell: 'triangle', pointsPerAxis: 2 }, 0).obstacle).toMatch(
      /points only/,
    );
  });
});

describe('behaviour', () => {
  const textOf = (spec) =>
    behaviourOf({ spec, path: [] })
      .parts.flatMap(({ continuity, rates }) => [...continuity, ...rates])
      .join(' ');

  test.each([
    [family('Lagrange', 'triangle', 2), /value is continuous.*kink.*h³ in L².*h² in the gradient\.$/],
    [family('Crouzeix-Raviart', 'triangle', 1), /mean over each edge.*h² in L².*order h in the gradient/],
    [family('Morley', 'triangle', 2), /except at the dofs.*need not converge.*at least h in the second/],
    [family('Argyris', 'triangle', 5), /gradient is continuous.*h⁶ in L².*h⁴ in the second/],
    [
      family('Nedelec', 'tetrahedron', 1),
      /normal component jumps.*tangential component is continuous.*order h in L²/,
    ],
    [family('Regge', 'triangle', 1), /tangential-tangential component is continuous.*h² in L²/],
    [family('Q', 'quadrilateral', 2), /h² in the gradient\.$/],
    [family('Serendipity', 'quadrilateral', 2), /h³ in L².*holds on parallelograms/],
    [customSpecs.bognerFoxSchmit, /gradient is continuous.*found on rectangular cells/],
    [family('Bubble', 'triangle', 3), /lacks the constants/],
    [family('Real', 'triangle', 0), /one constant on the whole mesh/],
    [{ kind: 'broken', parts: [P1] }, /^The value jumps\. /],
    [family('Lagrange', 'tetrahedron', 15), /up to 400 dofs, and this one has 816/],
  ])('of %o', (spec, text) => expect(textOf(spec)).toMatch(text));

  test('that of a definition comes with its Sobolev space, and equal parts are studied once', () => {
    const { bognerFoxSchmit } = customSpecs;
    expect(behaviourOf({ spec: mixed(bognerFoxSchmit, bognerFoxSchmit), path: [] })).toMatchObject({
      parts: [{ completeDegree: 3 }],
      sobolevSpace: '[H^2]^{2}',
    });
  });
});

describe('small pictures', () => {
  test('many basis functions come in pages', () => {
    const { page, pages, pictures } = basisPage({
      spec: family('Lagrange', 'triangle', 10),
      path: [],
      page: 7,
    });
    expect([page, pages, pictures.map(({ dof }) => dof.number)]).toEqual([1, 2, [64, 65]]);
  });

  test('the overview has every family on each of its cells', () => {
    const all = specimens();
    for (const { family, cell, degree } of familySpecs(1))
      expect(all).toContainEqual(expect.objectContaining({ family, cell, degree }));
  });
});
