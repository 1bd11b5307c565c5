import { norm } from '../sparse/vector';

/** F(x) = 0. Both functions see the present x, and the rows of fixed dofs are theirs to handle. */
export interface NewtonProblem {
  readonly x: Float64Array;
  residual(): Float64Array;
  /** J⁻¹ r, with the Jacobian at x. */
  correction(residual: Float64Array): Float64Array;
}

export interface NewtonOptions {
  /** What must become small. */
  readonly criterion: 'residual' | 'increment';
  /** What the relative tolerance is relative to. */
  readonly reference: 'first residual' | 'first increment';
  readonly relativeTolerance: number;
  readonly absoluteTolerance: number;
  /** An increment this small beside x ends the iteration too. */
  readonly stepTolerance?: number;
  readonly mostSteps: number;
  readonly relaxation: number;
}

export interface NewtonResult {
  readonly steps: number;
  /** The tolerance that was met, if one was. */
  readonly met?: 'absolute' | 'relative' | 'step';
}

/** Newton's method without a line search. It changes x in place. */
export function newton({ x, residual, correction }: NewtonProblem, options: NewtonOptions): NewtonResult {
  const {
    criterion,
    reference,
    relativeTolerance,
    absoluteTolerance,
    stepTolerance = 0,
    relaxation,
  } = options;
  let defect = residual();
  let first = norm(defect);
  if (criterion === 'residual' && first < absoluteTolerance) return { steps: 0, met: 'absolute' };
  for (let steps = 1; steps <= options.mostSteps; steps++) {
    if (Number.isNaN(norm(defect))) return { steps: steps - 1 };
    const increment = correction(defect);
    for (let k = 0; k < x.length; k++) x[k] -= relaxation * increment[k];
    defect = residual();
    if (steps === 1 && reference === 'first increment') first = norm(increment);
    if (steps === 1 && criterion === 'increment') continue;
    const size = norm(criterion === 'residual' ? defect : increment);
    if (size < absoluteTolerance) return { steps, met: 'absolute' };
    if (size < relativeTolerance * first) return { steps, met: 'relative' };
    if (norm(increment) < stepTolerance * norm(x)) return { steps, met: 'step' };
  }
  return { steps: options.mostSteps };
}
