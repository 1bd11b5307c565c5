import { DEFAULT_KERNEL_OPTIONS } from '../../src/compiler/options';
import { lowerSource } from '../../src/driver/lowerSource';
import { Simulation } from '../../src/solver/methods/simulation';
import { DiscreteProblem } from '../../src/solver/problem/discreteProblem';
import { equationOf } from '../../src/solver/problem/equation';
import { planOf } from '../../src/solver/problem/plan';
import { meshOfPlan } from '../../src/solver/problem/size';
import { DEFAULT_PROBLEM_DATA, type ProblemData } from '../../src/solver/problemData';

export const REPEATS = 5;

export interface SolverCase {
  readonly source: string;
  readonly data: Partial<ProblemData>;
}

/** Times are in milliseconds, one for each repeat. */
export interface CaseResult {
  readonly unknowns: number;
  readonly entries: number;
  readonly assembly: number[];
  readonly solve: number[];
  readonly megabytes: number;
}

const POISSON = `
V = FiniteElement("Lagrange", "triangle", 1)
v, u, f = TestFunction(V), TrialFunction(V), Function(V)
a = dot(grad(v), grad(u))*dx
L = v*f*dx`;

const STOKES = `
V = VectorElement("Lagrange", "triangle", 2)
W = V + FiniteElement("Lagrange", "triangle", 1)
(v, q), (u, p), f = TestFunctions(W), TrialFunctions(W), Function(V)
a = (dot(grad(v), grad(u)) - div(v)*p + q*div(u))*dx
L = dot(v, f)*dx`;

export function poissonCase(resolution: number): SolverCase {
  const coefficients = [{ name: 'f', value: 'sin(pi*x)*sin(pi*y)' }];
  return { source: POISSON, data: { mesh: { shape: 'square', resolution }, coefficients } };
}

export const SOLVER_CASES = {
  'P1 Poisson': poissonCase(256),
  // One side is open, so that the pressure needs no multiplier, whose dense row would slow SuperLU.
  'Taylor-Hood Stokes': {
    source: STOKES,
    data: {
      mesh: { shape: 'square', resolution: 64 },
      dirichlet: [{ sides: ['left', 'bottom', 'top'], part: [0], value: '0' }],
    },
  },
} satisfies Record<string, SolverCase>;

export type CaseName = keyof typeof SOLVER_CASES;

export function simulationOf({ source, data }: SolverCase): Simulation {
  const [a, L] = lowerSource(source, 'form').forms;
  const plan = planOf(equationOf([a, L], DEFAULT_KERNEL_OPTIONS), { ...DEFAULT_PROBLEM_DATA, ...data });
  return new Simulation(new DiscreteProblem(plan, meshOfPlan(plan)), { a, L });
}
