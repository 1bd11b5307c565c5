/** What an element keeps continuous, and how fast it converges: computed from its basis, and put in plain sentences. */
import { latticeSize } from '../../cells/lattice';
import { isSimplex } from '../../cells/polytope';
import { completeDegree } from '../completeDegree';
import { type Continuity, continuityOf, type Trace } from '../continuity';
import { type ElementSpec, leavesOf, type SimpleElement } from '../element';
import { isPointValue } from '../functional';
import { entityName } from './entityName';
import { resolve, type Subject } from './exploration';
import { sobolevLatex } from './facts';

export interface Behaviour {
  /** One for each different simple element. */
  readonly parts: readonly PartBehaviour[];
  /** As LaTeX, unless a part is too large. */
  readonly sobolevSpace?: string;
}

export interface PartBehaviour {
  readonly spec: ElementSpec;
  readonly continuity: readonly string[];
  /** It holds all polynomials up to this degree, which is −1 if it lacks the constants. */
  readonly completeDegree?: number;
  readonly rates: readonly string[];
}

/** The work grows with the cube of the dimension, so larger simple elements are passed over. */
const MOST_DOFS_STUDIED = 400;

const NOUNS: Record<Trace, string> = {
  value: 'value',
  gradient: 'gradient',
  normal: 'normal component',
  tangential: 'tangential component',
  'normal-normal': 'normal-normal component',
  'tangential-tangential': 'tangential-tangential component',
};

export function behaviourOf(subject: Subject): Behaviour {
  const { inView } = resolve(subject);
  const different = [
    ...new Map(leavesOf(inView).map(({ element }) => [element.signature, element])).values(),
  ];
  return {
    parts: different.map((element) => partBehaviour(element, subject.domain?.degree ?? 1)),
    sobolevSpace: different.every(({ dimension }) => dimension <= MOST_DOFS_STUDIED)
      ? sobolevLatex(inView)
      : undefined,
  };
}

/** Why two cells cannot be joined to see what is continuous, if they cannot. */
export function obstacleToJoining({ rule, livesOnFacets, dimension }: SimpleElement): string | undefined {
  if (rule) return 'It has values at its points only, so there is nothing to be continuous.';
  if (livesOnFacets) return 'It has values on the facets only, and the two cells of a facet share them.';
  if (dimension > MOST_DOFS_STUDIED)
    return `Continuity is worked out for elements of up to ${MOST_DOFS_STUDIED} dofs, and this one has ${dimension}.`;
  return undefined;
}

function partBehaviour(element: SimpleElement, geometricDegree: number): PartBehaviour {
  const { spec } = element;
  const obstacle = obstacleToJoining(element);
  if (obstacle) return { spec, continuity: [obstacle], rates: [] };
  const [continuity, complete] = [continuityOf(element), completeDegree(element)];
  return {
    spec,
    continuity: [...continuitySentences(element, continuity), ...caveats(element, geometricDegree)],
    completeDegree: complete,
    rates: rateSentences(element, continuity, complete),
  };
}

function continuitySentences(element: SimpleElement, continuity: Continuity): string[] {
  const { cell, referenceCell, functionals, degree } = element;
  const { noun } = entityName(cell, { dimension: referenceCell.dimension - 1, index: 0 });
  const { value = -1, gradient = -1 } = continuity;
  const components = (Object.keys(continuity) as Trace[]).filter(
    (trace) => trace !== 'value' && trace !== 'gradient',
  );
  // The gradient of a function that jumps is worth a word only if it keeps something, as Morley's does.
  const tellsGradient = value === Infinity || (gradient >= 0 && degree > 0);
  const traces: Trace[] = [
    ...(value === Infinity || components.length === 0 ? (['value'] as const) : components),
    ...(tellsGradient ? (['gradient'] as const) : []),
  ];
  const sharesValues = functionals.some(
    (dof) => isPointValue(dof) && dof.entity.dimension < referenceCell.dimension,
  );
  return traces.map((trace) => {
    const kept = continuity[trace] ?? -1;
    const subject = `The ${NOUNS[trace]}`;
    if (kept === Infinity) return `${subject} is continuous.`;
    if (kept === 0) return `${subject} jumps, but its mean over each ${noun} is continuous.`;
    if (kept > 0)
      return `${subject} jumps, but its moments up to degree ${kept} on each ${noun} are continuous.`;
    if (trace === 'value' && sharesValues)
      return `${subject} jumps, except at the dofs that the cells share.`;
    return trace === 'gradient' ? `${subject} jumps, so there is a kink.` : `${subject} jumps.`;
  });
}

/** The cells that were joined are straight, and boxes have right angles. That matters only if the basis depends on the cell. */
function caveats({ cell, functionals, referenceCell }: SimpleElement, geometricDegree: number): string[] {
  if (!functionals.some(({ physical }) => physical) || referenceCell.dimension === 1) return [];
  if (!isSimplex(cell))
    return ['That was found on rectangular cells along the axes, and may not hold on others.'];
  return geometricDegree > 1 ? ['That was found on straight cells, and may not hold on curved ones.'] : [];
}

/**
 * All polynomials of degree k approximate to order k + 1, and each derivative costs one. By Strang's second lemma,
 * jumps whose moments vanish up to degree m add an error of order m + 1 in the energy norm.
 */
function rateSentences(
  element: SimpleElement,
  { value = -1, gradient = -1 }: Continuity,
  k: number,
): string[] {
  const { cell, mapping, valueShape, functionals, referenceCell } = element;
  if (element.isGlobal) return ['It is one constant on the whole mesh, however fine that is.'];
  if (k < 0) return ['It lacks the constants, so on its own it does not converge.'];
  const sentences = [`A smooth function is approximated with an error of order ${power(k + 1)} in L².`];
  if (valueShape.length === 0 && mapping === 'identity' && k > 0) {
    sentences.push(
      value < 0
        ? 'For Poisson’s equation it need not converge, unless the form has terms for the jumps.'
        : `For Poisson’s equation, expect order ${power(Math.min(k, value + 1))} in the gradient.`,
    );
    const sharesVertices = functionals.some((dof) => isPointValue(dof) && dof.entity.dimension === 0);
    if (k > 1 && value === Infinity && gradient === Infinity)
      sentences.push(`For an equation of fourth order, expect ${power(k - 1)} in the second derivatives.`);
    else if (k > 1 && gradient >= 0 && sharesVertices && referenceCell.dimension === 2)
      sentences.push('For an equation of fourth order, expect at least h in the second derivatives.');
  }
  // A bilinear map takes all polynomials of degree k into the space only if that holds all of Qₖ.
  const holdsAll = element.degree === k && element.dimension === element.valueSize * latticeSize(cell, k);
  if (!isSimplex(cell) && (mapping !== 'identity' || (!holdsAll && k > 0)))
    sentences.push(
      `That holds on ${referenceCell.dimension === 2 ? 'parallelograms' : 'parallelepipeds'}. On other cells the order may be lower.`,
    );
  return sentences;
}

function power(exponent: number): string {
  return exponent === 1 ? 'h' : `h${String(exponent).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}`;
}
