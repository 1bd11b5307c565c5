import { type Domain, domainName } from '../../cells/domain';
import { type Point, referenceCell } from '../../cells/referenceCell';
import { wrongInput } from '../../diagnostics/catalogue/library';
import {
  degenerateCell,
  foldedCell,
  noSuchNumber,
  wrongInputSize,
} from '../../diagnostics/catalogue/runtime';
import { fail } from '../../diagnostics/diagnostic';
import { nodeCount } from '../../elements/coordinateElement';
import { type CellGeometry, faultOf } from '../cellGeometry';

export function checkLength(input: string, given: ArrayLike<unknown>, wanted: number, parts: string): void {
  if (given?.length === undefined) fail(wrongInput(input, `a list of ${wanted} ${parts}`));
  if (given.length !== wanted) fail(wrongInputSize(input, given.length, wanted, parts));
}

/** Checks that there is such a one among `count`, numbered from 0. */
export function checkNumber(what: string, given: number, count: number): void {
  if (!Number.isInteger(given) || given < 0 || given >= count) fail(noSuchNumber(what, given, count));
}

export function checkedCell(
  domain: Domain,
  nodes: readonly Point[],
  vertexNumbers?: readonly number[],
): CellGeometry {
  const noun = domain.degree > 1 ? 'Node' : 'Vertex';
  checkLength(
    `The ${domainName(domain)}`,
    nodes,
    nodeCount(domain),
    domain.degree > 1 ? 'nodes' : 'vertices',
  );
  nodes.forEach((node, k) => checkLength(`${noun} ${k}`, node, domain.geometricDimension, 'coordinates'));
  if (vertexNumbers)
    checkLength('`vertexNumbers`', vertexNumbers, referenceCell(domain.cell).vertices.length, 'numbers');
  const cell = { domain, nodes: nodes.map((node) => Array.from(node)), vertexNumbers };
  const fault = faultOf(cell);
  if (fault) fail((fault === 'flat' ? degenerateCell : foldedCell)(domain.cell));
  return cell;
}
