import { describe, expect, test } from 'vitest';
import { simple } from '../testing/specs';
import { basisFunctionOf, dofOf } from './dof';
import { expand, expansionLatex } from './monomials';
import { asFraction } from './numberLatex';

const expansionOf = (element, dof) => expand(basisFunctionOf(dofOf(element, dof)));
const latexOf = (element) =>
  element.functionals.map((_, dof) =>
    expansionOf(element, dof)
      .map((component) => expansionLatex(component))
      .join(' | '),
  );

/** Silvester's product Πₐ Π_{j<nₐ} (k λₐ − j)/(j + 1) for the node n/k, multiplied out in whole numbers. */
function exactLagrange(node, degree) {
  const d = node.length;
  const counts = node.map((x) => Math.round(degree * x));
  const k = BigInt(degree);
  let terms = new Map([[Array(d).fill(0).join(), 1n]]);
  let denominator = 1n;
  [...counts, degree - counts.reduce((a, b) => a + b)].forEach((count, a) => {
    for (let j = 0n; j < count; j++) {
      const product = new Map();
      const add = (powers, c) => product.set(powers.join(), (product.get(powers.join()) ?? 0n) + c);
      for (const [key, c] of terms) {
        const powers = key.split(',').map(Number);
        add(powers, c * (a === d ? k - j : -j));
        powers.forEach((n, axis) => add(powers.with(axis, n + 1), c * (a === d ? -k : a === axis ? k : 0n)));
      }
      [terms, denominator] = [product, denominator * (j + 1n)];
    }
  });
  return { terms: new Map([...terms].filter(([, c]) => c !== 0n)), denominator };
}

describe('known bases', () => {
  test('linear and quadratic Lagrange on the triangle', () => {
    expect(latexOf(simple('Lagrange', 'triangle', 1))).toEqual(['1 - x - y', 'x', 'y']);
    expect(latexOf(simple('Lagrange', 'triangle', 2))).toEqual([
      '1 - 3x - 3y + 2x^{2} + 4xy + 2y^{2}',
      '-x + 2x^{2}',
      '-y + 2y^{2}',
      '4xy',
      '4y - 4xy - 4y^{2}',
      '4x - 4x^{2} - 4xy',
    ]);
  });

  test('cubic Lagrange on the interval has halves', () => {
    expect(latexOf(simple('Lagrange', 'interval', 3))[0]).toBe(
      '1 - \\tfrac{11}{2}x + 9x^{2} - \\tfrac{9}{2}x^{3}',
    );
  });

  test('Crouzeix-Raviart is 1 − 2λ, and the bubble 27λ₀λ₁λ₂', () => {
    expect(latexOf(simple('Crouzeix-Raviart', 'triangle', 1))).toEqual(['-1 + 2x + 2y', '1 - 2x', '1 - 2y']);
    expect(latexOf(simple('Bubble', 'triangle', 3))).toEqual(['27xy - 27x^{2}y - 27xy^{2}']);
  });

  test('the lowest Raviart-Thomas is ±(x − v), and the lowest Nedelec λᵢ∇λⱼ − λⱼ∇λᵢ', () => {
    expect(latexOf(simple('Raviart-Thomas', 'triangle', 1))).toEqual(['x | y', '1 - x | -y', 'x | -1 + y']);
    const nedelec = latexOf(simple('Nedelec', 'tetrahedron', 1));
    expect([nedelec[0], nedelec[5]]).toEqual(['0 | -z | y', '1 - y - z | x | x']);
  });
});

test.each([
  ['interval', [1, 2, 5, 8, 12, 16, 20]],
  ['triangle', [1, 3, 5, 8, 12, 16, 20]],
  ['tetrahedron', [1, 3, 5, 8]],
])('on the %s, no term is made up and no digit or fraction shown is wrong', (cell, degrees) => {
  for (const degree of degrees) {
    const element = simple('Lagrange', cell, degree);
    for (let dof = 0; dof < element.dimension; dof += Math.ceil(element.dimension / 12)) {
      const exact = exactLagrange(element.functionals[dof].location, degree);
      const [{ terms, cutShort }] = expansionOf(element, dof);
      const where = `degree ${degree}, dof ${dof}`;
      for (const { powers, coefficient } of terms) {
        const numerator = exact.terms.get(powers.join()) ?? 0n;
        const error = Math.abs(coefficient.value - Number(numerator) / Number(exact.denominator));
        expect(error, where).toBeLessThanOrEqual(coefficient.error);
        const fraction = asFraction(coefficient);
        if (fraction)
          expect(BigInt(fraction[0]) * exact.denominator, where).toBe(BigInt(fraction[1]) * numerator);
        else expect(degree, `${where} should have fractions`).toBeGreaterThan(5);
      }
      if (!cutShort) expect(terms.length, where).toBe(exact.terms.size);
    }
  }
});

test('a very long polynomial is cut short, and says so', () => {
  const [expansion] = expansionOf(simple('Lagrange', 'tetrahedron', 8), 0);
  expect(expansionLatex(expansion)).toMatch(/^1 - \\tfrac\{761\}\{35\}x.* \+ \\cdots$/);
});
