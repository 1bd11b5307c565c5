import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { gaussRule } from '../cells/quadrature';
import { lowerSource } from '../driver/lowerSource';
import { DEFAULT_OPTIONS } from '../driver/request';
import { jitForm } from '../runtime/jit/jitForm';
import { edited } from './testing/variants';

const CELLS = {
  interval: [[0], [0.5]],
  // Its area is 3, and its edge 2 has length 3.
  triangle: [
    [0, 0],
    [3, 0],
    [1, 2],
  ],
  tetrahedron: [
    [0, 0, 0],
    [2, 0, 0],
    [0.3, 1, 0],
    [0.2, 0.4, 1.5],
  ],
};

/** The element tensor of a form, as a matrix, with small uneven numbers for the dofs of its coefficients. */
function tensorOf({ source, dialect }, name = 'a', input = {}) {
  const lowered = lowerSource(source, dialect).forms.find((form) => form.name === name);
  const coefficients = lowered.coefficients.map(({ element }) =>
    Array.from({ length: element.dimension }, (_, k) => 0.1 * Math.sin(k + 1)),
  );
  const values = jitForm(
    lowered,
    DEFAULT_OPTIONS,
  )({ cell: CELLS[lowered.domain.cell], coefficients, ...input });
  const rows = lowered.arguments[0]?.element.dimension ?? 1;
  return Matrix.from1DArray(rows, values.length / rows, [...values]);
}

const rank = (A) => new SingularValueDecomposition(A).diagonal.filter((value) => value > 1e-10).length;
const gap = (A, B) => Matrix.sub(A, B).norm();
const asymmetry = (A) => gap(A, A.transpose());
const offDiagonal = (A) => gap(A, Matrix.diag(A.diag()));

describe('what the gallery says of element tensors is so', () => {
  test('mass', () => {
    expect(
      gap(
        tensorOf(edited('mass')),
        Matrix.ones(3, 3)
          .add(Matrix.eye(3))
          .mul(3 / 12),
      ),
    ).toBeCloseTo(0, 12);
    expect(tensorOf(edited('mass', ['"triangle", 1', '"triangle", 2'])).min()).toBeLessThan(-0.01);
  });

  test('poisson', () => {
    const A = tensorOf(edited('poisson'));
    for (const sum of A.sum('row')) expect(sum).toBeCloseTo(0, 12);
    const indexed = edited('poisson', ['dot(grad(v), grad(u))*dx', 'D(v, i)*D(u, i)*dx']);
    expect(gap(A, tensorOf(indexed))).toBeCloseTo(0, 12);
  });

  test('boundary-layer', () => {
    expect(asymmetry(tensorOf(edited('boundary-layer')))).toBeGreaterThan(0.1);
  });

  test('functional', () => {
    const boundary = edited('functional', ['(w*w + dot(grad(w), grad(w)))*dx', 'w*ds']);
    expect(tensorOf(boundary, 'M', { facet: 2, coefficients: [Array(6).fill(1)] }).get(0, 0)).toBeCloseTo(
      3,
      12,
    );
  });

  test('poisson-system', () => {
    const A = tensorOf(edited('poisson-system'));
    expect(A.subMatrix(0, 2, 3, 5).norm()).toBe(0);
    expect(gap(A.subMatrix(0, 2, 0, 2), A.subMatrix(3, 5, 3, 5))).toBe(0);
    const coupled = edited('poisson-system', ['grad(u))*dx', 'grad(u))*dx + div(v)*div(u)*dx']);
    expect(tensorOf(coupled).subMatrix(0, 2, 3, 5).norm()).toBeGreaterThan(0.1);
  });

  test('elasticity', () => {
    expect(rank(tensorOf(edited('elasticity')))).toBe(6);
    expect(rank(tensorOf(edited('elasticity', ['0.5*(grad(v) + transp(grad(v)))', 'grad(v)'])))).toBe(9);
  });

  test('stokes', () => {
    const A = tensorOf(edited('stokes'));
    expect([A.rows, A.subMatrix(12, 14, 12, 14).norm()]).toEqual([15, 0]);
  });

  test('crouzeix-raviart', () => {
    const mass = tensorOf(edited('crouzeix-raviart', ['dot(grad(v), grad(u))*dx', 'v*u*dx']));
    expect(gap(mass, Matrix.eye(3))).toBeCloseTo(0, 12);
  });

  test('nitsche', () => {
    expect(asymmetry(tensorOf(edited('nitsche'), 'a', { facet: 1 }))).toBeCloseTo(0, 11);
  });

  test('maxwell', () => {
    expect(rank(tensorOf(edited('maxwell')))).toBe(6);
    expect(rank(tensorOf(edited('maxwell', [' + dot(F, E)', ''])))).toBe(3);
  });

  test('newton-quadrature', () => {
    expect(() => tensorOf(edited('newton-quadrature', ['a = C*', 'a = C.dx(0)*']))).toThrow(
      /quadrature element/i,
    );
  });

  test('tangent', () => {
    const sampled = edited('tangent', [
      'FiniteElement("DG", "triangle", 1)',
      'QuadratureElement("triangle", 3)',
    ]);
    expect(gap(tensorOf(sampled), Matrix.diag([...gaussRule('triangle', 3).weights]).mul(6))).toBeCloseTo(
      0,
      12,
    );
  });

  test('gradient', () => {
    expect(offDiagonal(tensorOf(edited('gradient')))).toBe(0);
    const linear = edited('gradient', [
      'VectorQuadratureElement("triangle", 3)',
      'VectorElement("DG", "triangle", 1)',
    ]);
    expect(rank(tensorOf(linear))).toBe(6);
  });

  test('hyperelasticity', () => {
    const kirchhoff = edited('hyperelasticity', [
      'psi = mu/2*(tr(C) - 3) - mu*ln(J) + lmbda/2*ln(J)**2',
      'E = (C - Identity(3))/2\npsi = mu*inner(E, E) + lmbda/2*tr(E)**2',
    ]);
    for (const material of [edited('hyperelasticity'), kirchhoff])
      expect(asymmetry(tensorOf(material))).toBeCloseTo(0, 11);
    // Undeformed, both are linear elasticity.
    const atRest = { coefficients: [Array(12).fill(0)] };
    expect(
      gap(tensorOf(kirchhoff, 'a', atRest), tensorOf(edited('hyperelasticity'), 'a', atRest)),
    ).toBeCloseTo(0, 11);
  });
});
