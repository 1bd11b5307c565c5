/** The modules of UFL and Basix that a `.ufl` file can import. */
import { defineAll, type Definitions } from '../python/builtin';
import { Module } from '../python/module';
import type { Value } from '../python/protocol';
import { MeshValue, readDomain } from './cellValues';
import { argumentsOfForm, coefficientsOfForm } from './formParts';
import { readForm } from './operands';
import { ExprValue } from './symbolic';
import { UFL_NAMES } from './uflNames';
import { BASIX_UFL } from './uflSpaces';

/** Each of these offers all of UFL's names, wherever a release of UFL keeps them. */
const SUBMODULES =
  'argument cell classes coefficient constant constantvalue finiteelement form formoperators functionspace geometry mathfunctions measure objects operators tensors'.split(
    ' ',
  );

/** Derivatives and indices are always written out here, so asking for that changes nothing. */
const ALGORITHMS: Definitions = {
  'expand_derivatives(F)': (given) => given.value('F'),
  'expand_indices(F)': (given) => given.value('F'),
  'extract_arguments(F)': (given) => argumentsOfForm(given.context, readForm(given, 'F')),
  'extract_coefficients(F)': (given) => coefficientsOfForm(given.context, readForm(given, 'F'), 'function'),
};

const DOMAIN: Definitions = {
  'as_domain(domain)': (given) => new MeshValue(readDomain(given, 'domain')),
  'extract_unique_domain(f)': (given) => {
    const value = given.value('f');
    const { domain } = value instanceof ExprValue ? value.expr : given.refuse('f', 'a function');
    return domain ? new MeshValue(domain) : null;
  },
};

const UFL_SUBMODULES = [
  ...SUBMODULES.map((name) => new Module(`ufl.${name}`, UFL_NAMES)),
  new Module('ufl.algorithms', new Map<string, Value>([...UFL_NAMES, ...defineAll(ALGORITHMS)])),
  new Module('ufl.domain', new Map<string, Value>([...UFL_NAMES, ...defineAll(DOMAIN)])),
];

const UFL = new Module('ufl', UFL_NAMES, UFL_SUBMODULES);

/** The members of Basix's enumerations are the strings that name the same things. */
function enumeration(name: string, members: string): [string, Value] {
  return [name, new Module(`basix.${name}`, new Map(members.split(' ').map((member) => [member, member])))];
}

const ENUMERATIONS = [
  enumeration('CellType', 'point interval triangle tetrahedron quadrilateral hexahedron prism pyramid'),
  enumeration('ElementFamily', 'P RT BDM N1E N2E CR bubble Regge HHJ Hermite serendipity DPC iso'),
  enumeration(
    'LagrangeVariant',
    'unset equispaced gll_warped gll_isaac gll_centroid chebyshev_warped chebyshev_isaac chebyshev_centroid gl_warped gl_isaac gl_centroid legendre bernstein',
  ),
  enumeration(
    'DPCVariant',
    'unset simplex_equispaced simplex_gll horizontal_equispaced horizontal_gll diagonal_equispaced diagonal_gll legendre',
  ),
];

const BASIX_SUBMODULES = [
  BASIX_UFL,
  new Module(
    'basix.cell',
    new Map<string, Value>([
      ...ENUMERATIONS,
      ...defineAll({ 'string_to_type(cell)': (given) => readDomain(given, 'cell').cell }),
    ]),
  ),
  new Module(
    'basix.finite_element',
    new Map<string, Value>([
      ...ENUMERATIONS,
      ...defineAll({ 'string_to_family(family, cell)': (given) => given.string('family') }),
    ]),
  ),
];

const BASIX = new Module(
  'basix',
  new Map<string, Value>([['ufl', BASIX_UFL], ...ENUMERATIONS]),
  BASIX_SUBMODULES,
);

/** By the name that imports each. `ufl_legacy` is the UFL of old DOLFIN. */
export const UFL_MODULES: ReadonlyMap<string, Module> = new Map([
  ...[UFL, ...UFL_SUBMODULES, BASIX, ...BASIX_SUBMODULES].map((module) => [module.name, module] as const),
  ...[UFL, ...UFL_SUBMODULES].map((module) => [module.name.replace('ufl', 'ufl_legacy'), module] as const),
]);
