import { HIGHEST_GEOMETRIC_DEGREE, sameDomain } from '../../cells/domain';
import { badCoordinateElement, complexNumbers, severalMeshes } from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import { coordinateElement } from '../../elements/coordinateElement';
import { type Element, leavesOf } from '../../elements/element';
import { sameShape } from '../../forms/shape';
import { defineAll, type Definitions, type Given } from '../python/builtin';
import { Module } from '../python/module';
import type { Value } from '../python/protocol';
import { Sequence } from '../python/sequence';
import { Signature } from '../python/signature';
import { str } from '../python/text';
import { cellValueOf, inSpace, MeshValue, readDomain } from './cellValues';
import {
  chooseFamily,
  combination,
  elementOfFamily,
  finiteElement,
  shapedLike,
  tensorOf,
  vectorOf,
} from './elementConstructors';
import { broken, build, ElementValue, readElement, restricted, SpaceValue } from './elementValues';
import { readShape } from './operands';

const ELEMENT_OPTIONS = 'quad_scheme=None, variant=None';
const SPACE_TUPLE = Signature.parse('element(family, degree, value_shape=None, symmetry=None)');

/** Elements as classic UFL spells them, and the meshes and spaces of both spellings. */
export const SPACE_DEFINITIONS: Definitions = {
  [`FiniteElement(family, cell, degree, form_degree=None, ${ELEMENT_OPTIONS})`]: (given) =>
    new ElementValue(finiteElement(given)),
  [`VectorElement(family, cell=None, degree=None, dim=None, form_degree=None, ${ELEMENT_OPTIONS})`]: (
    given,
  ) => new ElementValue(vectorOf(given)),
  [`TensorElement(family, cell=None, degree=None, shape=None, symmetry=None, ${ELEMENT_OPTIONS})`]: (given) =>
    new ElementValue(tensorOf(given)),
  'EnrichedElement(*elements)': combination('enriched'),
  'NodalEnrichedElement(*elements)': combination('enriched'),
  'BrokenElement(element)': (given) => new ElementValue(broken(given.context, readElement(given, 'element'))),
  'RestrictedElement(element, restriction_domain)': (given) =>
    restriction(given, given.string('restriction_domain')),
  'FacetElement(element)': (given) => restriction(given, 'facet'),
  'InteriorElement(element)': (given) => restriction(given, 'interior'),
  'Cell(cell, geometric_dimension=None)': cell,
  'as_cell(cell)': (given) => cellValueOf(readDomain(given, 'cell')),
  'Mesh(domain)': mesh,
  'MixedFunctionSpace(*elements)': mixedSpace,
  'FunctionSpace(mesh, family, degree=None, variant=None)': (given) => new SpaceValue(elementOnMesh(given)),
  'VectorFunctionSpace(mesh, family, degree=None, dim=None)': (given) =>
    new SpaceValue(vectorOf(given, elementOnMesh(given))),
  'TensorFunctionSpace(mesh, family, degree=None, shape=None, symmetry=None)': (given) =>
    new SpaceValue(tensorOf(given, elementOnMesh(given))),
};

export const BASIX_UFL = new Module(
  'basix.ufl',
  new Map(
    defineAll({
      'element(family, cell, degree, lagrange_variant=None, dpc_variant=None, discontinuous=False, shape=None, symmetry=None, dtype=None)':
        (given) => withShape(given, finiteElement(given), 'shape'),
      'quadrature_element(cell, value_shape=(), scheme=None, degree=None, dtype=None)': (given) =>
        withShape(
          given,
          elementOfFamily(given, 'Quadrature', readDomain(given, 'cell'), given.integer('degree')),
          'value_shape',
        ),
      'real_element(cell, value_shape=())': (given) =>
        withShape(given, elementOfFamily(given, 'Real', readDomain(given, 'cell'), 0), 'value_shape'),
      'blocked_element(element, shape, symmetry=None)': (given) =>
        new ElementValue(shapedLike(given, readElement(given, 'element'), readShape(given, 'shape'))),
      'mixed_element(*elements)': combination('mixed'),
      'enriched_element(*elements)': combination('enriched'),
    }),
  ),
);

/** A vector family may be given the shape that it has anyway. */
function withShape(given: Given, element: Element, name: string): Value {
  if (given.has('dtype') && /complex/.test(str(given.context, given.value('dtype'))))
    fail(complexNumbers('This `dtype`'), given.spanOf('dtype'));
  const shape = given.has(name) ? readShape(given, name) : [];
  return new ElementValue(sameShape(shape, element.valueShape) ? element : shapedLike(given, element, shape));
}

/** One space on a mixed element, of which `extract_blocks` gives the blocks. */
function mixedSpace(given: Given): Value {
  const domains = given
    .spread('elements')
    .flatMap((space) => (space instanceof ElementValue ? [space.element.domain] : []));
  if (domains.some((domain) => !sameDomain(domain, domains[0])))
    fail(severalMeshes('A `MixedFunctionSpace` on different cells'));
  return new SpaceValue(combination('mixed')(given).element);
}

function restriction(given: Given, word: string): Value {
  return new ElementValue(
    restricted(given.context, readElement(given, 'element'), word, given.spanOf('restriction_domain')),
  );
}

function mesh(given: Given): Value {
  const coordinates = given.value('domain');
  if (typeof coordinates === 'string' && coordinates.includes('.')) {
    given.refuse(
      'domain',
      'a cell',
      'A form needs no mesh file: write `Mesh(triangle)`. The Solve panel opens Gmsh files.',
    );
  }
  const domain = readDomain(given, 'domain');
  if (!(coordinates instanceof ElementValue)) return new MeshValue(domain);
  const parts = leavesOf(coordinates.element).map((leaf) => leaf.element);
  const [{ degree }] = parts;
  const lagrange =
    degree >= 1 && degree <= HIGHEST_GEOMETRIC_DEGREE && coordinateElement({ ...domain, degree });
  if (
    !lagrange ||
    coordinates.element.valueShape.length > 1 ||
    parts.some(({ spec }) => JSON.stringify(spec) !== JSON.stringify(lagrange.spec))
  )
    fail(badCoordinateElement(HIGHEST_GEOMETRIC_DEGREE), given.spanOf('domain'));
  // A scalar element says nothing of the space, so there the cell does.
  const dimension = coordinates.element.kind === 'mixed' ? parts.length : domain.geometricDimension;
  return new MeshValue(inSpace(given, 'domain', { ...domain, degree }, dimension));
}

function cell(given: Given): Value {
  const domain = readDomain(given, 'cell');
  const name = 'geometric_dimension';
  return cellValueOf(given.has(name) ? inSpace(given, name, domain, given.integer(name)) : domain);
}

/** After the mesh come an element, or as in DOLFIN a family and a degree, or as in DOLFINx a tuple of these. */
function elementOnMesh(given: Given): Element {
  const [domain, second] = [readDomain(given, 'mesh'), given.value('family')];
  if (second instanceof ElementValue) {
    return second.element.cell === domain.cell
      ? build(given.context, second.element.spec, domain)
      : given.refuse('family', `an element on the ${domain.cell}, as the mesh is,`);
  }
  const from = second instanceof Sequence ? given.unpacked('family', SPACE_TUPLE) : given;
  const element = elementOfFamily(
    from,
    chooseFamily(from, from.string('family')),
    domain,
    from.integer('degree'),
  );
  return from.has('value_shape') ? shapedLike(from, element, readShape(from, 'value_shape')) : element;
}
