import { count, counted } from '../../common/counts';
import type { Problem } from '../diagnostic';
import type { Wording } from '../wording';

export interface ArgumentLabel {
  readonly name: string;
  /** "test function", "trial function" or "argument". */
  readonly role: string;
}

const the = ({ name, role }: ArgumentLabel): string => `the ${role} \`${name}\``;

export const formTooLarge = (limit: number, unit: string): Problem => ({
  code: 'form-too-large',
  message: `Written out in full, this form passes the limit of ${count(limit)} ${unit}.`,
  cure: 'Simplify it, or divide it into several forms.',
});

// Linearity

export const nonlinear = (text: string, argument: ArgumentLabel, wording: Wording): Problem => ({
  code: 'not-linear',
  message: `\`${text}\` is not linear in ${the(argument)}, but a form must be linear in each argument.`,
  cure:
    argument.role === 'test function' ? 'Let it be a factor of each term, once.' : wording.cureForNonlinear,
});

function arityCure({ role }: ArgumentLabel): string {
  return role === 'trial function'
    ? 'Move what is known into `L`, or let `a, L = lhs(F), rhs(F)` do it.'
    : `Multiply each term by the ${role}.`;
}

export const mixedArity = (text: string, argument: ArgumentLabel): Problem => ({
  code: 'mixed-arity',
  message: `The term \`${text}\` lacks ${the(argument)}, but all terms of a form must have the same arity.`,
  cure: arityCure(argument),
});

export const unevenSum = (text: string, argument: ArgumentLabel): Problem => ({
  code: 'uneven-sum',
  message: `Only part of \`${text}\` holds ${the(argument)}, so the form is not linear in it: its terms differ in arity.`,
  cure: arityCure(argument),
});

// Facets

export const restrictedOutside = (text: string, measure: string): Problem => ({
  code: 'restricted-outside-interior-facet',
  message: `\`${text}\` is restricted to the sides of an interior facet, but is integrated with \`${measure}\`.`,
  cure: "Integrate with `dS`, or leave out `('+')`, `('-')`, `jump` and `avg`.",
});

export const restrictedTwice = (name: string): Problem => ({
  code: 'restricted-twice',
  message: `\`${name}\` is restricted twice here.`,
  cure: "Apply only one of `('+')`, `('-')`, `jump` and `avg` to it.",
});

export const unrestricted = (name: string, isDerivative: boolean): Problem => ({
  code: 'unrestricted',
  message: `${isDerivative ? 'The derivative of ' : ''}\`${name}\` has a value on each side of an interior facet, so in \`dS\` it must be restricted.`,
  cure: `Write \`${name}('+')\` or \`${name}('-')\`, or use \`avg\` or \`jump\`.`,
});

export const manyValuesAtVertex = (name: string, isDerivative: boolean): Problem => ({
  code: 'many-values-at-vertex',
  message: `${isDerivative ? 'The derivative of ' : ''}\`${name}\` has no single value at a vertex, so it cannot stand in \`dP\`.`,
  cure: 'Use the values of continuous functions, constants and the coordinates.',
});

export const facetQuantityInCell = (name: string): Problem => ({
  code: 'facet-quantity-in-cell',
  message: `\`${name}\` belongs to a facet, so it has no value in a cell integral.`,
  cure: 'Integrate this term with `ds` or `dS`.',
});

export const traceInCell = (name: string): Problem => ({
  code: 'trace-in-cell',
  message: `\`${name}\` is on a trace element, which has values on facets only, so none inside a cell.`,
  cure: 'Integrate this term with `ds` or `dS`.',
});

export const traceDerivative = (name: string): Problem => ({
  code: 'trace-derivative',
  message: `\`${name}\` is on a trace element, which has values on facets only, so it has no derivative.`,
  cure: 'Integrate by parts, so that the derivative falls on a function of the cells.',
});

// Averages

export const facetValueInCellAverage = (name: string): Problem => ({
  code: 'facet-value-in-cell-average',
  message: `\`${name}\` is a mean over the whole cell, but holds something that has a value on a facet only.`,
  cure: 'Move that out of the average, or use `facet_avg`.',
});

