import type { ReactNode } from 'react';
import type { Axis } from '../../worker/tensor/protocol';

interface DofLabelProps {
  readonly axis: Axis;
  readonly index: number;
  /** The first label in view names its block, even if that starts earlier. */
  readonly isFirstInView: boolean;
}

/** A dof's number and its entity, after the name of its block if that starts here. */
export function DofLabel({ axis, index, isFirstInView }: DofLabelProps): ReactNode {
  const block = axis.blocks.findLast(({ start }) => start <= index);
  const { entity, location } = axis.dofs[index];
  const isInterior = entity.dimension === location.length;
  const name = ['vertex', 'edge', 'face'][entity.dimension];
  return (
    <>
      {axis.blocks.length > 1 && (
        <i className="tensor-block-name">{(isFirstInView || block?.start === index) && block?.label}</i>
      )}
      <span>
        {index}{' '}
        <small
          className={`of-dimension-${entity.dimension}`}
          title={isInterior ? 'Belongs to the cell' : `On ${name} ${entity.index}`}
        >
          {isInterior ? 'cell' : name[0] + entity.index}
        </small>
      </span>
    </>
  );
}
