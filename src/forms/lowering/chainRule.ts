import type { ScalarFunction } from '../scalar/scalar';
import type { Algebra, Pass, Unknown, Value } from './algebra';

/**
 * Any first derivative, given that of each unknown. Where `ofUnknown` gives nothing, a variable has the
 * derivative of its value and anything else is constant.
 */
export function derivation(algebra: Algebra, ofUnknown: (unknown: Unknown) => Value | undefined): Pass {
  const { zero } = algebra;
  return algebra.pass((node, slopes) => {
    if (node.kind === 'terminal') return ofUnknown(node.terminal) ?? slopes[0] ?? zero;
    if (node.kind === 'number' || slopes.every((slope) => slope === zero)) return zero;
    if (node.kind === 'call') return derivativeOfCall(algebra, node.name, node, slopes);
    const [[a, b], [da, db]] = [node.operands, slopes];
    if (node.kind === 'add') return algebra.add(da, db);
    if (node.kind === 'multiply') return algebra.add(algebra.multiply(da, b), algebra.multiply(a, db));
    // In this shape second derivatives are polynomials in 1/b, so that the graph sees their symmetry.
    return algebra.divide(algebra.subtract(da, algebra.multiply(node, db)), b);
  });
}

function derivativeOfCall(algebra: Algebra, name: ScalarFunction, f: Value, slopes: readonly Value[]): Value {
  const { zero, one } = algebra;
  const [[a, b], [da, db, dc]] = [f.operands, slopes];
  const times = (factor: Value): Value => algebra.multiply(factor, da);
  const square = (x: Value): Value => algebra.multiply(x, x);
  switch (name) {
    case 'abs':
      return times(algebra.call('sign', a));
    case 'sqrt':
      return algebra.divide(da, algebra.scale(2, f));
    case 'exp':
      return times(f);
    case 'ln':
      return algebra.divide(da, a);
    case 'sin':
      return times(algebra.call('cos', a));
    case 'cos':
      return times(algebra.negate(algebra.call('sin', a)));
    case 'tan':
      return times(algebra.add(one, square(f)));
    case 'sinh':
      return times(algebra.call('cosh', a));
    case 'cosh':
      return times(algebra.call('sinh', a));
    case 'tanh':
      return times(algebra.subtract(one, square(f)));
    case 'asin':
    case 'acos': {
      const root = algebra.call('sqrt', algebra.subtract(one, square(a)));
      return algebra.divide(name === 'asin' ? da : algebra.negate(da), root);
    }
    case 'atan':
      return algebra.divide(da, algebra.add(one, square(a)));
    case 'pow': {
      const byBase = times(algebra.multiply(b, algebra.power(a, algebra.subtract(b, one))));
      return db === zero ? byBase : algebra.add(byBase, algebra.product([f, algebra.call('ln', a), db]));
    }
    case 'min':
      return algebra.call('select', algebra.call('less', a, b), da, db);
    case 'max':
      return algebra.call('select', algebra.call('less', b, a), da, db);
    case 'select':
      return algebra.call('select', a, db, dc);
    case 'sign':
    case 'less':
    case 'lessOrEqual':
    case 'equal':
      return zero;
  }
}
