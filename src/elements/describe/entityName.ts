import { cellDimension, type CellName } from '../../cells/referenceCell';

/** A vertex, an edge, a face or the cell itself. */
export interface Entity {
  readonly dimension: number;
  readonly index: number;
}

export interface EntityName {
  readonly noun: 'vertex' | 'edge' | 'face' | 'cell';
  /** With the index as its subscript, it makes the UFC name: v₀, e₂, f₁, c₀. */
  readonly letter: string;
  readonly index: number;
}

export function entityName(cell: CellName, { dimension, index }: Entity): EntityName {
  const noun = dimension === cellDimension(cell) ? 'cell' : (['vertex', 'edge', 'face'] as const)[dimension];
  return { noun, letter: noun[0], index };
}
