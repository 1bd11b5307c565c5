import type { Domain } from '../cells/domain';
import { noCell, notFinite } from '../diagnostics/catalogue/forms';
import { vanishesOnElement } from '../diagnostics/catalogue/lowering';
import { type Diagnostic, warning } from '../diagnostics/diagnostic';
import type { Coefficient } from './declarations';
import { describe } from './describe';
import { type Expr, subexpressions, transformed } from './expr';
import type { Form } from './form';
import { StepBudget } from './limits';
import { INTEGRAL_KINDS, type IntegralKind, type LoweredForm } from './loweredForm';
import { Algebra, type Formula } from './lowering/algebra';
import { withArgumentsMovedOut } from './lowering/averages';
import { Calculus, differentiatesSteps } from './lowering/calculus';
import { coefficientsOf } from './lowering/coefficients';
import { Definedness } from './lowering/definedness';
import { Evaluator, type Workspace } from './lowering/evaluator';
import { Expansions } from './lowering/expansions';
import { Labels } from './lowering/labels';
import { Linearity } from './lowering/linearity';
import { numbering } from './lowering/numbering';
import { placeOfIntegral } from './lowering/schemes';
import type { Region } from './measure';
import { atSite, failAt, type Site } from './site';
import { integralsOf } from './terms';

/** One term over one region, with the form operators applied to it. */
interface Piece {
  readonly region: Region;
  readonly weight: number;
  readonly expr: Expr;
  readonly site: Site;
  /** It comes from `lhs`, `derivative` or the like, so it is no term of the result if it vanishes. */
  readonly isDerived: boolean;
}

interface EvaluatedPiece extends Piece {
  readonly value: Formula;
  readonly warnings: readonly Diagnostic[];
}

/** Checks a form against every rule of the language, and writes it out in scalars. */
export function lowerForm(form: Form, name: string): LoweredForm {
  return lowerWithin(new StepBudget(), form, name).lowered;
}

/** As `lowerForm`, for a caller that counts the work, or that needs the declarations of the coefficients. */
export function lowerWithin(
  budget: StepBudget,
  form: Form,
  name: string,
): { lowered: LoweredForm; coefficients: Coefficient[] } {
  const domain = form.domain ?? failAt(form.site, noCell(describe(form), form.site.wording));
  const pieces = piecesOf(form);
  const nodes = subexpressions(pieces.map(({ expr }) => expr));
  const labels = new Labels(nodes, form.arguments);
  const workspace = createWorkspace(domain, labels, budget);
  const hasAverages = nodes.some(
    ({ operation }) => operation.kind === 'cell_avg' || operation.kind === 'facet_avg',
  );
  const evaluated = evaluate(form, pieces, workspace, labels).flatMap((piece) =>
    hasAverages ? withSimpleAverages(workspace.algebra, piece) : [piece],
  );
  const remaining = evaluated.filter(
    ({ isDerived, value }) => !isDerived || value !== workspace.algebra.zero,
  );
  const coefficients = coefficientsOf(
    pieces.filter(({ isDerived }) => !isDerived).map(({ expr }) => expr),
    evaluated.map(({ value }) => value),
  );
  const coefficientNames = labels.ofCoefficients(coefficients);
  const numbered = numbering(form.arguments, coefficients);
  const lowered: LoweredForm = {
    name,
    domain,
    arguments: form.arguments.map((argument) => ({
      name: labels.ofArgument(argument).name,
      ...labels.ofParts(argument),
      element: argument.element,
    })),
    coefficients: coefficients.map((coefficient, k) => ({
      name: coefficientNames[k],
      ...labels.ofParts(coefficient),
      element: coefficient.element,
      role: coefficient.role,
      serial: coefficient.serial,
    })),
    terms: (remaining.length > 0 ? remaining : evaluated.slice(0, 1)).map(({ region, value, site }) => ({
      ...atSite(site, () => placeOfIntegral(region, domain, value)),
      integrand: atSite(site, () => numbered(value)),
      span: site.span,
    })),
    warnings: [...workspace.expansions.warnings, ...evaluated.flatMap(({ warnings }) => warnings)],
    span: form.site.span,
  };
  return { lowered, coefficients };
}

function piecesOf(form: Form): Piece[] {
  // A sum without arguments is one coefficient. Taken apart, it would be added up in another order.
  return integralsOf(form, (sum) => sum.arguments.length === 0).flatMap(
    ({ weight, terms, measure, transforms }) => {
      const isDerived = transforms.some(({ kind }) => kind !== 'scale');
      return terms.flatMap((term) => {
        const expr = transforms.reduce(transformed, term.expr);
        return measure.regions.map((region) => ({
          region,
          weight: weight * term.weight,
          expr,
          site: term.site,
          isDerived,
        }));
      });
    },
  );
}

/** What comes out of an average is integrated as the average would have been, and not by the rule of the measure. */
function withSimpleAverages(algebra: Algebra, piece: EvaluatedPiece): EvaluatedPiece[] {
  const { kind, subdomain } = piece.region;
  const [kept, moved] = atSite(piece.site, () => withArgumentsMovedOut(algebra, piece.value, kind));
  const others =
    moved === algebra.zero ? [] : [{ ...piece, region: { kind, subdomain }, value: moved, warnings: [] }];
  return [{ ...piece, value: kept }, ...others];
}

function createWorkspace(domain: Domain, labels: Labels, budget: StepBudget): Workspace {
  const algebra = new Algebra(domain, budget);
  return {
    algebra,
    calculus: new Calculus(algebra, labels),
    expansions: new Expansions(algebra),
    linearity: new Linearity(labels),
  };
}

function evaluate(
  form: Form,
  pieces: readonly Piece[],
  workspace: Workspace,
  labels: Labels,
): EvaluatedPiece[] {
  const byKind = <T>(make: (kind: IntegralKind) => T): Record<IntegralKind, T> =>
    Object.fromEntries(INTEGRAL_KINDS.map((kind) => [kind, make(kind)])) as Record<IntegralKind, T>;
  const evaluators = byKind((kind) => new Evaluator(workspace, kind));
  const definedness = byKind((kind) => new Definedness(kind, labels));
  return pieces.map((piece) => {
    const { region, weight, expr, site } = piece;
    const { valuesOf } = evaluators[region.kind];
    return atSite(site, () => {
      if (!Number.isFinite(weight)) failAt(site, notFinite());
      workspace.linearity.checkLinear(expr, site, form.arguments, valuesOf);
      definedness[region.kind].check(expr, site, valuesOf);
      const value = workspace.algebra.scale(weight, valuesOf(expr)[0]);
      const vanishes =
        value === workspace.algebra.zero && !piece.isDerived && differentiatesSteps(expr, valuesOf);
      return { ...piece, value, warnings: vanishes ? [warning(vanishesOnElement(), site.span)] : [] };
    });
  });
}
