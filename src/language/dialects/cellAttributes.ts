import type { Domain } from '../../cells/domain';
import { cellDimension } from '../../cells/referenceCell';
import type { GeometricQuantity } from '../../forms/loweredForm';
import { geometry } from '../../forms/operators';
import { Builtin, type Given } from '../python/builtin';
import { attributesOf } from '../python/methods';
import type { PyObject, Value } from '../python/protocol';
import { cellValueOf } from './cellValues';
import { siteOf } from './session';
import { wrap } from './symbolic';

function quantity(name: GeometricQuantity): (domain: Domain, given: Given) => Value {
  return (domain, given) => wrap(geometry(siteOf(given.context), name, domain));
}

/** DOLFINx writes `mesh.geometry.dim`, and DOLFIN `mesh.geometry().dim()`. */
function meshPart(domain: Domain, given: Given): Value {
  const dimension =
    given.signature.name === 'geometry' ? BigInt(domain.geometricDimension) : dimensionOf(domain);
  const part = (dim: Value): PyObject => ({
    noun: 'a part of a mesh',
    repr: () => given.signature.name,
    attributes: () =>
      new Map([
        ['dim', (): Value => dim],
        ['cell_name', (): Value => new Builtin('cell_name()', () => domain.cell)],
      ]),
    call: () => part(new Builtin('dim()', () => dimension)),
  });
  return part(dimension);
}

function dimensionOf({ cell }: Domain): Value {
  return BigInt(cellDimension(cell));
}

/** A cell may stand where a mesh would, so the two answer alike. The last five are early UFL's. */
export const cellAttributes = attributesOf<Domain>({
  'geometric_dimension()': (domain) => BigInt(domain.geometricDimension),
  'topological_dimension()': dimensionOf,
  'ufl_cell()': cellValueOf,
  'basix_cell()': ({ cell }) => cell,
  'cellname()': ({ cell }) => cell,
  geometry: meshPart,
  topology: meshPart,
  d: (domain) => BigInt(domain.geometricDimension),
  x: quantity('coordinate'),
  n: quantity('facet normal'),
  volume: quantity('cell volume'),
  circumradius: quantity('circumradius'),
});