export const averageNeedsSide = (name: string): Problem => ({
  code: 'average-needs-side',
  message: `\`${name}\` is a mean over one cell, so in \`dS\` all of it must be restricted to one side.`,
  cure: "Apply `('+')`, `('-')`, `avg` or `jump` to the whole average.",
});

export const diffOfAverage = (variable: string): Problem => ({
  code: 'diff-of-average',
  message: `\`diff\` differentiates point by point, but an average here depends on \`${variable}\` at all points.`,
  cure: 'Make the average a `variable` of its own, or use `derivative`.',
});

export const averageOfArguments = (over: string): Problem => ({
  code: 'average-of-arguments',
  message: `A \`${over}_avg\` that holds several arguments can be integrated only over the ${over} itself, and with at most one argument outside it.`,
  cure: `Integrate with ${over === 'cell' ? '`dx`' : '`ds` or `dS`'}, or average each argument by itself.`,
});

// Quadrature rules

export const pointsMisfit = (given: number, shape: string, wanted: number): Problem => ({
  code: 'quadrature-points-misfit',
  message: `The quadrature points of this measure have ${counted(given, 'coordinate')} each, but it integrates over the reference ${shape}, which has ${wanted}.`,
  cure: 'Give points of the reference cell for `dx`, and of the reference facet for `ds` and `dS`.',
});

export const twoRules = (): Problem => ({
  code: 'two-quadrature-rules',
  message:
    'The measure of this term sets its own quadrature points, but a quadrature element in it has values at other points only.',
  cure: 'Leave the scheme out of the measure.',
});

// Quadrature elements

export const quadratureDerivative = (name: string): Problem => ({
  code: 'quadrature-element-derivative',
  message: `\`${name}\` is on a quadrature element, which has values at points but no derivatives.`,
  cure: 'Pass the derivative in as a function of its own, or use a Lagrange element.',
});

export const quadratureOnFacet = (name: string, measure: string): Problem => ({
  code: 'quadrature-element-on-facet',
  message: `\`${name}\` is on a quadrature element, whose points are inside the cell, so it has no value on a facet in \`${measure}\`.`,
  cure: 'Use a Lagrange or Discontinuous Lagrange element in facet integrals.',
});

// Operators on expansion coefficients

export const nodalOfSum = (operator: string, text: string): Problem => ({
  code: 'nodal-of-sum',
  message: `\`${operator}\` acts on the expansion coefficients of a single term, but \`${text}\` is a sum.`,
  cure: 'Pass the result in as a `Function` of its own, or switch to UFL, where functions act on values.',
});

export const nodalOfDerivative = (operator: string, text: string): Problem => ({
  code: 'nodal-of-derivative',
  message: `\`${operator}\` acts on expansion coefficients, so in \`${text}\` it is applied before the derivative, not after.`,
  cure: 'To apply it to the derivative, pass that in as a `Function` of its own, or switch to UFL.',
});

export const powerNotWhole = (text: string): Problem => ({
  code: 'power-not-whole',
  message: `In a \`.form\` file the power of a function must be a whole, non-negative number, and in \`${text}\` it is not.`,
  cure: 'Write `1/f` or `sqrt(f)`, which act on expansion coefficients, or switch to UFL for any power.',
});

export const projectionOperand = (text: string): Problem => ({
  code: 'projection-operand',
  message: `\`Projection\` and \`mean\` take a \`Function\` with a basis, or a linear combination of such, and \`${text}\` is neither.`,
  cure: 'Project each function first, and multiply or differentiate afterwards.',
});

export const nestedTooDeeply = (limit: number): Problem => ({
  code: 'expansion-too-deep',
  message: `This passes the limit of ${limit} nodal operators and projections on one function.`,
  cure: 'Compute the result elsewhere, and pass it in as a `Function`.',
});

export const vanishesOnElement = (): Problem => ({
  code: 'vanishes-on-element',
  message:
    'This term is zero on this element: it has a derivative of a higher order than the degree of the functions.',
  cure: 'Integrate by parts, to move a derivative onto the other function, or raise the degree.',
});
