import { interiorLatticePoints, latticeSize } from '../../cells/lattice';
import { CELL_NAMES, facetShape, factorsOf, type Point, type Polytope } from '../../cells/polytope';
import { entityMap, referenceCell } from '../../cells/referenceCell';
import { difference, dot } from '../../common/vectors';
import { pointValues } from '../functionals';
import { jacobianOf } from '../jacobian';
import { NUMBERS } from '../mapping';
import { completeSpace, dualBasis, spaceOfFunctions, tabulateSpace } from '../polynomialSpace';
import type { Family } from './family';

/** As many points as Pₖ has dimensions, all inside the facet, so that each belongs to that facet alone. */
const pointsOn = (facet: Polytope, k: number): Point[] =>
  interiorLatticePoints(facet, k + 1 + (factorsOf(facet)[0] ?? 0));

/** Pₖ on each facet, with point values, and nothing in between. */
export const trace: Family = {
  name: 'HDiv Trace',
  title: 'H(div) trace',
  symbol: 'T',
  spellings: { form: ['HDiv Trace', 'HDivT'], ufl: ['Discontinuous Lagrange Trace', 'DGT'] },
  position: 25,
  summary:
    'Polynomials on each facet, from degree 0, with no values inside the cell: the multipliers of hybridised methods.',
  source: 'Arnold and Brezzi (1985); Cockburn, Gopalakrishnan and Lazarov (2009)',
  cells: CELL_NAMES,
  mapping: 'identity',
  sobolevSpace: 'L2',
  livesOnFacets: true,
  lowestDegree: () => 0,
  highestDegree: 8,
  spaceLatex: (_cell, k) => `\\textstyle\\prod_F \\mathcal P_{${k}}(F)`,
  dofsPerEntity: (entity, cell, k) => (entity === facetShape(cell) ? latticeSize(entity, k) : 0),
  // Each basis function is kept as the polynomial that is constant along the normal of its facet.
  space(name, k) {
    const [cell, shape] = [referenceCell(name), facetShape(name)];
    const onFacet = dualBasis(
      completeSpace(shape, k),
      pointsOn(shape, k).map((point) => ({ points: [point], weights: [[1]] })),
    );
    const functions = cell.facets.flatMap((_, index) => {
      const { origin, tangents } = entityMap(cell, { dimension: cell.dimension - 1, index });
      const toParameters = tangents.length
        ? jacobianOf(
            NUMBERS,
            origin.map((_, i) => tangents.map((tangent) => tangent[i])),
          ).K
        : [];
      return onFacet.basis.map((row) => (point: Point) => {
        const parameters = toParameters.map((line) => dot(line, difference(point, origin)));
        return tabulateSpace(
          { ...onFacet, basis: [row] },
          parameters.map(() => 0),
          [parameters],
        );
      });
    });
    return spaceOfFunctions(name, k, 1, functions);
  },
  functionals: (cell, k) => pointValues(cell, cell.dimension - 1, pointsOn(facetShape(cell.name), k)),
};
