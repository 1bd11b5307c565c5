import { type Domain, domainName, HIGHEST_GEOMETRIC_DIMENSION, plainDomain } from '../../cells/domain';
import { CELL_NAMES, cellDimension } from '../../cells/referenceCell';
import { badGeometricDimension } from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import type { GeometricQuantity } from '../../forms/loweredForm';
import { geometry } from '../../forms/operators';
import { Builtin, type Given } from '../python/builtin';
import type { Context } from '../python/context';
import { attributesOf } from '../python/methods';
import type { Attributes, PyObject, Value } from '../python/value';
import { ElementValue } from './elementValues';
import { dialectOf, siteOf } from './operands';
import { wrap } from './symbolic';
import { chooseWord } from './words';

// Cells and meshes, as objects of Python. To a compiler, a mesh is its domain: a kind of cell, and how that is mapped.

export class CellValue implements PyObject {
  readonly noun = 'a cell';

  constructor(readonly domain: Domain) {}

  get identity(): string {
    return domainName(this.domain);
  }

  repr(): string {
    return domainName(this.domain);
  }

  attributes(context: Context): Attributes {
    return cellAttributes(context, this.domain);
  }
}

export class MeshValue implements PyObject {
  readonly noun = 'a mesh';

  constructor(readonly domain: Domain) {}

  repr(): string {
    return `Mesh(${domainName(this.domain)})`;
  }

  attributes(context: Context): Attributes {
    return cellAttributes(context, this.domain);
  }
}

export function domainOf(value: Value): Domain | undefined {
  return value instanceof CellValue || value instanceof MeshValue ? value.domain : undefined;
}

export function readDomain(given: Given, name: string): Domain {
  const [value, span] = [given.value(name), given.spanOf(name)];
  if (typeof value === 'string')
    return plainDomain(chooseWord(given.context, 'cell', value, CELL_NAMES, span));
  if (value instanceof ElementValue && name === 'domain') return value.element.domain;
  return (
    domainOf(value) ??
    given.refuse(
      name,
      `a cell, such as \`${dialectOf(given.context) === 'ufl' ? 'triangle' : '"triangle"'}\`,`,
    )
  );
}

/** A cell in a space of some dimension, which the parameter `name` gave. */
export function inSpace(given: Given, name: string, domain: Domain, geometricDimension: number): Domain {
  const lowest = cellDimension(domain.cell);
  if (geometricDimension >= lowest && geometricDimension <= HIGHEST_GEOMETRIC_DIMENSION)
    return { ...domain, geometricDimension };
  return fail(badGeometricDimension(domain.cell, lowest, geometricDimension), given.spanOf(name));
}

/** The cell of a domain, which as in UFL knows its space but not its curvature. */
export function cellValueOf(domain: Domain): CellValue {
  return new CellValue({ ...domain, degree: 1 });
}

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
const cellAttributes = attributesOf<Domain>({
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
