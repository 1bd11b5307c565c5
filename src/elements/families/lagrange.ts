import { interiorLatticePoints, interiorLatticeSize } from '../../cells/lattice';
import { entityShape, SIMPLEX_NAMES } from '../../cells/polytope';
import { pointValues } from '../functionals';
import { completeSpace } from '../polynomialSpace';
import { type Family, polynomialsLatex } from './family';

/** Pₖ, with the values at equispaced points. Each belongs to the entity that it lies inside. */
export const lagrange: Family = {
  name: 'Lagrange',
  symbol: 'P',
  spellings: { form: ['Lagrange', 'CG'], ufl: ['P'] },
  position: 1,
  summary: 'Continuous scalar polynomials, from degree 1. The dofs are values at equispaced points.',
  source: 'Courant (1943); Nicolaides (1972)',
  cells: SIMPLEX_NAMES,
  mapping: 'identity',
  sobolevSpace: 'H1',
  hasPointVariants: true,
  lowestDegree: () => 1,
  spaceLatex: (_cell, k) => polynomialsLatex(k),
  dofsPerEntity: (entity, _cell, k) => interiorLatticeSize(entity, k),
  space: completeSpace,
  functionals: (cell, k) =>
    cell.entities.flatMap((_, e) =>
      pointValues(cell, e, interiorLatticePoints(entityShape(cell.name, e), k)),
    ),
};
