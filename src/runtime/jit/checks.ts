import { cellDimension, type Point, type SimplexName } from '../../cells/referenceCell';
import { wrongInput } from '../../diagnostics/catalogue/library';
import { degenerateCell, noSuchNumber, wrongInputSize } from '../../diagnostics/catalogue/runtime';
import { fail } from '../../diagnostics/diagnostic';
import { type CellGeometry, cellGeometry, isDegenerate } from '../cellGeometry';

export function checkLength(input: string, given: ArrayLike<unknown>, wanted: number, parts: string): void {
  if (given?.length === undefined) fail(wrongInput(input, `a list of ${wanted} ${parts}`));
  if (given.length !== wanted) fail(wrongInputSize(input, given.length, wanted, parts));
}

/** Checks that there is such a one among `count`, numbered from 0. */
export function checkNumber(what: string, given: number, count: number): void {
  if (!Number.isInteger(given) || given < 0 || given >= count) fail(noSuchNumber(what, given, count));
}

export function checkedCell(name: SimplexName, vertices: readonly Point[]): CellGeometry {
  const dimension = cellDimension(name);
  checkLength(`The ${name}`, vertices, dimension + 1, 'vertices');
  vertices.forEach((vertex, k) => checkLength(`Vertex ${k}`, vertex, dimension, 'coordinates'));
  const cell = cellGeometry(vertices.map((vertex) => Array.from(vertex)));
  if (isDegenerate(cell)) fail(degenerateCell(name));
  return cell;
}
