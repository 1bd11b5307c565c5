/** The quadrature rules that a measure can ask for by name, or spell out. */
import type { Domain } from '../../cells/domain';
import { latticePoints } from '../../cells/lattice';
import { cellDimension, type Polytope, referenceVolume } from '../../cells/polytope';
import { gaussRule } from '../../cells/quadrature';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { counted } from '../../common/counts';
import { digestOfText, hexOf } from '../../common/digest';
import { pointsMisfit, twoRules } from '../../diagnostics/catalogue/lowering';
import { fail } from '../../diagnostics/diagnostic';
import { type LoweredTerm, shapeOfKind } from '../loweredForm';
import type { Region, Scheme } from '../measure';
import { nodesUnder } from '../scalar/scalar';
import { basisOf, type Formula } from './algebra';

type OwnPoints = Exclude<Scheme, string>;

const ownRules = new WeakMap<OwnPoints, QuadratureRule>();

/** The region of an integrand, with its scheme made into a rule for the cell or its facets. */
export function placeOfIntegral(
  { scheme, ...region }: Region,
  { cell }: Domain,
  integrand: Formula,
): Omit<LoweredTerm, 'integrand'> {
  const rule = scheme && ruleOf(scheme, shapeOfKind(region.kind, cell), region.quadratureDegree);
  if (!rule) return region;
  // An average has a rule of its own.
  for (const node of nodesUnder(
    [integrand],
    (each) => each.kind === 'terminal' && each.terminal.kind === 'average',
  )) {
    const ofElement =
      node.kind === 'terminal' && node.terminal.kind === 'field' && basisOf(node.terminal).rule;
    if (ofElement && ofElement.name !== rule.name) fail(twoRules());
  }
  return { ...region, rule };
}

function ruleOf(scheme: Scheme, shape: Polytope, degree?: number): QuadratureRule | undefined {
  if (scheme === 'gauss')
    return degree === undefined ? undefined : gaussRule(shape, Math.floor(degree / 2) + 1);
  if (scheme === 'vertex') {
    const points = latticePoints(shape, 1);
    return {
      name: 'the vertices',
      degree: 1,
      points,
      weights: points.map(() => referenceVolume(shape) / points.length),
    };
  }
  const { points, weights } = scheme;
  if (points[0].length !== cellDimension(shape))
    fail(pointsMisfit(points[0].length, shape, cellDimension(shape)));
  // Rules are told apart by name, so the name holds a digest. Nothing is known of the degree.
  const rule = ownRules.get(scheme) ?? {
    name: `${counted(points.length, 'given point')}, ${hexOf(digestOfText(JSON.stringify(scheme)))}`,
    degree: 0,
    points,
    weights,
  };
  ownRules.set(scheme, rule);
  return rule;
}
