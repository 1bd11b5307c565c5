/** When a condition can hold the normal derivative of a field as well as its value. */
import {
  clampedSecondOrder,
  noSlopeDofs,
  slopeNeedsPenalty,
} from '../../diagnostics/catalogue/derivativeDofs';
import type { Problem } from '../../diagnostics/diagnostic';
import { continuityOf } from '../../elements/continuity';
import { type Element, leavesOf } from '../../elements/element';
import { takesDerivativesOnFacets } from '../spaces/facetData';
import type { Part } from '../spaces/parts';
import { couplesToItself, highestDerivative } from './couplings';
import type { Equation } from './equation';

/** Why fixing dofs would not clamp a part of the solution, if it would not. */
export function objectionToClamping({ a }: Equation, part: Part, name: string): Problem | undefined {
  if (!takesDerivativesOnFacets(part.element)) return noSlopeDofs(name);
  if (!a) return undefined;
  if (highestDerivative(a, part) < 2) return clampedSecondOrder(name, a.name);
  const isPenalised = couplesToItself(a, part, 'interior facet', 1) && !holdsSlope(part.element);
  return isPenalised ? slopeNeedsPenalty(name) : undefined;
}

/** Whether its derivative dofs hold the gradient on a facet, at least in the mean. */
export function holdsSlope(element: Element): boolean {
  return leavesOf(element).every(
    ({ element: part }) => takesDerivativesOnFacets(part) && (continuityOf(part).gradient ?? -1) >= 0,
  );
}
