import {
  conditionsNeedOneElement,
  conditionWithoutBoundary,
  conditionWithoutDofs,
  inExpression,
  unknownSide,
} from '../../diagnostics/catalogue/solver';
import { CompileError, fail, type Problem } from '../../diagnostics/diagnostic';
import { facetDofs } from '../../elements/dofMap';
import { membersOfKind } from '../mesh/mesh';
import { type DirichletData, WHOLE_BOUNDARY } from '../problemData';
import { SolveError } from '../solveError';
import { dofsOnFacets, type FunctionSpace } from '../spaces/functionSpace';
import { dofRange } from '../spaces/parts';
import type { SpaceCache } from '../spaces/spaceCache';
import { objectionToClamping } from './clamping';
import { isGalerkin } from './equation';
import { Formula } from './formula';
import type { NamedPart } from './names';
import type { Plan } from './plan';

interface Condition {
  readonly space: FunctionSpace;
  /** Where the dofs of that space begin among those of the solution. */
  readonly start: number;
  readonly marks: Uint8Array;
  readonly formula: Formula;
}

/**
 * The Dirichlet conditions of a plan on a mesh. A condition applies the functionals on its facets to the value, so
 * it fixes the normal component in H(div) and the tangential one in H(curl). Of derivative dofs it fixes those that
 * the value determines and, if it is clamped, those that its normal derivative does.
 */
export class DirichletConditions {
  /** For each dof of the solution, 1 if a condition fixes it. */
  readonly fixed: Uint8Array;
  readonly notes: Problem[] = [];
  private readonly conditions: readonly Condition[];

  constructor(plan: Plan, spaces: SpaceCache, size: number) {
    if (plan.dirichlet.length > 0 && !isGalerkin(plan.equation)) fail(conditionsNeedOneElement());
    this.conditions = plan.dirichlet.map((data, k) => this.conditionOf(plan, spaces, data, k));
    this.fixed = new Uint8Array(size);
    for (const { start, marks } of this.conditions)
      marks.forEach((mark, dof) => (this.fixed[start + dof] |= mark));
  }

  /** The values of the fixed dofs, and zero for the others. */
  valuesAt(time: number): Float64Array {
    const values = new Float64Array(this.fixed.length);
    for (const { space, start, marks, formula } of this.conditions) {
      const dofs = formula.dofsIn(space, time, { wanted: marks });
      for (let dof = 0; dof < dofs.length; dof++) if (marks[dof]) values[start + dof] = dofs[dof];
    }
    return values;
  }

  private conditionOf(
    plan: Plan,
    spaces: SpaceCache,
    { sides, part: path, value, clamped }: DirichletData,
    k: number,
  ): Condition {
    const { mesh } = spaces;
    const part = plan.parts.find((candidate) => String(candidate.path) === String(path)) as NamedPart;
    if (facetDofs(part.element, 0).length === 0) this.notes.push(conditionWithoutDofs(part.name));
    const facets = sides.flatMap((side) => {
      if (side === WHOLE_BOUNDARY) {
        const boundary = [...membersOfKind(mesh, 'exterior facet')];
        if (boundary.length === 0) this.notes.push(conditionWithoutBoundary());
        return boundary;
      }
      const group = mesh.groups.find(({ name, kind }) => name === side && kind !== 'cell');
      if (!group) this.notes.push(unknownSide(side));
      return [...(group?.members ?? [])];
    });
    const space = spaces.of(part.element);
    const formula = new Formula(
      value,
      part.element.valueSize,
      `condition ${k}`,
      `the Dirichlet value of \`${part.name}\``,
      plan,
    );
    try {
      const objection = clamped && objectionToClamping(plan.equation, part, part.name);
      if (objection) fail(objection);
      return { space, start: dofRange(mesh, part)[0], marks: dofsOnFacets(space, facets, clamped), formula };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const problem = inExpression(`the Dirichlet condition on \`${part.name}\``, error.diagnostic);
      throw new SolveError(problem, { input: `condition ${k}` });
    }
  }
}
