import { range } from '../../common/shape';
import { basisFunctionOf, componentSubscript, type Dof } from './dof';
import { entityName } from './entityName';
import { factoredLatex, matrixLatex, timesFactor } from './monomials';

/** A vector or a matrix is set as one if it has at most so many entries, and so many terms in each row. */
const COMPACT = { entries: 9, rows: 5, terms: 4 };

/** A dof's basis function, as lines of LaTeX. */
export function basisLatex(dof: Dof): string[] {
  const lines = polynomialLines(dof);
  if (!dof.leaf.element.livesOnFacets) return lines;
  const { letter, index } = entityName(dof.element.cell, dof.functional.entity);
  return [...lines, `\\text{on } ${letter}_{${index}} \\text{, and } 0 \\text{ on the other facets.}`];
}

/** Long ones come component by component, so that they can wrap. */
function polynomialLines(dof: Dof): string[] {
  const space = basisFunctionOf(dof);
  if (!space) return [];
  const { valueShape, valueSize } = dof.element;
  const { valueOffset } = dof.leaf;
  const { factor, entries, mostTerms, exact } = factoredLatex(space);
  const equals = exact ? '=' : '\\approx';
  if (valueShape.length === 0) return [`\\phi_{${dof.number}} ${equals} ${timesFactor(factor, entries[0])}`];

  const name = `\\boldsymbol\\phi_{${dof.number}}`;
  const [rows, columns = 1] = valueShape;
  const fits = valueShape.length <= 2 && valueSize <= COMPACT.entries && rows <= COMPACT.rows;
  if (fits && mostTerms <= COMPACT.terms) {
    const all = range(valueSize).map((component) => entries[component - valueOffset] ?? '0');
    return [`${name} ${equals} ${factor}${matrixLatex(all, columns)}`];
  }
  const lines = entries.map(
    (entry, k) =>
      `(${name})_{${componentSubscript(valueShape, valueOffset + k)}} ${equals} ${timesFactor(factor, entry)}`,
  );
  return entries.length < valueSize ? [...lines, '\\text{The other components are } 0.'] : lines;
}
