/** The options of PETSc, as DOLFINx and Firedrake pass them. */

import { directSolverRan } from '../../diagnostics/catalogue/scripts';
import type { Given } from '../../language/python/builtin';
import { Dict } from '../../language/python/dict';
import type { Context, Value } from '../../language/python/protocol';
import { str } from '../../language/python/text';
import type { NewtonOptions } from '../../solver/api';
import { numberOf } from '../python/arrays';
import { read, refuse } from '../python/objects';
import { scriptOf } from '../script';

export type PetscOptions = ReadonlyMap<string, Value>;

/** Those of `snes` that are followed, or that only log. */
const KNOWN_OF_SNES =
  /^snes_(type|linesearch_type|[ars]tol|max_it|error_if_not_converged|(linesearch_)?monitor\w*|view|converged_reason)$/;

/** A dict within a dict gives its key as a prefix. */
function flattened(context: Context, dict: Dict, prefix = ''): [string, Value][] {
  return dict.entries().flatMap(([key, value]) => {
    const name = prefix + str(context, key);
    return value instanceof Dict ? flattened(context, value, `${name}_`) : [[name, value]];
  });
}

export function readPetscOptions(given: Given, name: string): PetscOptions {
  const options = new Map(given.has(name) ? flattened(given.context, read(given, name, Dict, 'a dict')) : []);
  const [method, preconditioner] = [options.get('ksp_type'), options.get('pc_type')];
  const isFactorised =
    preconditioner === undefined || preconditioner === 'lu' || preconditioner === 'cholesky';
  if (method === 'preonly' && !isFactorised)
    refuse('One application of a preconditioner in the place of a solve', 'Use `"pc_type": "lu"`.');
  if (!isFactorised || (method && method !== 'preonly')) scriptOf(given.context).note(directSolverRan());
  for (const key of options.keys())
    if (key.startsWith('snes_') && !KNOWN_OF_SNES.test(key)) refuse(`The option \`${key}\``);
  if (![undefined, 'newtonls', 'ksponly'].includes(options.get('snes_type') as string))
    refuse('This `snes_type`');
  return options;
}

/** Steps are always whole. Where a line search would only have shortened some, the solution is the same. */
export function snesOptions(context: Context, options: PetscOptions): NewtonOptions {
  const number = (name: string, fallback: number): number =>
    options.has(name) ? numberOf(context, options.get(name) ?? null) : fallback;
  return {
    criterion: 'residual',
    reference: 'first residual',
    relativeTolerance: options.get('snes_type') === 'ksponly' ? Infinity : number('snes_rtol', 1e-8),
    absoluteTolerance: number('snes_atol', 1e-50),
    stepTolerance: number('snes_stol', 1e-8),
    mostSteps: number('snes_max_it', 50),
    relaxation: 1,
  };
}
