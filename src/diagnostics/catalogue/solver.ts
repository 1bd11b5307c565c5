import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';
import { MEASURE_NAMES } from '../measureNames';

type IntegralKind = keyof typeof MEASURE_NAMES;

const GROUPS: Record<IntegralKind, string> = {
  cell: 'region',
  'exterior facet': 'side',
  'interior facet': 'interface',
  vertex: 'vertex',
};
const COARSER = 'Choose a coarser mesh or a lower degree.';

export const nothingToAssemble = (): Problem => ({
  code: 'nothing-to-assemble',
  message: 'The source has no form with at most two arguments, so there is nothing to assemble.',
  cure: 'Define a bilinear form `a` and a linear form `L` to solve a(v, u) = L(v), or a functional `M`.',
});

export const nothingToSolve = (missing: 'a' | 'L'): Problem => ({
  code: 'nothing-to-solve',
  message: `There is no ${missing === 'a' ? 'bilinear' : 'linear'} form \`${missing}\`, so there is no equation to solve.`,
  cure: `Define \`${missing}\` to solve a(v, u) = L(v).`,
});

export const formLeftOut = (name: string, taken: string): Problem => ({
  code: 'form-left-out',
  message: `The equation has \`${taken}\` in it, so \`${name}\` is compiled but not used here.`,
});

export const formsOnDifferentCells = (a: string, b: string): Problem => ({
  code: 'forms-on-different-cells',
  message: `\`${a}\` and \`${b}\` are on different kinds of cell, so no mesh serves both.`,
  cure: 'Use one cell in all the elements.',
});

export const testSpacesDiffer = (a: string, L: string): Problem => ({
  code: 'test-spaces-differ',
  message: `The test functions of \`${a}\` and \`${L}\` have different elements.`,
  cure: 'Use the same test function in both.',
});

export const notSquare = (equations: number, unknowns: number): Problem => ({
  code: 'system-not-square',
  message: `The test space gives ${count(equations)} equations for ${count(unknowns)} unknowns.`,
  cure: 'Give the test and the trial function the same element.',
});

export const problemTooLarge = (what: string, size: number, limit: number): Problem => ({
  code: 'problem-too-large',
  message: `This problem has ${count(size)} ${what}, and the limit is ${count(limit)}.`,
  cure: COARSER,
});

export const factorsTooLarge = (limit: number): Problem => ({
  code: 'factors-too-large',
  message: `The LU factors of this matrix would pass the limit of ${count(limit)} entries.`,
  cure: COARSER,
});

export const meshOfOtherCell = (name: string, found: string, cell: string): Problem => ({
  code: 'mesh-of-other-cell',
  message: `The mesh in \`${name}\` has the ${found} as its cell, but the forms are on the ${cell}.`,
  cure: 'Change the cell of the elements, or choose another mesh. Gmsh saves only what is in physical groups, so check that none is missing.',
});

export const meshNotOrientable = (name: string, need: 'CellNormal' | 'H(div)'): Problem => ({
  code: 'mesh-not-orientable',
  message: `The surface in \`${name}\` has only one side, like a Möbius strip, and ${need === 'CellNormal' ? '`CellNormal`' : 'an H(div) element'} needs two.`,
  cure: 'Cut the surface open, or write the forms without it.',
});

export const normalOfMiddle = (): Problem => ({
  code: 'normal-of-middle',
  message:
    'The facets of this mesh are not flat. In a `.form` file `FacetNormal` is constant on each, so it is the normal at the middle.',
  cure: 'In UFL, `FacetNormal` is the true normal at every point.',
});

export const inExpression = (what: string, cause: Problem): Problem => ({
  code: cause.code,
  message: `In ${what}: ${cause.message}`,
  cure: cause.cure,
});

export const wrongValueSize = (found: number, wanted: number): Problem => ({
  code: 'wrong-value-size',
  message: `The expression has ${found} component${found === 1 ? '' : 's'}, where ${wanted === 1 ? 'a number is' : `${wanted} are`} needed.`,
  cure:
    wanted === 1
      ? 'Write one expression, such as `x*y`.'
      : `Write ${wanted} expressions between parentheses, with commas between them.`,
});

