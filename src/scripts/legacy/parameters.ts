/** The parameters of DOLFIN and of its solvers. Those that change no number are accepted and unused. */

import { directSolverRan } from '../../diagnostics/catalogue/scripts';
import type { Given } from '../../language/python/builtin';
import type { Context, Value } from '../../language/python/protocol';
import type { NewtonOptions } from '../../solver/api';
import { numberOf } from '../python/arrays';
import { type Check, oneOf, Settings, unused } from '../python/settings';
import { scriptOf } from '../script';

const DIRECT: Value[] = [
  'default',
  'lu',
  'direct',
  'mumps',
  'umfpack',
  'petsc',
  'superlu',
  'superlu_dist',
  'cholesky',
  'pastix',
  null,
];

export const noteMethod: Check = (context, method) => {
  if (!DIRECT.includes(method)) scriptOf(context).note(directSolverRan());
};

export function krylovSettings(): Settings {
  return new Settings(
    unused(
      'relative_tolerance absolute_tolerance maximum_iterations divergence_limit monitor_convergence report nonzero_initial_guess error_on_nonconvergence convergence_norm_type',
    ),
  );
}

export function luSettings(): Settings {
  return new Settings(unused('report verbose symmetric same_nonzero_pattern reuse_factorization'));
}

function withLinearSolver(more: Record<string, Value>, checks: Record<string, Check> = {}): Settings {
  return new Settings(
    {
      linear_solver: 'default',
      preconditioner: 'default',
      krylov_solver: krylovSettings(),
      lu_solver: luSettings(),
      ...more,
    },
    { linear_solver: noteMethod, ...checks },
  );
}

export function linearSettings(): Settings {
  return withLinearSolver(unused('symmetric print_rhs print_matrix'));
}

export function newtonSettings(): Settings {
  return withLinearSolver(
    {
      maximum_iterations: 50n,
      relative_tolerance: 1e-9,
      absolute_tolerance: 1e-10,
      convergence_criterion: 'residual',
      relaxation_parameter: 1,
      error_on_nonconvergence: true,
      report: true,
    },
    { convergence_criterion: oneOf('convergence_criterion', 'residual', 'incremental') },
  );
}

export function nonlinearSettings(): Settings {
  return new Settings(
    {
      nonlinear_solver: 'newton',
      newton_solver: newtonSettings(),
      ...unused('symmetric print_rhs print_matrix'),
    },
    { nonlinear_solver: oneOf('nonlinear_solver', 'newton') },
  );
}

export function newtonOptions(context: Context, settings: Settings): NewtonOptions {
  const isIncremental = settings.get('convergence_criterion') === 'incremental';
  return {
    criterion: isIncremental ? 'increment' : 'residual',
    reference: isIncremental ? 'first increment' : 'first residual',
    relativeTolerance: settings.number(context, 'relative_tolerance'),
    absoluteTolerance: settings.number(context, 'absolute_tolerance'),
    mostSteps: settings.number(context, 'maximum_iterations'),
    relaxation: settings.number(context, 'relaxation_parameter'),
  };
}

function degreeIn(context: Context, value: Value): number | undefined {
  return value === null || value === 'auto' || numberOf(context, value) < 0
    ? undefined
    : numberOf(context, value);
}

function compilerSettings(onDegree: Check): Settings {
  return new Settings(
    unused(
      'quadrature_degree quadrature_rule optimize cpp_optimize cpp_optimize_flags representation eliminate_zeros precompute_basis_const precompute_ip_const log_level',
    ),
    {
      quadrature_degree: onDegree,
      quadrature_rule: oneOf('quadrature_rule', 'default', 'auto', null),
    },
  );
}

/** The degree of quadrature in a call's `form_compiler_parameters`. */
export function readDegree(given: Given): number | undefined {
  if (!given.has('form_compiler_parameters')) return undefined;
  const settings = compilerSettings(() => {});
  settings.update(given.context, given.value('form_compiler_parameters'));
  return degreeIn(given.context, settings.get('quadrature_degree'));
}

/** The global `parameters` of a run. */
export function globalSettings(): Settings {
  return new Settings(
    {
      form_compiler: compilerSettings(
        (context, value) => (scriptOf(context).quadratureDegree = degreeIn(context, value)),
      ),
      krylov_solver: krylovSettings(),
      lu_solver: luSettings(),
      allow_extrapolation: false,
      reorder_dofs_serial: true,
      linear_algebra_backend: 'PETSc',
      refinement_algorithm: 'plaza',
      ...unused('ghost_mode std_out_all_processes plotting_backend mesh_partitioner'),
    },
    { refinement_algorithm: oneOf('refinement_algorithm', 'plaza', 'plaza_with_parent_facets') },
  );
}
