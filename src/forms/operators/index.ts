/** Every operator. Each takes its `Site` first. A dialect chooses among them, and gives them their names. */
export { elementOf, POINTWISE_FUNCTIONS } from '../expr';
export { freeIndex } from '../indices';
export { measure, refineMeasure } from '../measure';
export {
  type Arithmetic,
  geometricDimension,
  isExpr,
  isForm,
  isIndex,
  isMeasure,
  isOperand,
  toExpr,
  zero,
} from '../operand';
export { add, divide, multiply, negate, power, subtract } from './arithmetic';
export * from './blocks';
export * from './calculus';
export * from './facets';
export { requireForm } from './formArithmetic';
export * from './formOperators';
export * from './functions';
export * from './indexing';
export * from './matrices';
export * from './naming';
export { contract, cross, elemMult, inner, lenientInner, mult, outer } from './products';
export { argument, coefficient, geometry, identity, piecewiseConstant, split } from './terminals';
