import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';

export const tooManyQuadraturePoints = (points: number, limit: number): Problem => ({
  code: 'too-many-quadrature-points',
  message: `A quadrature rule with ${count(points)} points along each axis passes the limit of ${limit}.`,
  cure: `Ask for fewer points, or for a quadrature degree of at most ${2 * limit - 1}.`,
});

export const quadraturePointsOutOfRange = (points: number, cell: string, limit: number): Problem => ({
  code: 'quadrature-element-points',
  message: `A quadrature element on the ${cell} has at least 1 and at most ${limit} points along each axis, not ${points}.`,
  cure: 'With n points along each axis, it integrates polynomials of degree 2n − 1 exactly.',
});

export const unknownFamily = (family: string): Problem => ({
  code: 'unknown-family',
  message: `There is no family of elements called \`${family}\`.`,
  cure: 'The reference lists the families that there are.',
});

export const familyNotOnCell = (family: string, cell: string, cells: readonly string[]): Problem => ({
  code: 'family-not-on-cell',
  message: `There is no ${family} element on the ${cell}, only on the ${cells.join(' and the ')}.`,
  cure:
    cell === 'interval'
      ? 'In one dimension, use Lagrange in place of H(div) and Discontinuous Lagrange in place of H(curl).'
      : 'Change the cell or the family. `"Lagrange"` and `"DG"` exist on every cell.',
});

export const dofsNotSymmetric = (entity: string): Problem => ({
  code: 'dofs-not-symmetric',
  message:
    `Neighbours on this mesh may see a shared ${entity === 'interval' ? 'edge' : 'face'} reversed, and then ` +
    'they do not have the same dofs on it.',
  cure: 'Place the dofs symmetrically: with a point at s, put one at 1 − s.',
});

export const degreeNotWhole = (degree: number): Problem => ({
  code: 'degree-not-whole',
  message: `The degree of an element is a whole number, not ${degree}.`,
  cure: 'Give an integer, such as 1 or 2.',
});

export const continuousConstants = (): Problem => ({
  code: 'lagrange-degree-zero',
  message: 'Lagrange elements start at degree 1: piecewise constants are Discontinuous Lagrange.',
  cure: 'Write `"DG"` for piecewise constants, or raise the degree to 1.',
});

export const degreeTooLow = (family: string, cell: string, lowest: number): Problem => ({
  code: 'degree-too-low',
  message: `This degree is below that of the lowest ${family} element on the ${cell}, whose polynomials have degree ${lowest}.`,
  cure: 'Raise the degree.',
});

export const onlyOneDegree = (family: string, degree: number): Problem => ({
  code: 'only-one-degree',
  message: `The ${family} element exists for degree ${degree} only.`,
  cure: `Set the degree to ${degree}, or use Lagrange or Discontinuous Lagrange for a higher one.`,
});

export const degreeTooHigh = (family: string, cell: string, limit: number): Problem => ({
  code: 'degree-too-high',
  message: `This degree is too high: the limit for ${family} elements on the ${cell} is polynomials of degree ${limit}.`,
  cure: 'Lower the degree, and refine the mesh instead.',
});

export const elementWithoutParts = (): Problem => ({
  code: 'element-without-parts',
  message: 'A mixed, vector or enriched element needs at least one part.',
  cure: 'List its elements, or give a vector element at least one component.',
});

export const partsOnDifferentCells = (first: string, second: string): Problem => ({
  code: 'element-parts-on-different-cells',
  message: `This element combines one on the ${first} with one on the ${second}.`,
  cure: 'Define all its parts on the same cell.',
});

export const shapeDoesNotFit = (shape: readonly number[], size: number): Problem => ({
  code: 'element-shape',
  message: `The shape (${shape.join(', ')}) does not fit an element with ${size} components.`,
  cure: 'Give positive whole numbers whose product is the number of components.',
});

export const elementTooLarge = (limit: number): Problem => ({
  code: 'element-too-large',
  message: `This element passes the limit of ${count(limit)} degrees of freedom on a cell.`,
  cure: 'Use fewer components or a lower degree.',
});

export const elementTooDeep = (limit: number): Problem => ({
  code: 'element-too-deep',
  message: `This element passes the limit of ${limit} levels of nesting.`,
  cure: 'List the parts side by side: `MixedElement([A, B, C])`.',
});

const MIX_INSTEAD = 'To keep them as separate fields, write `MixedElement([A, B])`.';

export const enrichedPartsDiffer = (): Problem => ({
  code: 'enriched-parts-differ',
  message:
    'An enriched element adds spaces of the same kind, but these differ in their components or in how they are mapped.',
  cure: MIX_INSTEAD,
});

export const enrichedQuadrature = (): Problem => ({
  code: 'enriched-quadrature',
  message: 'A quadrature element has no basis functions, so it cannot be part of an enriched element.',
  cure: MIX_INSTEAD,
});

export const enrichedPartsOverlap = (): Problem => ({
  code: 'enriched-parts-overlap',
  message:
    'The parts of this enriched element overlap: on a cell, their functions or their degrees of freedom are not independent.',
  cure: `Enrich with functions that the first space lacks, such as a bubble of higher degree. ${MIX_INSTEAD}`,
});

export const quadratureHasNoBasis = (): Problem => ({
  code: 'quadrature-has-no-basis',
  message: 'A quadrature element has values at its points only, and no basis functions to evaluate.',
  cure: 'Use a Discontinuous Lagrange element where values between the points are needed.',
});

export const cannotDerive = (operation: string, what: string): Problem => ({
  code: 'cannot-derive-element',
  message: `This is ${what}, which cannot be ${operation}.`,
  cure: 'Use it as it is, or as a part of a mixed element.',
});

export const emptyRestriction = (to: string): Problem => ({
  code: 'empty-restriction',
  message: `Restricted to \`"${to}"\`, this element has no dofs left.`,
  cure: 'Raise its degree, or restrict it to other entities.',
});

export const noPointVariant = (family: string): Problem => ({
  code: 'no-point-variant',
  message: `The dofs of ${family} elements are not values on a lattice, so there is no choice of points.`,
  cure: 'Leave the variant out.',
});

export const badSymmetricSize = (limit: number): Problem => ({
  code: 'bad-symmetric-size',
  message: `A symmetric tensor element is a square matrix with 1 to ${limit} rows.`,
  cure: 'Use a vector of the independent components, and arrange them with `as_matrix`.',
});

export const notOnDomain = (domain: string, isCurved: boolean): Problem => ({
  code: 'element-not-on-domain',
  message: isCurved
    ? `This element keeps its smoothness on straight cells only, and not on a ${domain}.`
    : `The dofs of this element take physical directions, on which the cells of a ${domain} do not agree.`,
  cure: 'Use a flat mesh of degree 1, or Lagrange elements with an interior penalty.',
});
