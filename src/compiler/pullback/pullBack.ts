/**
 * The pull-back. In: integrands in physical derivatives. Out: their normal form on the reference cell,
 * Σ c·(reference derivative of v̂)·(reference derivative of û), with each c a scalar graph in geometry and coefficients.
 * The chain rule comes first and the multiplying out second, so what the user wrote around an argument stays together.
 */
import { groupBy } from '../../common/groupBy';
import { at } from '../../diagnostics/at';
import { coefficientNotFinite, tooManyTerms } from '../../diagnostics/catalogue/compiler';
import { vanishesOnElement } from '../../diagnostics/catalogue/lowering';
import { type Diagnostic, fail, warning } from '../../diagnostics/diagnostic';
import type { LoweredTerm } from '../../forms/loweredForm';
import { bottomUp } from '../../forms/scalar/scalar';
import { LIMITS } from '../limits';
import { argumentsKey, Factoriser } from './factorise';
import type { Identities } from './identities';
import type { Node, NormalTerm, Unknown } from './normalForm';
import { isZero, separate, separatedProduct, separatedSum } from './separated';
import type { ToReference } from './toReference';

/** The normal form of a sum of terms with one measure. */
export function pullBack(
  terms: readonly LoweredTerm[],
  toReference: ToReference,
  identities: Identities,
): { terms: NormalTerm[]; warnings: Diagnostic[] } {
  const { graph } = toReference;
  const { factorise } = new Factoriser(graph, identities);
  const isFinite = finitenessTest();
  const warnings: Diagnostic[] = [];
  const monomials = terms.flatMap((term) =>
    at(term.span, () => {
      const integrand = toReference.rewrite(term.integrand);
      if (!isFinite(integrand)) fail(coefficientNotFinite());
      if (integrand === graph.zero && term.integrand.kind !== 'number')
        warnings.push(warning(vanishesOnElement(), term.span));
      return factorise(integrand).map((monomial) => ({ monomial, term }));
    }),
  );

  const groups = groupBy(
    monomials,
    ({ monomial, term }) =>
      `${argumentsKey(monomial)} ${(monomial.rule ?? term.rule)?.name ?? term.quadratureDegree}`,
  );
  if (groups.size > LIMITS.normalTerms) fail(tooManyTerms(LIMITS.normalTerms));
  const scale = separate(graph, toReference.maps[0].scale);
  const normalForm = [...groups.values()].flatMap((alike): NormalTerm[] => {
    const [{ monomial, term }] = alike;
    const sum = separatedSum(
      graph,
      alike.map((each) => each.monomial.coefficient),
      identities.simplified,
    );
    if (!isFinite(sum.constant) || !isFinite(sum.varying)) fail(coefficientNotFinite(), term.span);
    const coefficient = identities.shared(sum);
    if (isZero(graph, coefficient)) return [];
    return [
      {
        factors: monomial.arguments.map(({ terminal }) => terminal.factor),
        coefficient: separatedProduct(graph, scale, coefficient),
        elementRule: monomial.rule ?? term.rule,
        measureDegree: term.quadratureDegree,
        origins: alike.map((each) => ({ span: each.term.span, varying: each.monomial.coefficient.varying })),
      },
    ];
  });
  return { terms: normalForm, warnings };
}

/** Derivatives past an element's degree vanish only here. The branch of a selection that is not taken may be NaN. */
function finitenessTest(): (node: Node) => boolean {
  return bottomUp<Unknown, boolean>((node, operands) => {
    if (node.kind === 'number') return Number.isFinite(node.value);
    const isSelection = node.kind === 'call' && node.name === 'select';
    return isSelection ? operands[0] && (operands[1] || operands[2]) : operands.every(Boolean);
  });
}
