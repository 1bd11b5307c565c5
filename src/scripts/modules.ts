/** What `import` finds. */

import { UFL_MODULES } from '../language/dialects/uflModules';
import { MATH } from '../language/modules/math';
import type { Names, PyObject } from '../language/python/protocol';
import { DOLFINX } from './dolfinx';
import { FIREDRAKE } from './firedrake';
import { LEGACY } from './legacy';
import { SCRIPT_UFL } from './model/ufl';
import { MATPLOTLIB_MODULES } from './output/matplotlib';
import { NUMPY_MODULES } from './python/numpy';
import { Inert, moduleOf } from './python/objects';
import { MPI_MODULES } from './python/parallel';
import { PETSC_MODULES } from './dolfinx/petsc4py';
import { RANDOM } from './python/random';
import { STANDARD_MODULES } from './python/standardModules';
import type { Library } from './script';

export type Importable = PyObject & { readonly names: Names };

const LIBRARIES = new Map([
  ['fenics', LEGACY],
  ['dolfin', LEGACY],
  ['mshr', LEGACY],
  ['dolfinx', DOLFINX],
  ['firedrake', FIREDRAKE],
]);

const COMMON = new Map<string, Importable>(
  [
    MATH,
    RANDOM,
    ...[...UFL_MODULES].map(([name, module]) =>
      name.startsWith('ufl') ? moduleOf(name, SCRIPT_UFL) : module,
    ),
    ...[NUMPY_MODULES, MATPLOTLIB_MODULES, MPI_MODULES, PETSC_MODULES, STANDARD_MODULES].flat(),
  ].map((module) => [module.name, module]),
);

const ONLY_DRAW = ['matplotlib', 'mpl_toolkits', 'pyvista', 'logging', 'warnings'];

export const IMPORTABLE = [
  ...LIBRARIES.keys(),
  'ufl',
  'basix',
  'numpy',
  'matplotlib',
  'mpi4py',
  'math',
  'time',
];

export function libraryOf(name: string): Library | undefined {
  return LIBRARIES.get(name.split('.')[0]);
}

/** A module that belongs to none of the three libraries. */
export function commonModule(name: string): Importable | undefined {
  const [root] = name.split('.');
  return COMMON.get(name) ?? (ONLY_DRAW.includes(root) ? new Inert(`\`${name}\``) : undefined);
}
