import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';

export const expressionTooLarge = (limit: number): Problem => ({
  code: 'expression-too-large',
  message: `Written out in components, this form passes the limit of ${count(limit)} operations.`,
  cure: 'Simplify it, or compute part of it elsewhere and pass that in as a coefficient.',
});

export const tensorTooLarge = (shape: readonly number[], limit: number): Problem => ({
  code: 'tensor-too-large',
  message: `The element tensor would be ${shape.join(' × ')}, which is past the limit of ${count(limit)} entries.`,
  cure: 'Lower the degree of the elements.',
});

export const tablesTooLarge = (limit: number): Problem => ({
  code: 'tables-too-large',
  message: `The tables of this form would pass the limit of ${count(limit)} numbers.`,
  cure: 'Lower the degree of the elements, or of the quadrature rule.',
});

export const tooManyTerms = (limit: number): Problem => ({
  code: 'too-many-terms',
  message: `Multiplied out, this form passes the limit of ${count(limit)} terms.`,
  cure: 'Use fewer components, arguments or subdomains.',
});

export const ruleTooLarge = (pointsPerAxis: number, limit: number): Problem => ({
  code: 'rule-too-large',
  message:
    `This term needs a quadrature rule with ${count(pointsPerAxis)} points along each axis, ` +
    `and the limit on this cell is ${limit}.`,
  cure: 'Lower the degree of the term, or fix a smaller rule: with `dx(degree=n)` in UFL, or `-f quadrature_order=n`.',
});

export const twoQuadratureElements = (points: number, otherPoints: number): Problem => ({
  code: 'two-quadrature-rules',
  message: `This term holds quadrature elements with different rules, of ${points} and ${otherPoints} points.`,
  cure: 'Give them the same number of points.',
});

export const notPolynomial = (): Problem => ({
  code: 'not-polynomial',
  message:
    'This term is no polynomial on the reference cell, so it has no tensor representation. On a cell that is not a straight simplex, a derivative is enough for that.',
  cure: 'Use `-r quadrature`, or `-r auto` to choose term by term.',
});

export const referenceTensorTooLarge = (): Problem => ({
  code: 'reference-tensor-too-large',
  message: 'The reference tensor of this term would be past the size limit.',
  cure: 'Use `-r quadrature`, or `-r auto` to choose term by term.',
});

export const coefficientNotFinite = (): Problem => ({
  code: 'term-not-finite',
  message: 'This term is not finite: it overflows, or divides by something that is zero on every cell.',
  cure: 'Check its numbers, and any derivative of a higher order than the degree of its element.',
});

export const runawayDegree = (estimated: number, used: number): Problem => ({
  code: 'runaway-degree',
  message:
    `This term is no polynomial, and the estimate of its degree has run up to ${count(estimated)}. ` +
    `It is integrated with a rule of degree ${used}, which is slow and seldom needed.`,
  cure: 'Set the degree yourself, as in `dx(degree=4)`.',
});

export const multipliedOut = (): Problem => ({
  code: 'multiplied-out',
  message:
    'The tensor representation multiplies this term out. Where its differences or derivatives are small ' +
    'beside the functions themselves, that loses digits.',
  cure: 'With `-r auto` such a term is computed by quadrature, as it is written.',
});

export const collectedOutOfRange = (): Problem => ({
  code: 'collected-out-of-range',
  message:
    'The tensor representation multiplies the numbers of this term together, and their product is out of range.',
  cure: 'Use `-r quadrature`, or `-r auto` to choose term by term.',
});

export const projectionNotAffine = (): Problem => ({
  code: 'projection-not-affine',
  message:
    'On quadrilaterals and hexahedra, only the mean of a function with a basis can be taken: other projections differ from cell to cell.',
  cure: 'Solve for the projection as a problem of its own, and pass it in as a function.',
});

export const dofsTooCoupled = (limit: number): Problem => ({
  code: 'dofs-too-coupled',
  message: `More than ${limit} derivative dofs of an element depend on each other, so its basis would need a large solve on each cell.`,
  cure: 'Where it takes a derivative, take all those of the same order.',
});
