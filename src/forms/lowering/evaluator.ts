import { flatten, sizeOf, unflatten } from '../../common/shape';
import { divisionByZero, notFinite } from '../../diagnostics/catalogue/forms';
import * as problems from '../../diagnostics/catalogue/lowering';
import { fail } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { leafOfComponent } from '../../elements/element';
import { describe } from '../describe';
import { type Expr, inputsOf, type Relation, type Transform, unnamed } from '../expr';
import type { Index, Subscript } from '../indices';
import type { IntegralKind, NodalOperator, Side } from '../loweredForm';
import { hasFiniteFactor } from '../scalar/graph';
import { tabulate } from '../shape';
import { atSite } from '../site';
import { memoisedPass } from '../traversal';
import type { Algebra, Formula, Pass } from './algebra';
import type { Calculus } from './calculus';
import type { Expansions } from './expansions';
import type { Linearity } from './linearity';
import { overIndices } from './summation';
import { type Components, differential, matrixFunction, matrixOf, productOf } from './tensorRules';
import { diffPasses, transformPass } from './transforms';

/** What all the integrals of one form share while it is lowered. */
export interface Workspace {
  readonly algebra: Algebra;
  readonly calculus: Calculus;
  readonly expansions: Expansions;
  readonly linearity: Linearity;
}

/** Writes expressions out in scalars, for one kind of integral: what `jump` and `avg` mean depends on it. */
export class Evaluator {
  readonly valuesOf = memoisedPass<Expr, Components>(inputsOf, (expr, operands) =>
    this.evaluate(expr, operands),
  );
  /** Kept, so that terms under one form operator or `diff` share its work. */
  private readonly passes = new Map<Transform | Expr, readonly Pass[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly kind: IntegralKind,
  ) {}

  private evaluate(expr: Expr, operands: readonly Components[]): Components {
    if (expr.operation.kind === 'named' || expr.operation.kind === 'applied') return operands[0];
    const { algebra } = this.workspace;
    return atSite(expr.site, () => {
      const values = overIndices(algebra, expr, operands, (at, valueOf) => this.rule(expr, at, valueOf));
      algebra.budget.spend(values.length);
      return values.every(hasFiniteFactor) ? values : fail(notFinite());
    });
  }

  private rule(expr: Expr, operands: readonly Components[], valueOf: (index: Index) => number): Components {
    const { algebra, calculus, expansions } = this.workspace;
    const { operation, shape } = expr;
    const [a, b, c] = operands;
    switch (operation.kind) {
      case 'number':
        return tabulate(sizeOf(shape), () => algebra.number(operation.value));
      case 'identity':
        return matrixOf(shape[0], shape[1], (i, j) => (i === j ? algebra.one : algebra.zero));
      case 'function': {
        const { declaration } = operation;
        return tabulate(sizeOf(shape), (component) =>
          algebra.unknown({ kind: 'field', declaration, steps: [], component, derivative: [] }),
        );
      }
      case 'geometry':
        return tabulate(sizeOf(shape), (component) =>
          algebra.unknown({ ...operation, component, derivative: [] }),
        );
      case 'variable':
        return a.map((value, component) =>
          algebra.unknown({ kind: 'variable', variable: expr, component, value }),
        );
      case 'part':
        return a.slice(operation.offset, operation.offset + sizeOf(shape));
      case 'named':
      case 'applied':
      case 'as_tensor':
        return a;
      case 'list':
        return operands.flat();
      case 'indexed':
        return select(expr, a, operation.subscripts, valueOf);
      case 'add':
      case 'subtract':
        return a.map((value, k) => algebra[operation.kind === 'add' ? 'add' : 'subtract'](value, b[k]));
      case 'negate':
        return a.map((value) => algebra.negate(value));
      case 'divide':
        return this.quotient(expr, a, b[0], operation.isNodal);
      case 'power':
        return [this.power(expr, a[0], b[0], operation.isPolynomial)];
      case 'multiply':
      case 'contract':
      case 'inner':
      case 'outer':
      case 'cross':
      case 'elem_mult':
        return productOf(algebra, operation.kind, a, b, expr.operands[1].shape[0]);
      case 'grad':
      case 'nabla_grad':
      case 'div':
      case 'nabla_div':
      case 'curl':
      case 'curl_t':
        return differential(algebra, calculus, operation.kind, a, sizeOf(shape));
      case 'partial': {
        const { axis } = operation;
        return a.map((value) => calculus.partial(value, typeof axis === 'number' ? axis : valueOf(axis)));
      }
      case 'diff': {
        const passes = this.kept(unnamed(expr.operands[1]), () =>
          diffPasses(algebra, expr.operands[1], b.length),
        );
        return matrixOf(a.length, b.length, (i, j) => passes[j](a[i]));
      }
      case 'pointwise':
        return a.map((value) => algebra.call(operation.name, value));
      case 'atan2':
        return [algebra.call('atan2', a[0], b[0])];
      case 'bessel':
        return [algebra.call(operation.name, algebra.number(operation.order), a[0])];
      case 'cell_avg':
      case 'facet_avg':
        return a.map((value) => algebra.average(operation.kind === 'cell_avg' ? 'cell' : 'facet', value));
      case 'nodal':
        return a.map((value) => this.nodal(operation.operator, value, expr));
      case 'projection':
        return a.map((value, k) =>
          expansions.project(leafOfComponent(operation.element, k).element, value, expr),
        );
      case 'compare':
        return [comparison(algebra, operation.relation, a[0], b[0])];
      case 'min_value':
      case 'And':
        return [algebra.call('min', a[0], b[0])];
      case 'max_value':
      case 'Or':
        return [algebra.call('max', a[0], b[0])];
      case 'Not':
        return [algebra.subtract(algebra.one, a[0])];
      case 'conditional':
        return b.map((value, k) => algebra.call('select', a[0], value, c[k]));
      case 'restricted':
        return this.onSide(expr, a, operation.side);
      case 'jump':
      case 'avg': {
        const values = b ? this.timesNormal(expr, a, b) : a;
        return operation.extendsToBoundary && this.kind === 'exterior facet'
          ? values
          : this.acrossFacet(expr, values);
      }
      case 'transformed':
        return this.transformed(expr, operation.transform, operands);
      default:
        return matrixFunction(algebra, operation.kind, a, expr.operands[0].shape, shape.length);
    }
  }

