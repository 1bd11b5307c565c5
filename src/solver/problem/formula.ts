import type { Point } from '../../cells/referenceCell';
import { inExpression, noSolutionYet, wrongValueSize } from '../../diagnostics/catalogue/solver';
import { CompileError, type Problem } from '../../diagnostics/diagnostic';
import { sameElement } from '../../elements/createElement';
import { parsePointExpression, type PointExpression, type PointValue } from '../../language/pointExpression';
import { type InputId, SolveError } from '../solveError';
import type { FunctionSpace, MeshFunction } from '../spaces/functionSpace';
import { interpolate, type MeshField } from '../spaces/interpolate';
import { samplersOf } from '../spaces/sample';
import type { Plan } from './plan';

type Variables = Record<string, PointValue>;

/**
 * An expression of the problem data, in x, y, z, t, the time step `dt`, and the solution `u` with its gradient
 * `grad_u`. Its value has `size` components; a single number stands for all of them. Its errors say where it is.
 */
export class Formula {
  readonly usesTime: boolean;
  readonly usesSolution: boolean;
  private readonly isSolution: boolean;
  private readonly expression: PointExpression;
  private readonly constants: Variables;

  constructor(
    text: string,
    private readonly size: number,
    private readonly input: InputId,
    private readonly description: string,
    { time }: Pick<Plan, 'time'>,
  ) {
    try {
      this.expression = parsePointExpression(text);
    } catch (error) {
      throw this.placed(error);
    }
    const { usesTime, names } = this.expression;
    this.usesTime = usesTime;
    this.usesSolution = names.has('u') || names.has('grad_u');
    this.isSolution = text.trim() === 'u';
    this.constants = time ? { dt: time.step } : {};
  }

  at(x: Point, time: number, variables = this.constants): readonly number[] {
    let value: number[];
    try {
      value = this.expression.evaluate(x, time, variables);
    } catch (error) {
      throw this.placed(error);
    }
    if (value.length === this.size) return value;
    if (value.length === 1) return new Array<number>(this.size).fill(value[0]);
    throw this.error(wrongValueSize(value.length, this.size));
  }

  field(time: number, solution?: MeshFunction): MeshField {
    if (this.expression.isConstant) {
      const value = this.at([], time);
      return () => () => value;
    }
    if (!this.usesSolution) return () => (_cell, _point, x) => this.at(x, time);
    if (!solution) throw this.error(noSolutionYet());
    return (points) => {
      const solutionAt = variablesOf(solution, points);
      return (cell, point, x) => this.at(x, time, { ...this.constants, ...solutionAt(cell, point) });
    };
  }

  /** Its dofs in a space, or only those marked as wanted. */
  dofsIn(
    space: FunctionSpace,
    time: number,
    { solution, wanted }: { solution?: MeshFunction; wanted?: Uint8Array },
  ): Float64Array {
    if (this.isSolution && solution && sameElement(solution.space.element, space.element))
      return solution.dofs;
    try {
      return interpolate(space, this.field(time, solution), wanted);
    } catch (error) {
      throw this.placed(error);
    }
  }

  private placed(error: unknown): unknown {
    return error instanceof CompileError && !(error instanceof SolveError)
      ? this.error(error.diagnostic)
      : error;
  }

  private error(cause: Problem): SolveError {
    return new SolveError(inExpression(this.description, cause), { input: this.input });
  }
}

/** For a scalar solution `u` is a number and `grad_u` a vector; for any other, a flat vector and a matrix. */
function variablesOf(
  solution: MeshFunction,
  points: readonly Point[],
): (cell: number, point: number) => Variables {
  const { mesh, element } = solution.space;
  const [size, axes] = [element.valueSize, mesh.domain.geometricDimension];
  const samplerAt = samplersOf(solution);
  const samplers = [samplerAt(points, 0), samplerAt(points, 1)];
  let current: { cell: number; samples: number[][] } | undefined;
  return (cell, point) => {
    if (current?.cell !== cell)
      current = { cell, samples: samplers.map((sampler) => Array.from(sampler(cell))) };
    const [values, gradients] = current.samples;
    const u = values.slice(point * size, (point + 1) * size);
    const gradient = u.map((_, i) =>
      gradients.slice((point * size + i) * axes, (point * size + i + 1) * axes),
    );
    return element.valueShape.length === 0 ? { u: u[0], grad_u: gradient[0] } : { u, grad_u: gradient };
  };
}
