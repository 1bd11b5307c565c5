import type { Mapping } from '../elements/element';
import type { CellGeometry } from './cellGeometry';

/** Entry (i, j) of the matrix that takes a value on the reference cell to the physical one. */
export function pushForward(mapping: Mapping, cell: CellGeometry, i: number, j: number): number {
  if (mapping === 'identity') return i === j ? 1 : 0;
  return mapping === 'contravariant Piola' ? cell.J[i][j] / cell.detJ : cell.K[j][i];
}

/** Entry (i, j) of its inverse. */
export function pullBack(mapping: Mapping, cell: CellGeometry, i: number, j: number): number {
  if (mapping === 'identity') return i === j ? 1 : 0;
  return mapping === 'contravariant Piola' ? cell.K[i][j] * cell.detJ : cell.J[j][i];
}
