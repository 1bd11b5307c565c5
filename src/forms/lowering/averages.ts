/** What sets `cell_avg` and `facet_avg` apart: they take their side from within, and may hold arguments. */
import { averageOfArguments } from '../../diagnostics/catalogue/lowering';
import { fail } from '../../diagnostics/diagnostic';
import type { IntegralKind, Side } from '../loweredForm';
import { derivation } from '../scalar/derivative';
import { nodesUnder } from '../scalar/scalar';
import {
  type Algebra,
  type AverageUnknown,
  basisOf,
  type Field,
  type Formula,
  formulaPass,
  type Pass,
  type Unknown,
} from './algebra';

/** Whether a function has one value on the whole mesh. */
export function isGlobal(field: Field): boolean {
  const { declaration } = field;
  return (
    (declaration.kind === 'coefficient' && declaration.role === 'constant') ||
    Boolean(basisOf(field).isGlobal)
  );
}

/** A pass that finds the sides to which a formula is restricted, with `undefined` among them if some part is not. */
export function sideFinder(): Pass<readonly (Side | undefined)[]> {
  return setFinder((unknown) =>
    unknown.kind === 'geometry' || (unknown.kind === 'field' && !isGlobal(unknown)) ? [unknown.side] : [],
  );
}

function setFinder<T>(ofUnknown: (unknown: Unknown) => T[]): Pass<readonly T[]> {
  return formulaPass<readonly T[]>((node, operands) => [
    ...new Set([...(node.kind === 'terminal' ? ofUnknown(node.terminal) : []), ...operands.flat()]),
  ]);
}

/**
 * Frees an integrand of averages that hold two arguments, as second derivatives of an energy do. Over the region of
 * the average, ∫ c·avg(b) = ∫ avg(c)·b. The first result is what stays as it was, and the second what has moved.
 */
export function withArgumentsMovedOut(
  algebra: Algebra,
  integrand: Formula,
  kind: IntegralKind,
): [kept: Formula, moved: Formula] {
  const argumentsIn = setFinder((unknown) =>
    unknown.kind === 'field' && unknown.declaration.kind === 'argument' ? [unknown.declaration.number] : [],
  );
  const outermostIn = (formula: Formula): AverageUnknown | undefined => {
    const nodes = nodesUnder([formula]);
    algebra.budget.spend(nodes.length);
    return nodes
      .flatMap((node) =>
        node.kind === 'terminal' && node.terminal.kind === 'average' ? [node.terminal] : [],
      )
      .findLast(({ value }) => argumentsIn(value).length > 1);
  };
  const parts: [Formula, Formula] = [integrand, algebra.zero];
  for (const k of [0, 1]) {
    for (let average = outermostIn(parts[k]); average; average = outermostIn(parts[k])) {
      const [rest, factor] = separated(algebra, parts[k], average);
      if ((average.over === 'cell') !== (kind === 'cell') || argumentsIn(factor).length > 1)
        fail(averageOfArguments(average.over));
      parts[k] = rest;
      parts[1] = algebra.add(
        parts[1],
        algebra.multiply(algebra.average(average.over, factor), average.value),
      );
    }
  }
  return parts;
}

/** Writes a formula that is linear in an average as rest + factor·average. */
function separated(
  algebra: Algebra,
  formula: Formula,
  average: AverageUnknown,
): [rest: Formula, factor: Formula] {
  const without = algebra.pass((node, operands) => {
    if (node.kind !== 'terminal') return algebra.rebuild(node, operands);
    return node.terminal === average ? algebra.zero : node.terminal.kind === 'variable' ? operands[0] : node;
  });
  const slope = derivation(algebra, (unknown) => (unknown === average ? algebra.one : undefined));
  return [without(formula), slope(formula)];
}
