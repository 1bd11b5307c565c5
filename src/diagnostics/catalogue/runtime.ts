import type { Problem } from '../diagnostic';

const COLLAPSE = {
  interval: 'its vertices coincide, so it has no length',
  triangle: 'its vertices lie on one line, so it has no area',
  quadrilateral: 'its vertices lie on one line or cross over, so it has no area',
  hexahedron: 'its vertices lie in one plane or cross over, so it has no volume',
  tetrahedron: 'its vertices lie in one plane, so it has no volume',
};

export const degenerateCell = (cell: keyof typeof COLLAPSE): Problem => ({
  code: 'degenerate-cell',
  message: `This ${cell} is degenerate: ${COLLAPSE[cell]} and its Jacobian has no inverse.`,
  cure: 'Move a vertex.',
});

export const cellsOverlap = (): Problem => ({
  code: 'cells-overlap',
  message: 'The two cells overlap: both lie on the same side of their facet.',
  cure: 'Move a vertex back across it.',
});

export const wrongComponentCount = (given: number, wanted: number): Problem => ({
  code: 'wrong-component-count',
  message: `This has ${given} components, but the coefficient has ${wanted}.`,
  cure: wanted === 1 ? 'Give one expression.' : `Give ${wanted} with commas between them, or one for all.`,
});

export const tensorNotFinite = (): Problem => ({
  code: 'tensor-not-finite',
  message:
    'The integrand is not finite here: it divides by zero, overflows, or takes a root or logarithm of a negative number.',
  cure: 'Give the coefficients other values, such as `1 + x`.',
});

export const wrongInputSize = (input: string, given: number, wanted: number, parts: string): Problem => ({
  code: 'wrong-input-size',
  message: `${input} has the wrong number of ${parts}: ${given}.`,
  cure: `Give ${wanted}.`,
});

export const noSuchNumber = (what: string, given: number, count: number): Problem => ({
  code: 'no-such-number',
  message: `There is no ${what} ${given}.`,
  cure: count > 0 ? `Give a whole number from 0 to ${count - 1}.` : undefined,
});

const INPUT_OF_KIND = {
  cell: 'a cell alone',
  'exterior facet': 'a cell and its `facet`',
  'interior facet': 'a cell, its `facet` and its `neighbour`',
  vertex: 'a cell and its `vertex`',
};
type Kind = keyof typeof INPUT_OF_KIND;

export const noIntegralOfKind = (wanted: Kind, present: Kind): Problem => ({
  code: 'no-integral-of-kind',
  message: `This form has no ${wanted} integral.`,
  cure: `For its ${present} integral, give ${INPUT_OF_KIND[present]}.`,
});

export const foldedCell = (cell: string): Problem => ({
  code: 'folded-cell',
  message: `This ${cell} folds over: det J changes its sign within it.`,
  cure: 'Check the order of its nodes, or move the one that has crossed the others.',
});

export const pointNotInCell = (): Problem => ({
  code: 'point-not-in-cell',
  message: 'No point of the reference cell, or near it, is mapped to this one.',
  cure: 'Give a point of the cell.',
});

export const facetNotShared = (): Problem => ({
  code: 'facet-not-shared',
  message: 'These two facets do not have the same vertices, so it is unknown how one lies on the other.',
  cure: 'Check the numbers of the facets. If the cells lie apart, as in a periodic mesh, give `vertexNumbers`.',
});
