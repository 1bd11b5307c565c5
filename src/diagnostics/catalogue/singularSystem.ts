import type { Problem } from '../diagnostic';

const singular = (code: string, cause: string, cure: string): Problem => ({
  code,
  message: `The system is singular: ${cause}`,
  cure,
});

export const noDirichletCondition = (field: string): Problem =>
  singular(
    'singular-no-condition',
    `any constant can be added to \`${field}\`, because no Dirichlet condition fixes it.`,
    'Add one, or pin the constant by giving it a mean of zero.',
  );

export const freeTrace = (field: string, trace: string): Problem =>
  singular(
    'singular-free-trace',
    `any constant can be added to \`${field}\` and the fields that go with it, because no Dirichlet condition fixes the trace.`,
    `Add one on \`${trace}\`, or fix the mean with a multiplier in a Real element.`,
  );

export const idleTrace = (a: string, field: string, count: number): Problem =>
  singular(
    'singular-idle-trace',
    `\`${a}\` is zero for ${count.toLocaleString('en')} of the dofs of the trace \`${field}\`, so no equation holds them.`,
    'Every facet needs a term: `dS` between cells, and `ds` or a Dirichlet condition on the boundary.',
  );

export const idleMultiplier = (field: string): Problem =>
  singular(
    'singular-idle-multiplier',
    `no equation determines the number \`${field}\`, because its constraint is missing or repeats another.`,
    'Give each Real unknown a term with its trial function and one with its test function, and a constraint of its own.',
  );

export const tiltingPlate = (field: string): Problem =>
  singular(
    'singular-tilt',
    `\`${field}\` can tilt as a plane at no cost, because second derivatives do not see that.`,
    'Hold it on more of the boundary, or clamp it.',
  );

export const noBoundary = (field: string): Problem =>
  singular(
    'singular-no-boundary',
    `any constant can be added to \`${field}\`, because the mesh is closed and has no boundary to hold it on.`,
    'Pin the constant by giving it a mean of zero, or add a term without derivatives.',
  );

export const hourglassMode = (field: string): Problem =>
  singular(
    'singular-hourglass',
    `the pattern in \`${field}\` that is drawn here is an hourglass mode. It costs nothing at the centre of any cell, so a rule with one point cannot see it.`,
    'Raise the degree of the quadrature, or add a small share of the same term with the full rule.',
  );

export const constantPressure = (field: string): Problem =>
  singular(
    'singular-pressure',
    `the pressure or multiplier \`${field}\` is fixed only up to a constant, because the flow is given on the whole boundary.`,
    'Pin the constant by giving it a mean of zero, or leave a side free.',
  );

export const unstablePair = (field: string): Problem =>
  singular(
    'singular-unstable-pair',
    `the other fields cannot feel the pattern in \`${field}\` that is drawn here. The elements are an unstable pair, which fails the inf-sup condition on this mesh.`,
    `Make the other element richer, or that of \`${field}\` poorer: Taylor-Hood (P2 with P1) and MINI are stable.`,
  );

export const rigidMotion = (field: string): Problem =>
  singular(
    'singular-rigid-motion',
    `\`${field}\` can move as a rigid body at no cost, because too little of it is held.`,
    'Add a Dirichlet condition on all of its components.',
  );

export const kernelOfOperator = (field: string, operator: 'curl' | 'div'): Problem =>
  singular(
    'singular-operator-kernel',
    `any ${operator === 'curl' ? 'gradient' : 'curl'} can be added to \`${field}\`, because its ${operator} is zero.`,
    'Add a term without derivatives, or a multiplier that rules those out.',
  );

export const uncoupledCells = (field: string): Problem =>
  singular(
    'singular-uncoupled',
    `\`${field}\` is discontinuous, and nothing ties its cells together.`,
    'Add penalties on its jumps, over `dS` and `ds`, or use a continuous element.',
  );

export const uncoveredCells = (count: number): Problem =>
  singular(
    'singular-uncovered',
    `the bilinear form has no integral over ${count.toLocaleString('en')} of the cells. In a \`.form\` file, \`dx\` means \`dx(0)\` alone.`,
    'Check the numbers under Subdomains.',
  );

export const vanishingDerivatives = (field: string, order: number): Problem =>
  singular(
    'singular-vanishing-terms',
    `derivatives of order ${order} are zero on the element of \`${field}\`, so the terms that hold them vanish.`,
    'Integrate by parts: `-div(grad(u))*v` becomes `dot(grad(u), grad(v))`.',
  );

const lookForZeros = (isIterated: boolean): string =>
  isIterated
    ? 'Try a first guess that is neither zero nor constant. Or look for a coefficient that is zero, or terms that cancel.'
    : 'Look for a coefficient that is zero, a derivative of what is constant on each cell, or terms that cancel.';

export const zeroMatrix = (a: string, isIterated: boolean): Problem =>
  singular('singular-zero-matrix', `the matrix of \`${a}\` is zero.`, lookForZeros(isIterated));

export const idleDofs = (a: string, field: string, count: number, isIterated: boolean): Problem =>
  singular(
    'singular-idle-dofs',
    `\`${a}\` is zero for ${count.toLocaleString('en')} of the dofs of \`${field}\`, so no equation holds them.`,
    lookForZeros(isIterated),
  );

export const singularSystem = (field: string): Problem =>
  singular(
    'singular',
    `the function drawn here can be added to \`${field}\` without changing any equation.`,
    'Look for a missing boundary condition, a coefficient or first guess that is zero, or too few quadrature points.',
  );
