import { type Domain, domainName, HIGHEST_GEOMETRIC_DIMENSION, plainDomain } from '../../cells/domain';
import { CELL_NAMES, cellDimension } from '../../cells/referenceCell';
import { badGeometricDimension } from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import type { Given } from '../python/builtin';
import type { PyObject, Value } from '../python/protocol';
import { EntityValue } from './ciarlet/entityValue';
import { ElementValue } from './elementValues';
import { dialectOf } from './session';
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
}

export class MeshValue implements PyObject {
  readonly noun = 'a mesh';

  constructor(readonly domain: Domain) {}

  repr(): string {
    return `Mesh(${domainName(this.domain)})`;
  }
}

export function domainOf(value: Value): Domain | undefined {
  if (value instanceof EntityValue && value.codimension === 0) return value.domain;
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
