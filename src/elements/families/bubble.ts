import { CELL_NAMES, type CellName, factorsOf } from '../../cells/polytope';
import { completeSpace } from '../polynomialSpace';
import type { Family } from './family';
import { lagrange } from './lagrange';

const LOWEST_BUBBLES: Record<CellName, string> = {
  interval: 'x(1{-}x)\\,\\mathcal P',
  triangle: 'xy(1{-}x{-}y)\\,\\mathcal P',
  tetrahedron: 'xyz(1{-}x{-}y{-}z)\\,\\mathcal P',
  quadrilateral: 'x(1{-}x)y(1{-}y)\\,\\mathcal Q',
  hexahedron: 'x(1{-}x)y(1{-}y)z(1{-}z)\\,\\mathcal Q',
};

const lowestDegree = (cell: CellName): number => factorsOf(cell)[0] + 1;

/** The polynomials of degree k that vanish on the boundary: the interior part of the Lagrange element. */
export const bubble: Family = {
  name: 'Bubble',
  symbol: 'B',
  spellings: { ufl: ['Bubble', 'B'] },
  position: 11,
  summary:
    'Polynomials that vanish on the boundary of the cell. The lowest degree is the dimension plus one on a simplex, and 2 otherwise.',
  source: 'Arnold, Brezzi and Fortin (1984)',
  cells: CELL_NAMES,
  mapping: 'identity',
  sobolevSpace: 'H1',
  hasPointVariants: true,
  lowestDegree,
  spaceLatex: (cell, k) => `${LOWEST_BUBBLES[cell]}_{${k - lowestDegree(cell)}}`,
  dofsPerEntity: (entity, cell, k) => (entity === cell ? lagrange.dofsPerEntity(entity, cell, k) : 0),
  space: completeSpace,
  constraints: (cell, k) =>
    lagrange.functionals(cell, k).filter(({ entity }) => entity.dimension < cell.dimension),
  functionals: (cell, k) =>
    lagrange.functionals(cell, k).filter(({ entity }) => entity.dimension === cell.dimension),
};