  private quotient(expr: Expr, dividend: Components, divisor: Formula, isNodal = false): Components {
    const { algebra } = this.workspace;
    if (divisor === algebra.zero) fail(divisionByZero(describe(expr.operands[1])));
    if (!isNodal || divisor.kind === 'number') {
      return dividend.map((value) => algebra.divide(value, divisor));
    }
    const inverse = this.nodal('inverse', divisor, expr);
    return dividend.map((value) => algebra.multiply(value, inverse));
  }

  private nodal(operator: NodalOperator, value: Formula, expr: Expr): Formula {
    const { algebra, expansions, linearity } = this.workspace;
    linearity.checkGiven(value, expr);
    return value === algebra.zero ? value : expansions.nodal(operator, value, expr);
  }

  private power(expr: Expr, base: Formula, exponent: Formula, isPolynomial = false): Formula {
    const { algebra, expansions } = this.workspace;
    const isProduct = exponent.kind === 'number' && Number.isInteger(exponent.value) && exponent.value >= 0;
    if (isPolynomial && !isProduct && ![base, exponent].every(expansions.isConstant)) {
      fail(problems.powerNotWhole(describe(expr)));
    }
    return algebra.power(base, exponent);
  }

  private onSide(expr: Expr, values: Components, side: Side): Components {
    if (this.kind !== 'interior facet')
      fail(problems.restrictedOutside(describe(expr), MEASURE_NAMES[this.kind]));
    return values.map((value) => this.workspace.calculus.restrict(value, side));
  }

  private timesNormal(expr: Expr, value: Components, normal: Components): Components {
    const kind = expr.operands[0].shape.length === 0 ? 'multiply' : 'contract';
    return productOf(this.workspace.algebra, kind, value, normal, normal.length);
  }

  private acrossFacet(expr: Expr, values: Components): Components {
    const { algebra } = this.workspace;
    const minus = this.onSide(expr, values, 1);
    return this.onSide(expr, values, 0).map((plus, k) => {
      if (expr.operation.kind === 'avg') return algebra.scale(0.5, algebra.add(plus, minus[k]));
      return expr.operands.length === 2 ? algebra.add(plus, minus[k]) : algebra.subtract(plus, minus[k]);
    });
  }

  private transformed(expr: Expr, transform: Transform, [values, ...own]: readonly Components[]): Components {
    const { algebra, calculus, linearity } = this.workspace;
    if (transform.kind === 'lhs' || transform.kind === 'rhs')
      linearity.checkAffine(expr.operands[0], this.valuesOf);
    const [pass] = this.kept(transform, () => [transformPass(algebra, calculus, transform, own)]);
    return values.map(pass);
  }

  private kept(key: Transform | Expr, make: () => readonly Pass[]): readonly Pass[] {
    const passes = this.passes.get(key) ?? make();
    this.passes.set(key, passes);
    return passes;
  }
}

function select(
  expr: Expr,
  tensor: Components,
  subscripts: readonly Subscript[],
  valueOf: (index: Index) => number,
): Components {
  const { shape } = expr.operands[0];
  return tabulate(sizeOf(expr.shape), (component) => {
    const kept = unflatten(component, expr.shape);
    let next = 0;
    const position = shape.map((_, axis) => {
      const subscript = subscripts[axis] ?? ':';
      return subscript === ':'
        ? kept[next++]
        : typeof subscript === 'number'
          ? subscript
          : valueOf(subscript);
    });
    return tensor[flatten(position, shape)];
  });
}

function comparison(algebra: Algebra, relation: Relation, a: Formula, b: Formula): Formula {
  if (relation === 'eq') return algebra.call('equal', a, b);
  if (relation === 'ne') return algebra.subtract(algebra.one, algebra.call('equal', a, b));
  const name = relation === 'lt' || relation === 'gt' ? 'less' : 'lessOrEqual';
  return relation === 'lt' || relation === 'le' ? algebra.call(name, a, b) : algebra.call(name, b, a);
}
