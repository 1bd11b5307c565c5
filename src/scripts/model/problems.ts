import type { Form } from '../../forms/form';
import { readForm } from '../../language/dialects/operands';
import type { Given } from '../../language/python/builtin';
import type { Context, PyObject } from '../../language/python/protocol';
import type { NewtonOptions, NewtonResult } from '../../solver/api';
import { read } from '../python/objects';
import { withQuadratureDegree } from './assemble';
import { type FunctionObject, readFunction } from './coefficients';
import { type ConditionObject, readConditions } from './conditions';
import { Equation, jacobianOf, solveLinear, solveNonlinear } from './solve';

/** An equation with its unknown and its conditions. */
export class VariationalProblem implements PyObject {
  readonly noun = 'a variational problem';
  readonly equation: Equation;
  readonly u: FunctionObject;
  readonly conditions: readonly ConditionObject[];
  private readonly J?: Form;

  /** From a call that has `equation`, or `a` and `L`, or `F`; and `u`, `bcs` and perhaps `J`. */
  constructor(
    given: Given,
    private readonly quadratureDegree?: number,
  ) {
    this.equation = given.has('F')
      ? new Equation(readForm(given, 'F'))
      : given.has('a')
        ? new Equation(readForm(given, 'a'), readForm(given, 'L'))
        : read(given, 'equation', Equation, 'an equation, such as `a == L`,');
    this.u = readFunction(given, 'u');
    this.conditions = readConditions(given, 'bcs');
    this.J = given.has('J') ? readForm(given, 'J') : undefined;
  }

  get isLinear(): boolean {
    return this.equation.right !== undefined;
  }

  repr(): string {
    return '<variational problem>';
  }

  /** A linear problem asks for no options, and gives no result. */
  solve(context: Context, options: () => NewtonOptions): NewtonResult | undefined {
    const { equation, u, conditions } = this;
    return withQuadratureDegree(context, this.quadratureDegree, () => {
      if (equation.right) {
        solveLinear(context, { a: equation.left, L: equation.right, u, conditions });
        return undefined;
      }
      const J = this.J ?? jacobianOf(context, equation.left, u);
      return solveNonlinear(context, { F: equation.left, J, u, conditions }, options());
    });
  }
}

export function readProblem(given: Given): VariationalProblem {
  return read(given, 'problem', VariationalProblem, 'a variational problem');
}
