import type { FormCoefficient } from '../../forms/loweredForm';
import { meshSize } from '../../runtime/cellGeometry';
import type { CoefficientValue } from '../assembly/gather';
import { geometryOf } from '../mesh/mesh';
import type { MeshFunction } from '../spaces/functionSpace';
import { interpolate } from '../spaces/interpolate';
import { dofRange, type Part } from '../spaces/parts';
import type { SpaceCache } from '../spaces/spaceCache';
import { partFedInto, sameCoefficient } from './equation';
import { Formula } from './formula';
import type { Plan, PlannedCoefficient } from './plan';

/** All that coefficients may depend on. The solutions are dofs of the trial space. */
export interface State {
  readonly time: number;
  readonly iterate?: Float64Array;
  readonly previous?: Float64Array;
}

/** The coefficients of a plan on a mesh. A value stays the same object until something that it depends on changes. */
export class CoefficientValues {
  private readonly formulas = new Map<PlannedCoefficient, Formula>();
  private readonly known = new Map<PlannedCoefficient, { inputs: unknown[]; value: MeshFunction }>();

  constructor(
    private readonly plan: Plan,
    private readonly spaces: SpaceCache,
  ) {
    for (const coefficient of plan.coefficients) {
      if (!isFromGeometry(coefficient)) this.formulas.set(coefficient, formulaOf(plan, coefficient));
    }
  }

  valueOf(wanted: FormCoefficient, state: State): CoefficientValue {
    const coefficient = this.plan.coefficients.find((own) =>
      sameCoefficient(own, wanted),
    ) as PlannedCoefficient;
    if (coefficient.role === 'facet normal') return 'facet normal';
    const formula = this.formulas.get(coefficient);
    const fed = coefficient.fedWith && (coefficient.fedWith === 'iterate' ? state.iterate : state.previous);
    const solution = formula?.usesSolution ? (state.iterate ?? state.previous) : undefined;
    const inputs = fed ? [fed] : [solution, formula?.usesTime && state.time];
    const known = this.known.get(coefficient);
    if (known?.inputs.every((input, k) => input === inputs[k])) return known.value;
    const space = this.spaces.of(coefficient.element);
    const dofs = fed
      ? fed.subarray(...this.rangeFedInto(coefficient))
      : this.evaluate(coefficient, state.time, solution);
    const value = { space, dofs };
    this.known.set(coefficient, { inputs, value });
    return value;
  }

  /** The first guess or the initial value: `rest`, with the part that a fed coefficient holds from its expression. */
  firstValue(fedWith: PlannedCoefficient['fedWith'], rest: Float64Array): Float64Array {
    const coefficient = this.plan.coefficients.find((candidate) => candidate.fedWith === fedWith);
    const dofs = rest.slice();
    if (coefficient) dofs.set(this.evaluate(coefficient, 0), this.rangeFedInto(coefficient)[0]);
    return dofs;
  }

  private evaluate(coefficient: PlannedCoefficient, time: number, solution?: Float64Array): Float64Array {
    const space = this.spaces.of(coefficient.element);
    const formula = this.formulas.get(coefficient);
    if (!formula) return interpolate(space, () => (cell) => [meshSize(geometryOf(space.mesh, cell))]);
    const { unknown } = this.plan.equation;
    return formula.dofsIn(space, time, {
      solution: solution && unknown && { space: this.spaces.of(unknown), dofs: solution },
    });
  }

  private rangeFedInto(coefficient: PlannedCoefficient): [start: number, end: number] {
    return dofRange(this.spaces.mesh, partFedInto(this.plan.equation, coefficient) as Part);
  }
}

export function isFromGeometry({ role }: FormCoefficient): boolean {
  return role === 'mesh size' || role === 'facet normal';
}

export function formulaOf(plan: Plan, { name, text, element }: PlannedCoefficient): Formula {
  return new Formula(text, element.valueSize, `coefficient ${name}`, `the value of \`${name}\``, plan);
}
