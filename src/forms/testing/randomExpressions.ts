import fc from 'fast-check';

/** Fills each S, V and A of a template with a random scalar, vector or matrix. */
function fill(template: string, tie: (kind: string) => fc.Arbitrary<unknown>): fc.Arbitrary<string> {
  const pieces = template.split(/\b([SVA])\b/).map((piece, k) => (k % 2 ? tie(piece) : fc.constant(piece)));
  return fc.tuple(...pieces).map((texts) => `(${texts.join('')})`);
}

// Every function is kept within its domain.
// prettier-ignore
const GRAMMAR = {
  S: [
    ['f', 'g', 'c', 'b[0]', 'b[1]', 'div(b)', 'x[1]'],
    [
      'S + S', 'S - 2*S', 'S*S', '-S', 'S/(2 + S**2)', 'sin(S)', 'cos(S)', 'exp(tanh(S))', 'atan(S)', 'tan(sin(S))',
      'sinh(cos(S))', 'cosh(sin(S))', 'asin(sin(S)/2)', 'acos(cos(S)/2)', 'sqrt(1 + S**2)', 'ln(2 + sin(S))',
      '(2 + cos(S))**sin(S)', 'abs(S + 0.01)', 'max_value(S, 0.1)', 'min_value(S, 0.2)',
      'conditional(lt(S, 0.05), S, S)', 'S.dx(1)', 'dot(V, V)', 'V[i]*V[i]', 'inner(A, A)', 'tr(A)', 'det(A)',
      'A[0, 1]', 'curl(V)', 'variable(S)',
    ],
  ],
  V: [['b', 'grad(f)', 'x'], ['V + V', 'S*V', 'A*V', 'dot(V, A)', 'as_vector([S, S])', 'perp(V)', 'grad(S)', 'div(A)']],
  A: [
    ['grad(b)', 'nabla_grad(b)'],
    ['A - A.T', 'A*A', 'sym(A)', 'skew(A)', 'dev(A)', 'cofac(A)', 'outer(V, V)', 'inv(Identity(2) + sin(S)*grad(b)/4)'],
  ],
};

/** The UFL text of a scalar in the functions of the prelude, on a triangle. */
export const randomScalar = fc.letrec((tie) =>
  Object.fromEntries(
    Object.entries(GRAMMAR).map(([kind, [leaves, templates]]) => [
      kind,
      fc.oneof({ maxDepth: 4, depthIdentifier: 'expression', depthSize: 'max' }, fc.constantFrom(...leaves), {
        weight: 6,
        arbitrary: fc.oneof(...templates.map((template) => fill(template, tie))),
      }),
    ]),
  ),
).S as fc.Arbitrary<string>;
