/** Mistakes in writing down an element of one's own. Those in its mathematics are in customElements.ts. */
import { counted } from '../../common/counts';
import type { Problem } from '../diagnostic';

export const notAPolynomial = (text: string): Problem => ({
  code: 'not-a-polynomial',
  message: `\`${text}\` is not a polynomial.`,
  cure: 'Divide only by a number that is not zero, and raise only to the powers 0, 1, 2 and so on.',
});

export const degreeTooHigh = (limit: number): Problem => ({
  code: 'polynomial-degree-too-high',
  message: `This passes the limit of ${limit} for the total degree of a polynomial.`,
  cure: 'Lower the degree.',
});

export const variablesDiffer = (first: number, second: number): Problem => ({
  code: 'variables-differ',
  message: `This combines a polynomial in ${counted(first, 'variable')} with one in ${second}.`,
  cure: 'Use either the coordinates of the cell or those of an entity in one polynomial.',
});

export const noNormal = (entity: string): Problem => ({
  code: 'no-normal',
  message: `Only a facet has a normal, and ${entity} is none.`,
  cure: 'Take the entity from `T.facets`, or use its `tangents`, or `T.axes`.',
});

export const notADirection = (noun: string, isNumber: boolean): Problem => ({
  code: 'not-a-direction',
  message: `This is ${noun}, where a direction is expected.`,
  cure: `${isNumber ? 'A point is given by keyword, as in `at=0.25`. ' : ''}A direction is \`e.normal\`, \`e.tangents[0]\`, \`T.axes[0]\` or a tuple of numbers.`,
});

export const weightVariables = (entity: string, wanted: number, given: number): Problem => ({
  code: 'weight-variables',
  message: `This weight has ${counted(given, 'variable')}, but ${entity} has ${counted(wanted, 'parameter')}.`,
  cure: 'Write the weight of `Moment(e, …)` in `e.coordinates`.',
});

export const memberVariables = (position: number, wanted: number, given: number): Problem => ({
  code: 'member-variables',
  message: `Member ${position} of the space has ${counted(given, 'variable')}, but the cell has ${counted(wanted, 'coordinate')}.`,
  cure: 'Write the space in `T.coordinates`, where `T` is the cell of the element.',
});

export const notAMember = (position: number, noun: string): Problem => ({
  code: 'not-a-member',
  message: `Member ${position} of the space is or holds ${noun}, which is no polynomial, nor a vector or a matrix of polynomials.`,
  cure: 'Write members in `T.coordinates`, as `x*y` or `(x, 0)`. A matrix is a tuple of rows of one length.',
});

export const memberShapesDiffer = (position: number, first: string, other: string): Problem => ({
  code: 'member-shapes-differ',
  message: `Member 0 of the space is ${first}, but member ${position} is ${other}.`,
  cure: 'Give all members one shape. A number times a tuple repeats it, so write `(2*x, 2*y)` for `2*(x, y)`.',
});

export const notADof = (position: number, noun: string): Problem => ({
  code: 'not-a-dof',
  message: `Item ${position} of the dofs is ${noun}, not a degree of freedom.`,
  cure: 'Give one flat list of `PointValue`, `PointDerivative` and `Moment`. Join lists with `+`.',
});

export const dofOfOtherCell = (entity: string, cell: string): Problem => ({
  code: 'dof-of-other-cell',
  message: `This dof belongs to ${entity}, but the element is on the ${cell}.`,
  cure: 'Take the entities from the cell that is given to `CiarletElement`.',
});
