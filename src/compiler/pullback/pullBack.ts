import { groupBy } from '../../common/groupBy';
import { at } from '../../diagnostics/at';
import { coefficientNotFinite, tooManyTerms } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import type { LoweredTerm } from '../../forms/loweredForm';
import { bottomUp } from '../../forms/scalar/scalar';
import { LIMITS } from '../limits';
import { commonRule, factoriser } from './factorise';
import type { Graph, NormalTerm, Unknown } from './normalForm';
import { isZero, scaled, separatedSum } from './separated';
import type { ArgumentTerminal, ReferenceTerminals } from './terminals';

/** A term on its way to the normal form: the arguments that have no factor yet are still physical. */
interface PartlyPulledBack extends NormalTerm {
  readonly physical: readonly { readonly id: number; readonly terminal: ArgumentTerminal }[];
}

/** The normal form of a sum of terms with one measure. */
export function pullBack(
  terms: readonly LoweredTerm[],
  rank: number,
  terminals: ReferenceTerminals,
): NormalTerm[] {
  const { graph } = terminals;
  const factorise = factoriser(terminals);
  const factorised = terms.flatMap(({ integrand, quadratureDegree, span }) =>
    [...at(span, () => factorise(integrand)).values()].map((monomial) => ({
      factors: [],
      physical: monomial.arguments,
      coefficient: monomial.coefficient,
      elementRule: monomial.rule,
      measureDegree: quadratureDegree,
      origins: [[{ span, varying: monomial.coefficient.varying }]],
    })),
  );
  const checkFinite = finitenessCheck();
  factorised.forEach(checkFinite);
  // One argument at a time: sum factorisation, which in 3D costs 2·3³ products a block and not 3⁴.
  let current: PartlyPulledBack[] = merge(graph, factorised).map((term) => ({
    ...term,
    origins: [term.origins.flat()],
  }));
  for (let done = 0; done < rank; done++) {
    let count = 0;
    const next = current.flatMap((term) => {
      const parts = at(term.origins[0][0].span, () => pullBackNext(term, terminals));
      count += parts.length;
      return count > 4 * LIMITS.normalTerms ? fail(tooManyTerms(LIMITS.normalTerms)) : parts;
    });
    current = merge(graph, next);
  }
  if (current.length > LIMITS.normalTerms) fail(tooManyTerms(LIMITS.normalTerms));
  current.forEach(checkFinite);
  return current.map((term) => ({
    ...term,
    coefficient: scaled(graph, terminals.measureScale, term.coefficient),
  }));
}

/** Derivatives past an element's degree vanish only here. The branch of a selection that is not taken may be NaN. */
function finitenessCheck(): (term: NormalTerm) => void {
  const mayBeFinite = bottomUp<Unknown, boolean>((node, operands) => {
    if (node.kind === 'number') return Number.isFinite(node.value);
    const isSelection = node.kind === 'call' && node.name === 'select';
    return isSelection ? operands[0] && (operands[1] || operands[2]) : operands.every(Boolean);
  });
  return ({ coefficient, origins }) => {
    if (!mayBeFinite(coefficient.constant) || !mayBeFinite(coefficient.varying))
      fail(coefficientNotFinite(), origins[0][0].span);
  };
}

function pullBackNext(term: PartlyPulledBack, terminals: ReferenceTerminals): PartlyPulledBack[] {
  const [next, ...physical] = term.physical;
  return terminals.argument(next.terminal).map(({ weight, factor }) => ({
    ...term,
    physical,
    factors: [...term.factors, factor],
    coefficient: scaled(terminals.graph, weight, term.coefficient),
    elementRule: commonRule(term.elementRule, factor.basis.element.rule),
  }));
}

function merge(graph: Graph, terms: readonly PartlyPulledBack[]): PartlyPulledBack[] {
  const key = ({ factors, physical, elementRule, measureDegree }: PartlyPulledBack): string =>
    [
      ...factors.map(({ offset, basis }) => `${offset} ${basis.key}`),
      ...physical.map(({ id }) => id),
      elementRule?.name ?? `degree ${measureDegree}`,
    ].join('|');
  return [...groupBy(terms, key).values()]
    .map((alike) => ({
      ...alike[0],
      coefficient: separatedSum(
        graph,
        alike.map((term) => term.coefficient),
      ),
      origins: [...new Set(alike.flatMap((term) => term.origins))],
    }))
    .filter((term) => !isZero(graph, term.coefficient));
}
