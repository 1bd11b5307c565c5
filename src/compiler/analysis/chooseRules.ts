import { collapsedRule, MAX_POINTS_PER_AXIS, quadratureRule } from '../../cells/quadrature';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { ruleTooLarge, runawayDegree } from '../../diagnostics/catalogue/compiler';
import { type Diagnostic, fail, type Span, warning } from '../../diagnostics/diagnostic';
import type { IntegralKind } from '../../forms/loweredForm';
import { LIMITS } from '../limits';
import type { KernelOptions } from '../options';
import type { NormalTerm, Origin } from '../pullback/normalForm';
import { factorCounter, losesDigits } from './cancellation';
import { degreeEstimator } from './degree';

/** A term of the normal form, with the rule that integrates it in either representation. */
export interface RuledTerm extends NormalTerm {
  readonly rule: QuadratureRule;
  readonly isPolynomial: boolean;
  /** Whether multiplying it out would make it less accurate than it is as written. */
  readonly losesDigits: boolean;
  /** How many products of dofs its longest monomial expands into. */
  readonly width: number;
  /** The term of the source that does most to make it costly. */
  readonly blame: () => Span | undefined;
}

/** An estimate past the first gets a warning, and is cut off at the second. */
const SUSPICIOUS_DEGREE = 12;
const HIGHEST_ESTIMATE = 24;

/** A quadrature element decides first, then the measure, then the options, and last the degree of the term. */
export function chooseRules(
  terms: readonly NormalTerm[],
  cellDimension: number,
  kind: IntegralKind,
  options: KernelOptions,
): { terms: RuledTerm[]; warnings: Diagnostic[] } {
  const dimension = cellDimension - (kind === 'cell' ? 0 : 1);
  const [degreeOf, countFactors] = [degreeEstimator(), factorCounter()];
  const badness = ({ varying }: Origin): number =>
    degreeOf(varying).degree + (degreeOf(varying).isPolynomial ? 0 : 1e9);
  const measured = terms.map((term) => {
    const { degree, isPolynomial, width } = degreeOf(term.coefficient.varying);
    const blame = (): Span | undefined =>
      term.origins.reduce((a, b) => (badness(b) > badness(a) ? b : a)).span;
    const total = term.factors.reduce((sum, { basis }) => sum + basis.degree, degree);
    const { factors, coefficient, elementRule, measureDegree, origins } = term;
    return {
      factors,
      coefficient,
      elementRule,
      measureDegree,
      origins,
      degree: total,
      isPolynomial,
      width,
      blame,
    };
  });

  function limited(pointsPerAxis: number, term: Pick<RuledTerm, 'blame'>): number {
    const limit = Math.min(MAX_POINTS_PER_AXIS, Math.floor(LIMITS.quadraturePoints ** (1 / dimension)));
    if (dimension > 0 && !(pointsPerAxis <= limit)) fail(ruleTooLarge(pointsPerAxis, limit), term.blame());
    return dimension > 0 ? pointsPerAxis : 1;
  }

  function ofDegree(degree: number, term: Pick<RuledTerm, 'blame'>): QuadratureRule {
    return quadratureRule(dimension, Math.min(degree, 2 * limited(Math.floor(degree / 2) + 1, term) - 1));
  }

  function fixedRule(term: (typeof measured)[number]): QuadratureRule | undefined {
    if (term.elementRule) return term.elementRule;
    if (term.measureDegree !== undefined) return ofDegree(term.measureDegree, term);
    if (options.quadraturePoints !== undefined)
      return collapsedRule(dimension, limited(options.quadraturePoints, term));
    return options.quadratureOrder === undefined ? undefined : ofDegree(options.quadratureOrder, term);
  }

  // Terms that no rule integrates exactly share one, so that a tangent stays symmetric.
  const [worst] = measured
    .filter((term) => !term.isPolynomial && !fixedRule(term))
    .sort((a, b) => b.degree - a.degree);
  const estimate = Math.min(worst?.degree ?? 0, HIGHEST_ESTIMATE);
  const isRunaway = estimate > SUSPICIOUS_DEGREE && dimension > 0;
  return {
    terms: measured.map((term) => {
      const rule = fixedRule(term) ?? ofDegree(term.isPolynomial ? term.degree : estimate, term);
      const seesWholeCell = kind === 'cell' && rule.degree >= term.degree;
      return {
        ...term,
        rule,
        losesDigits: losesDigits(countFactors(term.coefficient.varying), seesWholeCell),
      };
    }),
    warnings: isRunaway ? [warning(runawayDegree(worst.degree, estimate), worst.blame())] : [],
  };
}
