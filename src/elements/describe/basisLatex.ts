import { basisFunctionOf, componentSubscript, type Dof } from './dof';
import { expand, expansionLatex, isExact } from './monomials';

/** A vector or a matrix is set as one if it has at most so many entries, and so many terms in each row. */
const COMPACT = { entries: 9, rows: 5, terms: 4 };

/** A dof's basis function, as lines of LaTeX. Long ones come component by component, so that they can wrap. */
export function basisLatex(dof: Dof): string[] {
  const space = basisFunctionOf(dof);
  if (!space) return [];
  const { valueShape, valueSize } = dof.element;
  const { valueOffset } = dof.leaf;
  const components = expand(space);
  const equals = components.every(isExact) ? '=' : '\\approx';
  const entries = components.map((component) => expansionLatex(component));
  if (valueShape.length === 0) return [`\\phi_{${dof.number}} ${equals} ${entries[0]}`];

  const name = `\\boldsymbol\\phi_{${dof.number}}`;
  const [rows, columns = 1] = valueShape;
  const fits = valueShape.length <= 2 && valueSize <= COMPACT.entries && rows <= COMPACT.rows;
  if (fits && components.every(({ terms }) => terms.length <= COMPACT.terms)) {
    const row = (i: number): string =>
      Array.from({ length: columns }, (_, j) => entries[i * columns + j - valueOffset] ?? '0').join(' & ');
    const body = Array.from({ length: rows }, (_, i) => row(i)).join(' \\\\ ');
    return [`${name} ${equals} \\begin{pmatrix} ${body} \\end{pmatrix}`];
  }
  const lines = entries.map(
    (entry, k) => `(${name})_{${componentSubscript(valueShape, valueOffset + k)}} ${equals} ${entry}`,
  );
  return entries.length < valueSize ? [...lines, '\\text{The other components are } 0.'] : lines;
}
