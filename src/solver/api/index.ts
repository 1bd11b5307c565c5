/**
 * The solver as a toolbox: meshes, spaces, functions, conditions, assembly and solves. Every call is synchronous, runs
 * on the CPU in double precision, and knows nothing of Python or of a panel. Bad input throws a `CompileError`.
 *
 * What is costly is kept: kernels by their signature, numberings and patterns by their spaces, and factors by the
 * entries of their matrix. So a caller may simply repeat its calls in a loop.
 */

export type { Mesh } from '../mesh/mesh';
export type { MeshField } from '../spaces/interpolate';
export type { SparseMatrix } from '../sparse/sparseMatrix';
export { DiscreteForm } from './assembly';
export { bisect } from './bisect';
export { boxMesh, type Diagonal } from './boxMesh';
export { type FixedDofs, fixRows, fixSymmetrically, fixValues, lift, merged } from './conditions';
export { eigenpairs, type Eigenpair } from './eigenpairs';
export { boundaryMarks, entitiesInside, verticesOfEntities } from './entities';
export { FeFunction, pointLoad } from './feFunction';
export { dofPoints, interpolateAt } from './interpolation';
export { combined, DirectSolver } from './linearSystems';
export { cellsAt } from './locate';
export { movesOf, nodesMoved } from './movingNodes';
export { newton, type NewtonOptions, type NewtonResult } from './newton';
export { type Periodicity, periodicity } from './periodicity';
export { pointwiseField } from './pointwise';
export { type Placement, Space } from './space';
