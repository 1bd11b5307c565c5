import * as problems from '../../diagnostics/catalogue/lowering';
import type { Problem } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { isSingleValued } from '../../elements/element';
import { isPointValue } from '../../elements/functional';
import { type Expr, inputsOf, unnamed } from '../expr';
import { functionPartOf } from '../functionNames';
import { QUANTITIES } from '../geometry';
import type { IntegralKind } from '../loweredForm';
import { failAt, operandSite, type Site } from '../site';
import { basisOf, type Formula, formulaPass, isDifferentiated, type Pass, type Unknown } from './algebra';
import { isGlobal, sideFinder } from './averages';
import type { Labels } from './labels';
import type { Components } from './tensorRules';

/** Checks that every unknown has a value, and only one, where an integral of some kind is taken. */
export class Definedness {
  private readonly misplacedIn: Pass<Formula | undefined> = formulaPass((node, operands) => {
    const isMisplaced = node.kind === 'terminal' && this.problemOf(node.terminal, '') !== undefined;
    return isMisplaced ? node : operands.find((operand) => operand !== undefined);
  });

  private readonly sidesOf = sideFinder();
  private readonly holdsFacetValue = formulaPass<boolean>(
    (node, operands) => (node.kind === 'terminal' && isOfFacet(node.terminal)) || operands.includes(true),
  );

  constructor(
    private readonly kind: IntegralKind,
    private readonly labels: Labels,
  ) {}

  check(term: Expr, site: Site, valuesOf: (expr: Expr) => Components): void {
    const node = this.misplacedIn(valuesOf(term)[0]);
    if (node?.kind !== 'terminal') return;
    const problem = this.problemOf(node.terminal, this.labels.ofUnknown(node.terminal));
    const holds = formulaPass<boolean>((value, operands) => value === node || operands.some(Boolean));
    if (problem)
      failAt(
        siteOfUse(term, site, (expr) => valuesOf(expr).some(holds)),
        problem,
      );
  }

  private problemOf(unknown: Unknown, name: string): Problem | undefined {
    if (unknown.kind === 'variable') return undefined;
    if (this.kind === 'vertex')
      return hasOneValueAtVertices(unknown)
        ? undefined
        : problems.manyValuesAtVertex(name, unknown.kind !== 'average' && isDifferentiated(unknown));
    if (this.kind === 'cell') {
      if (!isOfFacet(unknown)) return undefined;
      return unknown.kind === 'field' ? problems.traceInCell(name) : problems.facetQuantityInCell(name);
    }
    if (unknown.kind === 'average')
      return unknown.over === 'cell' ? this.problemOfCellAverage(unknown.value, name) : undefined;
    if (unknown.kind === 'field' && basisOf(unknown).rule) {
      return problems.quadratureOnFacet(name, MEASURE_NAMES[this.kind]);
    }
    if (this.kind === 'exterior facet' || unknown.side !== undefined || needsNoSide(unknown))
      return undefined;
    return problems.unrestricted(name, isDifferentiated(unknown));
  }

  /** In a facet integral, it is still taken over one whole cell. */
  private problemOfCellAverage(value: Formula, name: string): Problem | undefined {
    if (this.holdsFacetValue(value)) return problems.facetValueInCellAverage(name);
    const sides = this.sidesOf(value);
    const isOnOneSide = sides.length <= 1 && !sides.includes(undefined);
    return this.kind === 'exterior facet' || isOnOneSide ? undefined : problems.averageNeedsSide(name);
  }
}

function isOfFacet(unknown: Unknown): boolean {
  if (unknown.kind === 'geometry') return QUANTITIES[unknown.quantity].isOfFacet;
  if (unknown.kind === 'field') return Boolean(basisOf(unknown).livesOnFacets);
  return unknown.kind === 'average' && unknown.over === 'facet';
}

/** Such an unknown has one value on an interior facet, and is taken from the `'+'` side. */
function needsNoSide(unknown: Extract<Unknown, { kind: 'field' | 'geometry' }>): boolean {
  if (isDifferentiated(unknown)) return false;
  if (unknown.kind === 'geometry')
    return unknown.quantity === 'coordinate' || (isOfFacet(unknown) && unknown.quantity !== 'facet normal');
  if (isGlobal(unknown) || isOfFacet(unknown)) return true;
  return !unknown.declaration.needsRestriction && isSingleValued(basisOf(unknown));
}

/** Whether all the cells around a vertex agree on the value there. */
function hasOneValueAtVertices(unknown: Unknown): boolean {
  if (unknown.kind !== 'field' && unknown.kind !== 'geometry') return false;
  if (isDifferentiated(unknown) || isOfFacet(unknown)) return false;
  if (unknown.kind === 'geometry') return unknown.quantity === 'coordinate';
  const [{ declaration }, element] = [unknown, basisOf(unknown)];
  if (isGlobal(unknown) || isSingleValued(element)) return true;
  if (declaration.kind === 'coefficient' && declaration.role === 'constant') return true;
  // Morley's element, for one, is continuous nowhere but at the vertices.
  const values = element.functionals.filter((dof) => dof.entity.dimension === 0 && isPointValue(dof));
  return values.length === element.referenceCell.vertices.length;
}

/** The site of the smallest piece of a term that holds something. A name is placed where it is used. */
function siteOfUse(term: Expr, termSite: Site, holds: (expr: Expr) => boolean): Site {
  let [expr, site] = [unnamed(term), termSite];
  for (;;) {
    const inputs = inputsOf(expr);
    const position = inputs.findIndex(holds);
    if (position < 0) return site;
    const next = unnamed(inputs[position]);
    const isTerminal = next.operation.kind === 'geometry' || functionPartOf(next) !== undefined;
    if (isTerminal) return inputs.length === 2 ? operandSite(expr.site, position) : expr.site;
    [expr, site] = [next, next.site];
  }
}
