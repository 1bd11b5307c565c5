/** Legacy FEniCS, in the spellings of 2016 to 2019. */

import { ExprValue } from '../../language/dialects/symbolic';
import { binary } from '../../language/python/arithmetic';
import { MatrixObject, VectorObject } from '../model/algebra';
import { ConditionObject } from '../model/conditions';
import { MeshObject } from '../model/meshes';
import { SpaceObject } from '../model/spaces';
import { WITHOUT_INDICES } from '../model/ufl';
import { call, type Members, moduleOf, NOTHING, type Run } from '../python/objects';
import { COMMUNICATOR } from '../python/parallel';
import { type Library, scriptOf } from '../script';
import { ALGEBRA_NAMES, matrixAttributes, vectorAttributes } from './algebra';
import { CONDITION_NAMES, conditionAttributes } from './conditions';
import { eigenSolver } from './eigenSolver';
import { ENTITY_NAMES } from './entities';
import { EXPRESSION_NAMES } from './expressions';
import { expressionAttributes, FUNCTION_NAMES, spaceAttributes } from './functions';
import { MESH_NAMES, meshAttributes } from './meshes';
import { MSHR } from './mshr';
import { OUTPUT_NAMES } from './output';
import { globalSettings } from './parameters';
import { SOLVER_NAMES } from './solvers';
import { SUBDOMAIN_NAMES } from './subdomains';

const ofOneRank: Run = (given) => given.value('value');
const QUESTIONS =
  'petsc slepc linear_algebra_backend krylov_solver_method krylov_solver_preconditioner lu_solver_method';

const OTHER_NAMES: Members = {
  'SLEPcEigenSolver(A, B=None)': eigenSolver,
  'CellSize(mesh)': (given) =>
    binary(
      given.context,
      '*',
      2n,
      call(given.context, WITHOUT_INDICES.get('Circumradius') ?? null, given.value('mesh')),
    ),
  ...Object.fromEntries(QUESTIONS.split(' ').map((name) => [`has_${name}(name=None)`, () => true])),
  'has_hdf5()': () => false,
  'mpi_comm_world()': () => COMMUNICATOR,
  MPI: moduleOf('MPI', {
    comm_world: COMMUNICATOR,
    comm_self: COMMUNICATOR,
    'rank(comm)': () => 0n,
    'size(comm)': () => 1n,
    'barrier(comm)': NOTHING,
    ...Object.fromEntries(['sum', 'max', 'min'].map((name) => [`${name}(comm, value)`, ofOneRank])),
  }),
};

export const LEGACY: Library = {
  name: 'legacy FEniCS',

  attributesOf(context, owner) {
    if (owner instanceof ExprValue) return expressionAttributes(context, owner);
    if (owner instanceof MeshObject) return meshAttributes(context, owner);
    if (owner instanceof SpaceObject) return spaceAttributes(context, owner);
    if (owner instanceof VectorObject) return vectorAttributes(context, owner);
    if (owner instanceof MatrixObject) return matrixAttributes(context, owner);
    return owner instanceof ConditionObject ? conditionAttributes(context, owner) : undefined;
  },

  modules(context) {
    const { names } = moduleOf(
      '',
      WITHOUT_INDICES,
      ...[MESH_NAMES, ENTITY_NAMES, SUBDOMAIN_NAMES, FUNCTION_NAMES, EXPRESSION_NAMES, CONDITION_NAMES],
      ...[ALGEBRA_NAMES, SOLVER_NAMES, OUTPUT_NAMES, OTHER_NAMES],
      { parameters: scriptOf(context).state(globalSettings) },
    );
    return [moduleOf('dolfin', names), moduleOf('fenics', names), MSHR];
  },
};
