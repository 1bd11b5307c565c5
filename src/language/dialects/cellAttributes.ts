import type { Domain } from '../../cells/domain';
import { isSimplex } from '../../cells/polytope';
import { cellDimension, referenceCell } from '../../cells/referenceCell';
import { coordinateElement } from '../../elements/coordinateElement';
import type { GeometricQuantity } from '../../forms/geometry';
import { geometry } from '../../forms/operators';
import type { Given } from '../python/builtin';
import { attributesOf } from '../python/methods';
import type { PyObject, Value } from '../python/protocol';
import { cellValueOf } from './cellValues';
import { repeated } from './elementConstructors';
import { build, ElementValue } from './elementValues';
import { siteOf } from './session';
import { wrap } from './symbolic';

function quantity(name: GeometricQuantity): (domain: Domain, given: Given) => Value {
  return (domain, given) => wrap(geometry(siteOf(given.context), name, domain));
}

/** DOLFINx writes `mesh.geometry.dim`, and DOLFIN `mesh.geometry().dim()`. */
function meshPart(domain: Domain, given: Given): Value {
  const dimension =
    given.signature.name === 'geometry' ? BigInt(domain.geometricDimension) : dimensionOf(domain);
  const part: PyObject = {
    noun: 'a part of a mesh',
    repr: () => given.signature.name,
    attributes: () =>
      new Map<string, () => Value>([
        ['dim', () => dimension],
        ['cell_name', () => domain.cell],
        ['cell_type', () => domain.cell],
      ]),
    call: () => part,
  };
  return part;
}

function dimensionOf({ cell }: Domain): Value {
  return BigInt(cellDimension(cell));
}

/** A cell may stand where a mesh would, so the two answer alike. The last five are early UFL's. */
export const cellAttributes = attributesOf<Domain>({
  geometric_dimension: (domain) => BigInt(domain.geometricDimension),
  topological_dimension: dimensionOf,
  'ufl_cell()': cellValueOf,
  'basix_cell()': ({ cell }) => cell,
  cellname: ({ cell }) => cell,
  num_vertices: ({ cell }) => BigInt(referenceCell(cell).vertices.length),
  num_edges: ({ cell }) => BigInt(referenceCell(cell).entities[1].length),
  num_facets: ({ cell }) => BigInt(referenceCell(cell).facets.length),
  is_simplex: ({ cell }) => isSimplex(cell),
  'ufl_coordinate_element()': (domain, { context }) =>
    new ElementValue(
      repeated(context, build(context, coordinateElement(domain).spec, domain), [domain.geometricDimension]),
    ),
  geometry: meshPart,
  topology: meshPart,
  d: (domain) => BigInt(domain.geometricDimension),
  x: quantity('coordinate'),
  n: quantity('facet normal'),
  volume: quantity('cell volume'),
  circumradius: quantity('circumradius'),
});
