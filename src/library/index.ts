/** The package's entry point. All that is exported here is documented in docs/library.md, and stays. */
export { CompileError, type Diagnostic, type Dialect, type Span } from '../diagnostics/diagnostic';
export type { RunOptions, RunReport } from '../runtime/evaluator';
export type { BatchInput, TensorInput } from '../runtime/jit/inputs';
export type { JitDofMap } from '../runtime/jit/jitDofMap';
export type { JitElement } from '../runtime/jit/jitElement';
export type { JitForm } from '../runtime/jit/jitForm';
export {
  compile,
  type CompileInput,
  type CompileResult,
  type FormData,
  type IntegralRepresentation,
  type OutputFile,
} from './compile';
export {
  FiniteElement,
  MixedElement,
  QuadratureElement,
  VectorElement,
  VectorQuadratureElement,
} from './elements';
export { jit, type JitOptions } from './jit';
export {
  add,
  avg,
  component,
  cross,
  curl,
  D,
  div,
  divide,
  dot,
  grad,
  jump,
  lhs,
  mean,
  modulus,
  mult,
  multiply,
  outer,
  power,
  Projection,
  restrict,
  rhs,
  skew,
  sqrt,
  subtract,
  trace,
  transp,
  vec,
} from './operators';
export { FFC_OPTIONS, type Options } from './options';
export { runScript, type ScriptOptions, type ScriptResult } from './script';
export {
  BasisFunction,
  Coefficient,
  Constant,
  dS,
  ds,
  dx,
  FacetNormal,
  Identity,
  Index,
  Integral,
  MeshSize,
  split,
  TestFunction,
  TrialFunction,
  VectorConstant,
} from './terminals';
export type { Cell, Expression, Form, Measure, Operand } from './values';
