/**
 * Whether multiplying out a polynomial costs digits. Each factor of a product is a sum over dofs or terms, and its
 * rounding error is in proportion to the sizes of those, not to its own. As written, the product has the error of
 * one factor times the values of the others. Multiplied out, it has the error of one times the sizes of the others'
 * terms. So the two are alike unless at least two factors can be far smaller than their terms, as in (f − g)² or |∇f|².
 */
import { isModerate } from '../../forms/scalar/exactness';
import { bottomUp } from '../../forms/scalar/scalar';
import { isCellConstant, type Node, type Unknown } from '../pullback/normalForm';
import { geometryFinder } from './degree';

/** The most factors in any one product. */
export interface FactorCounts {
  /** Those that vary over the cell. */
  readonly varying: number;
  /** Those that can be small all over the cell although their terms are not: sums, derivatives, components. */
  readonly cancelling: number;
}

const NONE: FactorCounts = { varying: 0, cancelling: 0 };

export function factorCounter(): (node: Node) => FactorCounts {
  // J is computed from differences of nodes, so it has no large terms that could cancel.
  const isGeometry = geometryFinder();
  return bottomUp<Unknown, FactorCounts>((node, operands) => {
    if (isCellConstant(node) || isGeometry(node)) return NONE;
    if (node.kind === 'terminal' && node.terminal.kind === 'field') {
      const { element, parts } = node.terminal.basis;
      const isWhole = element.referenceSize === 1 && parts[0].derivative.every((order) => order === 0);
      return { varying: 1, cancelling: isWhole ? 0 : 1 };
    }
    const [a, b] = operands;
    if (node.kind === 'multiply' || node.kind === 'divide') {
      // A huge or tiny number counts too, since its partner may be out of range without it.
      const extremes = node.operands.filter(
        (factor) => factor.kind === 'number' && !isModerate(factor.value),
      ).length;
      return { varying: a.varying + b.varying, cancelling: a.cancelling + b.cancelling + extremes };
    }
    const most = (count: keyof FactorCounts): number =>
      Math.max(...operands.map((operand) => operand[count]));
    return {
      varying: most('varying'),
      cancelling: Math.max(most('cancelling'), node.kind === 'add' ? 1 : 0),
    };
  });
}

/** If the rule does not see all of the cell, being on a facet or too coarse, any function can vanish at its points. */
export function losesDigits({ varying, cancelling }: FactorCounts, seesWholeCell: boolean): boolean {
  return varying > 1 && (cancelling > 1 || !seesWholeCell);
}
