import { wrongValue } from '../../diagnostics/catalogue/python';
import { conditionFixesNothing } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import type { Expr } from '../../forms/expr';
import type { Given } from '../../language/python/builtin';
import type { Context, PyObject } from '../../language/python/protocol';
import { type FixedDofs, merged, type Space } from '../../solver/api';
import { numbersWhere } from '../../solver/mesh/mesh';
import { dofsOnFacets } from '../../solver/spaces/functionSpace';
import { dofsFor } from './interpolate';
import type { SpaceObject } from './spaces';

/** A Dirichlet condition. Its value is read whenever it is applied. */
export class ConditionObject implements PyObject {
  readonly noun = 'a boundary condition';
  private readonly dofsInWhole: Int32Array;

  /** The dofs are numbered as in the part of the space that it is on. */
  constructor(
    context: Context,
    readonly space: SpaceObject,
    public value: Expr,
    readonly dofs: Int32Array,
  ) {
    this.dofsInWhole = space.inWhole(dofs);
    if (dofs.length === 0) context.warn(conditionFixesNothing());
    // A value of the wrong shape is an error here, and not only at the first solve.
    dofsFor(context, value, space.owner, space.space, new Int32Array());
  }

  repr(): string {
    return '<DirichletBC>';
  }

  fixed(context: Context): FixedDofs {
    const { owner, space } = this.space;
    return { dofs: this.dofsInWhole, values: dofsFor(context, this.value, owner, space, this.dofs) };
  }
}

export function dofsOfFacets(space: Space, facets: Iterable<number>): Int32Array {
  const marks = dofsOnFacets(space, facets);
  return numbersWhere(marks.length, (dof) => marks[dof] > 0);
}

/** None, one, or a list. */
export function readConditions(given: Given, name: string): ConditionObject[] {
  const value = given.value(name);
  const all = value === null ? [] : value instanceof ConditionObject ? [value] : given.items(name);
  return all.map((each) =>
    each instanceof ConditionObject ? each : given.refuse(name, 'boundary conditions'),
  );
}

/** What the conditions fix now, among the dofs of a space. */
export function fixedIn(context: Context, space: Space, conditions: readonly ConditionObject[]): FixedDofs {
  if (conditions.some((each) => each.space.whole !== space))
    fail(
      wrongValue(
        'A boundary condition is on another space than the problem',
        'For a part of a mixed space `W`, use `W.sub(i)`.',
      ),
    );
  return merged(conditions.map((each) => each.fixed(context)));
}
