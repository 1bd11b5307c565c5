import type { Batch } from '../../runtime/batch';
import { facetNormal } from '../../runtime/cellGeometry';
import { geometryOf, type Mesh } from '../mesh/mesh';
import type { MeshFunction } from '../spaces/functionSpace';
import type { Domain } from './domains';

/** The value of a coefficient. The normal is no function on the mesh, since it differs from facet to facet. */
export type CoefficientValue = MeshFunction | 'facet normal';

/** Writes the inputs of a kernel for the items of a domain from `start` on. */
export function gather(
  mesh: Mesh,
  domain: Domain,
  coefficients: readonly CoefficientValue[],
  chunk: Batch,
  start: number,
): void {
  const { dimension, coordinates } = mesh;
  const [first, end] = [start * domain.cellsPerItem, (start + chunk.count) * domain.cellsPerItem];
  const cells = domain.cells.subarray(first, end);
  const facets = domain.facets.subarray(first, end);
  chunk.facets.set(facets);
  const vertices = mesh.cellEntities[0];
  for (let k = 0, next = 0; k < cells.length; k++) {
    for (let at = cells[k] * (dimension + 1), last = at + dimension; at <= last; at++) {
      for (let axis = 0; axis < dimension; axis++)
        chunk.vertices[next++] = coordinates[vertices[at] * dimension + axis];
    }
  }
  coefficients.forEach((value, index) => {
    const target = chunk.coefficients[index];
    if (value !== 'facet normal') return gatherDofs(value, cells, target);
    target.fill(0);
    facets.forEach((facet, k) => target.set(facetNormal(geometryOf(mesh, cells[k]), facet), k * dimension));
  });
}

function gatherDofs({ space, dofs }: MeshFunction, cells: Int32Array, target: Float64Array): void {
  const { cellDofs } = space;
  const count = space.element.dimension;
  for (let k = 0, next = 0; k < cells.length; k++) {
    for (let at = cells[k] * count, end = at + count; at < end; at++) target[next++] = dofs[cellDofs[at]];
  }
}
