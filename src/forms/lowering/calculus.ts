import { isAffine, isManifold } from '../../cells/domain';
import { quadratureDerivative, restrictedTwice, traceDerivative } from '../../diagnostics/catalogue/lowering';
import { fail } from '../../diagnostics/diagnostic';
import { type Expr, type Operation, subexpressions } from '../expr';
import { QUANTITIES } from '../geometry';
import type { Side } from '../loweredForm';
import { derivation } from '../scalar/derivative';
import { tabulate } from '../shape';
import {
  type Algebra,
  basisOf,
  type Field,
  type Formula,
  isPiecewiseConstant,
  type Pass,
  type PointwiseUnknown,
  type Unknown,
} from './algebra';
import type { Labels } from './labels';

/** Moves derivatives in space, and restrictions, down to the unknowns. */
export class Calculus {
  private readonly derivatives: readonly Pass[];
  private readonly restrictions: readonly Pass[];

  constructor(
    private readonly algebra: Algebra,
    private readonly labels: Labels,
  ) {
    this.derivatives = tabulate(algebra.dimension, (axis) =>
      derivation(algebra, (unknown) => this.slopeOf(unknown, axis)),
    );
    this.restrictions = ([0, 1] as const).map((side) =>
      algebra.substitution((unknown, _, value) => this.sideOf(unknown, value, side)),
    );
  }

  /** Nothing varies along an axis that the cell lacks. */
  partial(value: Formula, axis: number): Formula {
    return this.derivatives[axis]?.(value) ?? this.algebra.zero;
  }

  restrict(value: Formula, side: Side): Formula {
    return this.restrictions[side](value);
  }

  /** Differentiates and restricts a value as a field has been, so that it can take the field's place. */
  inPlaceOf({ derivative, side }: Field, value: Formula): Formula {
    const result = derivative.reduce((sofar, axis) => this.partial(sofar, axis), value);
    return side === undefined ? result : this.restrict(result, side);
  }

  private slopeOf(unknown: Unknown, axis: number): Formula | undefined {
    const { algebra } = this;
    if (unknown.kind === 'variable') return undefined;
    if (unknown.kind === 'average') return algebra.zero;
    if (unknown.kind === 'field') {
      if (basisOf(unknown).livesOnFacets) fail(traceDerivative(this.labels.ofUnknown(unknown)));
      if (isPiecewiseConstant(unknown)) return undefined;
      if (basisOf(unknown).rule) fail(quadratureDerivative(this.labels.ofUnknown(unknown)));
    } else if (unknown.quantity === 'coordinate') {
      // On a manifold, the gradient of x is the projection onto the tangent space.
      if (!isManifold(algebra.domain)) return unknown.component === axis ? algebra.one : undefined;
    } else if (!QUANTITIES[unknown.quantity].isField || isAffine(algebra.domain)) return undefined;
    const derivative = [...unknown.derivative, axis];
    const commute = !isManifold(algebra.domain) || isAffine(algebra.domain);
    return algebra.unknown({ ...unknown, derivative: commute ? derivative.sort() : derivative });
  }

  private sideOf(unknown: PointwiseUnknown, value: Formula, side: Side): Formula {
    if (unknown.kind === 'variable') return this.algebra.unknown({ ...unknown, value });
    if (unknown.side !== undefined) fail(restrictedTwice(this.labels.ofUnknown(unknown)));
    return this.algebra.unknown({ ...unknown, side });
  }
}

const DERIVATIVES = new Set<Operation['kind']>([
  'grad',
  'nabla_grad',
  'div',
  'nabla_div',
  'curl',
  'curl_t',
  'partial',
]);

/** Whether an expression takes the derivative of a piecewise constant function, other than of a `Constant`. */
export function differentiatesSteps(expr: Expr, valuesOf: (expr: Expr) => readonly Formula[]): boolean {
  const isStep = (node: Formula): boolean =>
    node.kind === 'terminal' && node.terminal.kind === 'field' && isPiecewiseConstant(node.terminal);
  return subexpressions([expr]).some(
    ({ operation, operands: [operand] }) =>
      DERIVATIVES.has(operation.kind) && operand.varies && valuesOf(operand).every(isStep),
  );
}