export const realVaries = (): Problem => ({
  code: 'real-varies',
  message: 'A Real element holds one number for the whole mesh, and this value differs from cell to cell.',
  cure: 'Write a constant, or use another element.',
});

export const noSolutionYet = (): Problem => ({
  code: 'no-solution-yet',
  message: '`u` and `grad_u` stand for the solution, and there is none here.',
  cure: 'Use them only in the coefficients of a problem that is solved, and not in a first guess or an initial value.',
});

export const unknownSide = (name: string): Problem => ({
  code: 'unknown-side',
  message: `This mesh has no side \`${name}\`, so the Dirichlet condition there is left out.`,
});

export const conditionWithoutBoundary = (): Problem => ({
  code: 'condition-without-boundary',
  message: 'This mesh is closed, so the Dirichlet condition on its boundary does nothing.',
});

export const conditionWithoutDofs = (part: string): Problem => ({
  code: 'condition-without-dofs',
  message: `\`${part}\` has no dofs on the boundary, so its Dirichlet condition does nothing.`,
  cure: 'Impose the value weakly, with `ds` terms in the forms.',
});

export const conditionsNeedOneElement = (): Problem => ({
  code: 'conditions-need-one-element',
  message:
    'A Dirichlet condition replaces the equations of its dofs, so the test and the trial function need the same element.',
  cure: 'Remove the condition, and impose it weakly.',
});

export const emptySubdomain = (kind: IntegralKind, number: number): Problem => ({
  code: 'empty-subdomain',
  message: `No ${GROUPS[kind]} of the mesh has the number ${number}, so \`${MEASURE_NAMES[kind]}(${number})\` adds nothing.`,
  cure: 'Give it to one under Subdomains.',
});

export const notFinite = (form: string): Problem => ({
  code: 'not-finite',
  message: `\`${form}\` is infinite or undefined somewhere on the mesh.`,
  cure: 'Look for a division by zero, or a root or logarithm of a negative number, with these coefficients.',
});

export const notAResidual = (L: string): Problem => ({
  code: 'not-a-residual',
  message: `\`${L}\` does not change with the iterate, so it is not the residual that Newton’s method needs.`,
  cure: 'Choose the coefficient that holds the solution so far, or use fixed-point iteration.',
});

export const inaccurateSolve = (): Problem => ({
  code: 'inaccurate-solve',
  message: 'The linear solve overflowed, or left too large a residual, so there is no solution to show.',
  cure: 'Look for coefficients that are far too large or too small.',
});

export const tooLargeToDraw = (): Problem => ({
  code: 'too-large-to-draw',
  message: 'The values pass 10³⁰, which is too large to draw.',
  cure: 'Use other units, or export the solution.',
});

export const illConditioned = (condition: number, digits: number): Problem => ({
  code: 'ill-conditioned',
  message: `The condition number is at least ${condition.toExponential(0)}, so as few as ${digits} digits of the solution may be right.`,
});

export const singlePrecision = (digits: number): Problem => ({
  code: 'single-precision',
  message: `The GPU assembled this in single precision: trust about ${digits} digits.`,
});

export const assembledAgain = (): Problem => ({
  code: 'assembled-again',
  message: 'The single precision of the GPU is too little for this matrix, so the CPU assembled it.',
});

export const gpuStoodDown = (note: string): Problem => ({ code: 'gpu-stood-down', message: note });

export const pinNotNeeded = (field: string): Problem => ({
  code: 'pin-not-needed',
  message: `The equations already fix the constant in \`${field}\`, so it is not pinned.`,
});

export const incompatibleData = (field: string, excess: number): Problem => ({
  code: 'incompatible-data',
  message: `The sources and the boundary fluxes do not balance, so the problem as given has no solution. This one has ${excess.toPrecision(3)} taken from the source in the equation of \`${field}\`.`,
});

export const noExactSolution = (): Problem => ({
  code: 'no-exact-solution',
  message: 'A convergence study needs an equation and its exact solution.',
});

export const tooFewLevels = (limit: number): Problem => ({
  code: 'too-few-levels',
  message: `A study needs two meshes with at most ${count(limit)} unknowns, and this problem has more.`,
  cure: COARSER,
});
