/** Firedrake. */

import type { Given } from '../../language/python/builtin';
import { PYTHON_NAMES } from '../../language/python/builtins';
import type { Value } from '../../language/python/protocol';
import { ConstantObject, FunctionObject } from '../model/coefficients';
import { ConditionObject } from '../model/conditions';
import { assignInto } from '../model/interpolate';
import { MeshObject } from '../model/meshes';
import { SpaceObject } from '../model/spaces';
import { WITHOUT_INDICES } from '../model/ufl';
import { Series } from '../output/files';
import { DRAWING, option } from '../output/matplotlib';
import { plotValue } from '../output/plots';
import { readNumber } from '../python/arrays';
import { doing, type Members, moduleOf, objectOf, refuse } from '../python/objects';
import { COMMUNICATOR } from '../python/parallel';
import type { Library } from '../script';
import {
  conditionAttributes,
  constantAttributes,
  FUNCTION_NAMES,
  functionAttributes,
  spaceAttributes,
} from './functions';
import { MESH_NAMES, meshAttributes } from './meshes';
import { SOLVER_NAMES } from './solvers';

function file(made: Given): Value {
  const series = new Series(made, 'filename');
  let count = 0;
  return objectOf('a file', {
    'write(*functions, time=None)': doing((given) => {
      const time = readNumber(given, 'time', count++);
      for (const each of given.items('functions')) series.write(given.context, each, time);
    }),
  });
}

const FILE_NAMES: Members = {
  'VTKFile(filename, project_output=False)': file,
  'File(filename, project_output=False)': file,
};

const PLOT_NAMES: Members = Object.fromEntries(
  'plot triplot tripcolor tricontour tricontourf trisurf quiver streamplot'
    .split(' ')
    .map((name) => [
      `${name}(object, *more, **options)`,
      (given: Given) => (
        plotValue(given.context, given.value('object'), { label: option(given, 'label') }),
        DRAWING
      ),
    ]),
);

const OUTPUT = moduleOf('firedrake.output', FILE_NAMES);
const PETSC = moduleOf('firedrake.petsc', {
  PETSc: moduleOf('PETSc', { Sys: moduleOf('Sys', { Print: PYTHON_NAMES.get('print') ?? null }) }),
});
const PYPLOT = moduleOf('firedrake.pyplot', PLOT_NAMES);
const ROOT = moduleOf(
  'firedrake',
  WITHOUT_INDICES,
  PETSC.names,
  MESH_NAMES,
  FUNCTION_NAMES,
  SOLVER_NAMES,
  FILE_NAMES,
  PLOT_NAMES,
  {
    CellSize: WITHOUT_INDICES.get('CellDiameter') ?? null,
    COMM_WORLD: COMMUNICATOR,
    output: OUTPUT,
    pyplot: PYPLOT,
  },
);

export const FIREDRAKE: Library = {
  name: 'Firedrake',

  overwrite(context, owner, result) {
    if (!(owner instanceof FunctionObject)) refuse('Changing a constant in place', 'Use `assign`.');
    assignInto(context, owner, result);
    return true;
  },

  attributesOf(context, owner) {
    if (owner instanceof FunctionObject) return functionAttributes(context, owner);
    if (owner instanceof ConstantObject) return constantAttributes(context, owner);
    if (owner instanceof MeshObject) return meshAttributes(context, owner);
    if (owner instanceof SpaceObject) return spaceAttributes(context, owner);
    return owner instanceof ConditionObject ? conditionAttributes(context, owner) : undefined;
  },

  modules: () => [
    ROOT,
    OUTPUT,
    PETSC,
    PYPLOT,
    moduleOf('firedrake.__future__', { interpolate: ROOT.names.get('interpolate') ?? null }),
  ],
};
