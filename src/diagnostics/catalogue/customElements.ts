import { count, counted } from '../../common/counts';
import type { PolynomialFigure, Problem } from '../diagnostic';

const shapeText = (shape: readonly number[]): string =>
  shape.length === 0
    ? 'scalars'
    : shape.length === 1
      ? `vectors of ${shape[0]}`
      : `${shape.join(' × ')} matrices`;

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const emptySpace = (): Problem => ({
  code: 'empty-space',
  message: 'The space of this element has no members.',
  cure: 'List a basis of it, such as `polynomials(T, 1)`.',
});

export const customTooLarge = (limit: number, what: string): Problem => ({
  code: 'definition-too-large',
  message: `This definition passes the limit of ${count(limit)} ${what}.`,
  cure: 'Lower its degree.',
});

export const customNotFinite = (): Problem => ({
  code: 'definition-not-finite',
  message: 'A polynomial of this definition has a coefficient that is not finite.',
  cure: 'Check it for an overflow, or a division by zero.',
});

export const mappingNeedsShape = (
  mapping: string,
  wanted: readonly number[],
  given: readonly number[],
): Problem => ({
  code: 'mapping-needs-shape',
  message: `The ${mapping} mapping is for ${shapeText(wanted)}, but the members of this space are ${shapeText(given)}.`,
  cure: 'Change the mapping, or the members.',
});

export const dofCount = (dofs: number, dimension: number): Problem => ({
  code: 'dof-count',
  message: `This element has ${counted(dofs, 'dof')}, but its space has dimension ${count(dimension)}.`,
  cure: `The two must be equal: ${dofs < dimension ? 'add' : 'remove'} ${counted(Math.abs(dofs - dimension), 'dof')}, or change the space.`,
});

export const dependentMember = (position: number, text: string): Problem => ({
  code: 'dependent-member',
  message: `Member ${position} of the space, \`${text}\`, is ${text === '0' ? 'zero' : 'a combination of those before it'}.`,
  cure: 'The list is to be a basis: remove that member.',
});

export const notUnisolvent = (text: string, figure: PolynomialFigure): Problem => ({
  code: 'not-unisolvent',
  message: `These dofs do not determine a member of the space: every one of them is zero for \`${text}\`.`,
  cure: 'The element is not unisolvent. Move or replace a dof, so that one of them sees this polynomial.',
  figure,
});

export const unlikeDofs = (
  [first, second]: readonly string[],
  [ofFirst, ofSecond]: readonly number[],
): Problem => ({
  code: 'unlike-dofs',
  message:
    (ofFirst === ofSecond
      ? `${capitalised(first)} and ${second} have different dofs, or the same ones in another order. `
      : `${capitalised(first)} has ${counted(ofFirst, 'dof')}, but ${second} has ${ofSecond}. `) +
    `In a mesh, ${first} of one cell can be ${second} of its neighbour, and the two could not share them.`,
  cure: 'Give all entities of one kind the same dofs. A dof that is not to be shared belongs to the cell, `T`.',
});

export const directionCount = (entity: string, given: number, wanted: number): Problem => ({
  code: 'direction-count',
  message: `A dof of ${entity} has ${counted(given, 'direction')}, but it takes ${wanted} to pick one number from a value of this space.`,
  cure:
    wanted === 0
      ? 'For a derivative along a direction, use `PointDerivative`.'
      : 'Give directions such as `e.normal`, `e.tangents[0]` or `T.axes[0]`, one for each axis of the value.',
});

export const directionSize = (entity: string, wanted: number): Problem => ({
  code: 'direction-size',
  message: `A direction in a dof of ${entity} is not a non-zero vector of ${wanted}.`,
  cure: 'A component needs a direction as long as the value, and a derivative one as long as a point.',
});

export const foreignDirection = (entity: string, owner: string): Problem => ({
  code: 'foreign-direction',
  message: `A dof of ${entity} uses a direction of ${owner}, which not all the cells around ${entity} know.`,
  cure: "Use the entity's own normal or tangents, or `T.axes`.",
});

export const derivativeOfVector = (entity: string): Problem => ({
  code: 'derivative-of-vector',
  message: `A dof of ${entity} takes a derivative, which is not one number, since the members of this space are not scalars.`,
  cure: 'Define a scalar element, and make a vector element of it.',
});

export const derivativeOrder = (entity: string, limit: number): Problem => ({
  code: 'derivative-order',
  message: `A derivative at ${entity} needs from 1 to ${limit} directions.`,
  cure: 'Write, for instance, `PointDerivative(v, T.axes[0])`.',
});

export const pointOffEntity = (entity: string, dimension: number): Problem => ({
  code: 'point-off-entity',
  message: `The point of a dof of ${entity} does not lie on it.`,
  cure:
    dimension === 0
      ? 'A vertex has no parameters: leave `at` out.'
      : `Give ${counted(dimension, 'parameter')} from 0 to 1, which on a triangle or a tetrahedron sum to at most 1.`,
});
