/** Gives each term of the normal form the quadrature rule that integrates it, in either representation. */
import { isAffine } from '../../cells/domain';
import { cellDimension } from '../../cells/polytope';
import { gaussRule, MAX_POINTS_PER_AXIS, quadratureRule } from '../../cells/quadrature';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { ruleTooLarge, runawayDegree } from '../../diagnostics/catalogue/compiler';
import { type Diagnostic, fail, type Span, warning } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { KernelOptions } from '../options';
import type { NormalTerm, Origin } from '../pullback/normalForm';
import { factorCounter, losesDigits } from './cancellation';
import { type Degree, degreeEstimator, degreeOfBasis, degreeOfProduct, SMOOTHNESS } from './degree';
import type { Region } from './region';

export interface RuledTerm extends NormalTerm {
  readonly rule: QuadratureRule;
  readonly isPolynomial: boolean;
  /** Whether multiplying it out would make it less accurate than it is as written. */
  readonly losesDigits: boolean;
  /** How many products of dofs its longest monomial expands into. */
  readonly dofProducts: number;
  /** The term of the source that does most to make it costly. */
  readonly blame: () => Span | undefined;
}

interface MeasuredTerm extends Pick<RuledTerm, 'blame'> {
  readonly degree: Degree;
  readonly term: NormalTerm;
}

/** An estimate past the first gets a warning, and is cut off at the second, unless only the geometry is to blame. */
const SUSPICIOUS_DEGREE = 12;
const HIGHEST_ESTIMATE = 24;

/** A quadrature element decides first, then the measure, then the options, and last the degree of the term. */
export function chooseRules(
  terms: readonly NormalTerm[],
  { shape, kind, domain }: Region,
  options: KernelOptions,
): { terms: RuledTerm[]; warnings: Diagnostic[] } {
  const dimension = cellDimension(shape);
  const [degreeOf, countFactors] = [degreeEstimator(), factorCounter()];
  const badness = ({ varying }: Origin): number =>
    degreeOf(varying).estimate + 1e9 * degreeOf(varying).smoothness;
  const measured = terms.map((term): MeasuredTerm => ({
    degree: term.factors
      .map(({ basis }) => degreeOfBasis(basis))
      .reduce(degreeOfProduct, degreeOf(term.coefficient.varying)),
    term,
    blame: () => term.origins.reduce((a, b) => (badness(b) > badness(a) ? b : a)).span,
  }));

  function limited(pointsPerAxis: number, { blame }: MeasuredTerm): number {
    const limit = Math.min(MAX_POINTS_PER_AXIS, Math.floor(LIMITS.quadraturePoints ** (1 / dimension)));
    if (dimension > 0 && !(pointsPerAxis <= limit)) fail(ruleTooLarge(pointsPerAxis, limit), blame());
    return dimension > 0 ? pointsPerAxis : 1;
  }

  function ofDegree(degree: number, each: MeasuredTerm): QuadratureRule {
    return quadratureRule(shape, Math.min(degree, 2 * limited(Math.floor(degree / 2) + 1, each) - 1));
  }

  function fixedRule(each: MeasuredTerm): QuadratureRule | undefined {
    const { elementRule, measureDegree } = each.term;
    if (elementRule) return elementRule;
    if (measureDegree !== undefined) return ofDegree(measureDegree, each);
    if (options.quadraturePoints !== undefined)
      return gaussRule(shape, limited(options.quadraturePoints, each));
    return options.quadratureOrder === undefined ? undefined : ofDegree(options.quadratureOrder, each);
  }

  // Terms that no rule integrates exactly share one, so that a tangent stays symmetric.
  const worstOf = (smoothness: number): MeasuredTerm | undefined =>
    measured
      .filter((each) => each.degree.smoothness === smoothness && !fixedRule(each))
      .sort((a, b) => b.degree.estimate - a.degree.estimate)[0];
  const worst = worstOf(SMOOTHNESS.other);
  const capped = Math.min(worst?.degree.estimate ?? 0, HIGHEST_ESTIMATE);
  const shared = Math.max(capped, worstOf(SMOOTHNESS.rationalInGeometry)?.degree.estimate ?? 0);
  // Where J varies, each further rule would evaluate it again, so polynomials join that rule too.
  const least = isAffine(domain) ? 0 : shared;
  return {
    terms: measured.map((each) => {
      const { term, blame } = each;
      const { smoothness, degrees, dofProducts } = each.degree;
      const [isPolynomial, degree] = [smoothness === SMOOTHNESS.polynomial, Math.max(0, ...degrees)];
      const rule = fixedRule(each) ?? ofDegree(isPolynomial ? Math.max(degree, least) : shared, each);
      const seesWholeCell = kind === 'cell' && rule.degree >= degree;
      const unstable = losesDigits(countFactors(term.coefficient.varying), seesWholeCell);
      return { rule, isPolynomial, dofProducts, blame, losesDigits: unstable, ...term };
    }),
    warnings:
      worst && capped > SUSPICIOUS_DEGREE && dimension > 0
        ? [warning(runawayDegree(worst.degree.estimate, shared), worst.blame())]
        : [],
  };
}
