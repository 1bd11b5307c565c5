/** Turns the global numbers of vertices into the orientations that a kernel takes. */
import type { Domain } from '../cells/domain';
import { matchingOrientation, type VertexNumbers } from '../cells/orientation';
import { referenceCell } from '../cells/referenceCell';
import type { CompiledIntegral } from '../compiler/compiledForm';
import { isView } from '../compiler/kernel/kernel';
import { facetNotShared } from '../diagnostics/catalogue/runtime';
import { fail } from '../diagnostics/diagnostic';
import { entityOrientations, orientedEntities } from '../elements/dofTransformations';
import type { Batch } from './batch';

/**
 * Completes one item of a batch whose facets have been filled in, given the vertex numbers of each of its cells. With
 * `keepsOwnDofs`, those only say how the facets meet, and each cell's dofs are as the cell itself defines them.
 */
export type Orienter = (
  batch: Batch,
  item: number,
  vertexNumbers: readonly VertexNumbers[],
  keepsOwnDofs?: boolean,
) => void;

/** Nothing if the kernel needs no orientations, as on sorted simplices. */
export function orienter(
  domain: Domain,
  { kernel, takesOrientations }: CompiledIntegral,
): Orienter | undefined {
  const cell = referenceCell(domain.cell);
  const facetCount = cell.facets.length;
  const isFacetOriented = kernel.facets.some(isView);
  if (!isFacetOriented && !takesOrientations) return undefined;
  const entities = orientedEntities(cell);
  const facets = entities.slice(-facetCount);
  return (batch, item, numbers, keepsOwnDofs) => {
    if (takesOrientations) {
      const orientations = numbers.flatMap((each) =>
        keepsOwnDofs ? entities.map(() => 0) : entityOrientations(cell, each),
      );
      batch.coefficients[batch.coefficients.length - 1].set(orientations, item * orientations.length);
    }
    if (!isFacetOriented) return;
    const [plus, minus] = [0, 1].map((side) => facets[batch.facets[2 * item + side]]);
    const wanted = plus.corners[0].map((vertex) => numbers[0][vertex]);
    const orientation = matchingOrientation(minus.corners, numbers[1], wanted);
    if (orientation < 0) fail(facetNotShared());
    batch.facets[2 * item + 1] += orientation * facetCount;
  };
}
