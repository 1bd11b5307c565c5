import type { Problem } from '../diagnostic';

const START_CLOSER = 'Give a better first guess, or make the load smaller.';

export const notConverged = (iterations: number, residual: number): Problem => ({
  code: 'not-converged',
  message: `After ${iterations} iteration${iterations === 1 ? '' : 's'} the relative residual is still ${residual.toExponential(1)}, so there is no solution to show.`,
  cure: 'Allow more iterations, give a better first guess, or make the load smaller.',
});

export const diverged = (iterations: number): Problem => ({
  code: 'diverged',
  message: `The iteration diverged: its corrections grew until step ${iterations}, so there is no solution to show.`,
  cure: START_CLOSER,
});

export const noStepHelps = (step: number): Problem => ({
  code: 'diverged',
  message: `The iteration diverged: in step ${step}, no share of the correction gave a smaller, finite residual. The problem may have no solution.`,
  cure: `${START_CLOSER} For Newton’s method, check that the bilinear form is the derivative of the residual.`,
});

export const becameSingular = (step: number): Problem => ({
  code: 'became-singular',
  message: `The iteration broke down in step ${step}: the matrix was regular at the first guess, but is singular at this iterate. Its null vector is drawn here.`,
  cure: START_CLOSER,
});

export const tangentTooStiff = (a: string, L: string, factor: number): Problem => ({
  code: 'tangent-too-stiff',
  message: `\`${a}\` is ${factor.toExponential(0)} times the derivative of \`${L}\`, so Newton’s method would hardly move.`,
  cure: 'Look for a coefficient that is in only one of the two forms.',
});

export const toleranceNotReached = (error: number): Problem => ({
  code: 'tolerance-not-reached',
  message: `Rounding in the residual stopped the iteration at a relative error of about ${error.toExponential(0)}, above the tolerance.`,
});
