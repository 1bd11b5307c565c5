import { expect, test } from 'vitest';
import { runProgram } from '../runProgram';
import { inSetting } from '../testing/run';

const RESIDUAL = 'F = f**2*v*dx\nJ = derivative(F, f, u)\n';

test.each([
  [`${RESIDUAL}M = f*dx`, 'M F J', ''],
  [`${RESIDUAL}L = -F`, 'L J', ''],
  [`${RESIDUAL}a = J`, 'a F', ''],
  ['F = f**2*v*dx\na = derivative(F, f, u)', 'a F', ''],
  ['M = f**3*dx\nF = derivative(M, f, v)\nJ = derivative(F, f, u)', 'M F J', ''],
  ['F = (u - f)*v*dx\na, L = lhs(F), rhs(F)\nM = f*dx', 'a L M', ''],
  ['J = det(grad(b))\nF = grad(b)\nM = J*tr(F)*dx', 'M', ''],
  ['mass = u*v*dx\na = 2*mass\n_spare = v*dx', 'a', ''],
  ['L = v*dx\nF = f**2*v*dx - L\nJ = derivative(F, f, u)', 'L', 'J'],
  [`${RESIDUAL}a = u*v*dx\nL = v*dx`, 'a L', 'J'],
  ['M = f*dx\nJ = f**2*dx', 'M', 'J'],
  ['a = u*v*dx\nl = v*dx\nm = f*dx', 'a', 'l m'],
  ['a = u*v*dx\nL = v*dx\nspare = v*ds\nforms = [a]', 'a', 'L'],
  ['L = v*dx\nL = v*ds', 'L', 'L'],
  ['L = v*dx\nL += v*ds\nL = L + f*v*dx', 'L', ''],
])('%j compiles %j, and warns of %j', (lines, compiled, missed) => {
  const source = inSetting(lines, 'ufl');
  const { forms, warnings } = runProgram(source, 'ufl');
  expect(forms.map(({ name }) => name).join(' ')).toBe(compiled);
  expect(warnings.map(({ span }) => source.slice(span.start, span.end)).join(' ')).toBe(missed);
});
