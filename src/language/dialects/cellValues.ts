import {
  CELL_NAMES,
  cellDimension,
  type CellName,
  SIMPLEX_NAMES,
  type SimplexName,
} from '../../cells/referenceCell';
import { cellWithoutElements } from '../../diagnostics/catalogue/dialects';
import { fail, type Span } from '../../diagnostics/diagnostic';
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

// Cells and meshes, as objects of Python. To a compiler, a mesh is its kind of cell.

export class CellValue implements PyObject {
  readonly noun = 'a cell';

  constructor(readonly cell: CellName) {}

  get identity(): string {
    return this.cell;
  }

  repr(): string {
    return this.cell;
  }

  attributes(context: Context): Attributes {
    return cellAttributes(context, this.cell);
  }
}

export class MeshValue implements PyObject {
  readonly noun = 'a mesh';

  constructor(readonly cell: SimplexName) {}

  repr(): string {
    return `Mesh(${this.cell})`;
  }

  attributes(context: Context): Attributes {
    return cellAttributes(context, this.cell);
  }
}

export function cellOf(value: Value): SimplexName | undefined {
  return value instanceof CellValue || value instanceof MeshValue ? toSimplex(value.cell) : undefined;
}

export function readCell(given: Given, name: string): SimplexName {
  const [value, span] = [given.value(name), given.spanOf(name)];
  if (typeof value === 'string')
    return toSimplex(chooseWord(given.context, 'cell', value, CELL_NAMES, span), span);
  if (value instanceof CellValue || value instanceof MeshValue) return toSimplex(value.cell, span);
  if (value instanceof ElementValue && name === 'domain') return value.element.cell;
  return given.refuse(
    name,
    `a cell, such as \`${dialectOf(given.context) === 'ufl' ? 'triangle' : '"triangle"'}\`,`,
  );
}

function toSimplex(cell: CellName, span?: Span): SimplexName {
  return SIMPLEX_NAMES.find((simplex) => simplex === cell) ?? fail(cellWithoutElements(cell), span);
}

function quantity(name: GeometricQuantity): (cell: CellName, given: Given) => Value {
  return (cell, given) => wrap(geometry(siteOf(given.context), name, toSimplex(cell)));
}

/** DOLFINx writes `mesh.geometry.dim`, and DOLFIN `mesh.geometry().dim()`. */
function meshPart(cell: CellName, given: Given): Value {
  const part = (dim: Value): PyObject => ({
    noun: 'a part of a mesh',
    repr: () => given.signature.name,
    attributes: () =>
      new Map([
        ['dim', (): Value => dim],
        ['cell_name', (): Value => new Builtin('cell_name()', () => cell)],
      ]),
    call: () => part(new Builtin('dim()', () => dimensionOf(cell))),
  });
  return part(dimensionOf(cell));
}

function dimensionOf(cell: CellName): Value {
  return BigInt(cellDimension(cell));
}

/** A cell may stand where a mesh would, so the two answer alike. The last five are early UFL's. */
const cellAttributes = attributesOf<CellName>({
  'geometric_dimension()': dimensionOf,
  'topological_dimension()': dimensionOf,
  'ufl_cell()': (cell) => new CellValue(cell),
  'basix_cell()': (cell) => cell,
  'cellname()': (cell) => cell,
  geometry: meshPart,
  topology: meshPart,
  d: dimensionOf,
  x: quantity('coordinate'),
  n: quantity('facet normal'),
  volume: quantity('cell volume'),
  circumradius: quantity('circumradius'),
});
