/** Every operator of both dialects. Each takes its `Site` first, whose dialect settles what it means. */
export { elementOf, POINTWISE_FUNCTIONS } from '../expr';
export { freeIndex } from '../indices';
export { measure, refineMeasure } from '../measure';
export { geometricDimension, isExpr, isForm, isIndex, isMeasure, toExpr, zero } from '../operand';
export { add, type Arithmetic, divide, multiply, negate, power, subtract } from './arithmetic';
export * from './calculus';
export * from './facets';
export { requireForm } from './formArithmetic';
export * from './formOperators';
export * from './functions';
export * from './indexing';
export * from './matrices';
export * from './naming';
export { contract, cross, dot, elemMult, inner, mult, outer } from './products';
export {
  argument,
  basisFunction,
  coefficient,
  constant,
  facetNormal,
  geometry,
  identity,
  meshSize,
  split,
  testFunction,
  trialFunction,
} from './terminals';
