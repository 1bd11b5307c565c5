import { cellDimension, type CellName, type Entity } from '../../cells/referenceCell';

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
