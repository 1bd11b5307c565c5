import { compileSource } from '../../driver/compileSource';
import { DEFAULT_OPTIONS } from '../../driver/request';

/** Compiles a source, as `ffc` would a file of this name. */
export function compileAs(fileName: string, source: string, options = {}) {
  const [, prefix, dialect] = /^(.*)\.(form|ufl)$/s.exec(fileName);
  return compileSource({ source, dialect, prefix, options: { ...DEFAULT_OPTIONS, ...options } });
}

export const generate = (fileName: string, source: string, options = {}) =>
  compileAs(fileName, source, options).files;

export const P1 = `V = FiniteElement("Lagrange", "triangle", 1)
v = TestFunction(V)
u = TrialFunction(V)
`;

export const POISSON = `${P1}f = Function(V)
a = dot(grad(v), grad(u))*dx
L = v*f*dx
`;

/** Of linear elements on the reference triangle. */
export const STIFFNESS = [1, -0.5, -0.5, -0.5, 0.5, 0, -0.5, 0, 0.5];
export const MASS = [2, 1, 1, 1, 2, 1, 1, 1, 2].map((entry) => entry / 24);
