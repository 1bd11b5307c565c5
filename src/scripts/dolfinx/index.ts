/** DOLFINx 0.9 and 0.10. */

import type { Given } from '../../language/python/builtin';
import type { PyObject, Value } from '../../language/python/protocol';
import { Sequence, tuple } from '../../language/python/sequence';
import { MatrixObject, VectorObject } from '../model/algebra';
import { ConstantObject, FunctionObject } from '../model/coefficients';
import { MeshObject } from '../model/meshes';
import { SpaceObject } from '../model/spaces';
import { Series } from '../output/files';
import { readNumber } from '../python/arrays';
import { FLOAT64 } from '../python/numpy';
import {
  doing,
  enumeration,
  Inert,
  inert,
  moduleOf,
  NOTHING,
  objectOf,
  openable,
  refuse,
} from '../python/objects';
import type { Library } from '../script';
import { ASSEMBLY_NAMES, FORM_NAMES } from './assembly';
import { CONDITION_NAMES } from './conditions';
import {
  constantAttributes,
  FUNCTION_NAMES,
  functionAttributes,
  nodePoints,
  setAttribute,
  spaceAttributes,
} from './functions';
import { GEOMETRY, MESH, meshAttributes, meshWithTags } from './meshes';
import { matrixAttributes, vectorAttributes } from './petsc4py';
import { NEWTON_NAMES, PROBLEM_NAMES } from './problems';

function file(made: Given): Value {
  if (made.value('mode') === 'r')
    refuse('Reading this format', 'Meshes are read from Gmsh files, with `read_from_msh`.');
  const series = new Series(made, 'filename');
  const write = (given: Given, values: Value): void => {
    for (const value of values instanceof Sequence ? values.items : [values])
      series.write(given.context, value, readNumber(given, 't', 0));
  };
  const self: PyObject = objectOf('a file', {
    ...openable(() => self),
    // Each file of a function holds the mesh too.
    'write_mesh(mesh)': NOTHING,
    'write_function(u, t=0.0)': doing((given) => write(given, given.value('u'))),
    'write_meshtags(u, geometry=None)': doing((given) => write(given, given.value('u'))),
    'write(t)': doing((given) => write(given, made.value('output'))),
  });
  return self;
}

const READ_FROM_MSH = 'read_from_msh(filename, comm, rank=0, gdim=3)';

const meshData = (given: Given): Value => {
  const [mesh, cellTags, facetTags] = meshWithTags(given);
  return objectOf('the data of a mesh', { mesh, cell_tags: cellTags, facet_tags: facetTags });
};

const GMSHIO = moduleOf('dolfinx.io.gmshio', { [READ_FROM_MSH]: (given) => tuple(meshWithTags(given)) });
const GMSH = moduleOf('dolfinx.io.gmsh', { [READ_FROM_MSH]: meshData });
const IO = moduleOf('dolfinx.io', {
  gmshio: GMSHIO,
  gmsh: GMSH,
  'XDMFFile(comm, filename, mode, encoding=None)': file,
  'VTKFile(comm, filename, mode)': file,
  'VTXWriter(comm, filename, output, engine=None)': file,
});

const FEM_PETSC = moduleOf('dolfinx.fem.petsc', ASSEMBLY_NAMES, PROBLEM_NAMES);
const FEM = moduleOf('dolfinx.fem', FUNCTION_NAMES, CONDITION_NAMES, FORM_NAMES, ASSEMBLY_NAMES, {
  petsc: FEM_PETSC,
});
const NLS_PETSC = moduleOf('dolfinx.nls.petsc', NEWTON_NAMES);
const NLS = moduleOf('dolfinx.nls', { petsc: NLS_PETSC });
const LOG = moduleOf('dolfinx.log', inert("DOLFINx's log", 'set_log_level log'), {
  LogLevel: enumeration('LogLevel', 'DEBUG INFO WARNING ERROR OFF'),
});

/** The cells are for pyvista alone, but scripts shape their arrays by the points. */
function vtkMesh(given: Given): Value {
  const [owner, cells] = [given.value('msh'), new Inert('`pyvista`')];
  const points = owner instanceof SpaceObject ? nodePoints(given.context, owner) : cells;
  return tuple([cells, cells, points]);
}

const PLOT = moduleOf('dolfinx.plot', { 'vtk_mesh(msh, dim=None, entities=None)': vtkMesh });

const ROOT = moduleOf('dolfinx', {
  ...{ mesh: MESH, fem: FEM, nls: NLS, io: IO, geometry: GEOMETRY, log: LOG, plot: PLOT },
  default_scalar_type: FLOAT64,
  default_real_type: FLOAT64,
  has_petsc: true,
});

export const DOLFINX: Library = {
  name: 'DOLFINx',
  setAttribute,

  attributesOf(context, owner) {
    if (owner instanceof FunctionObject) return functionAttributes(context, owner);
    if (owner instanceof ConstantObject) return constantAttributes(context, owner);
    if (owner instanceof MeshObject) return meshAttributes(context, owner);
    if (owner instanceof SpaceObject) return spaceAttributes(context, owner);
    if (owner instanceof VectorObject) return vectorAttributes(context, owner);
    return owner instanceof MatrixObject ? matrixAttributes(context, owner) : undefined;
  },

  modules: () => [ROOT, MESH, FEM, FEM_PETSC, NLS, NLS_PETSC, IO, GMSHIO, GMSH, GEOMETRY, LOG, PLOT],
};
