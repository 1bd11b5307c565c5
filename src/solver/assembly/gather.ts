import type { Job } from '../../runtime/batch';
import { facetNormal } from '../../runtime/cellGeometry';
import { orienter } from '../../runtime/orient';
import { geometryOf, type Mesh, verticesOfCell } from '../mesh/mesh';
import type { MeshFunction } from '../spaces/functionSpace';
import type { Items } from './items';

/** The value of a coefficient. The normal is no function on the mesh, since it differs from facet to facet. */
export type CoefficientValue = MeshFunction | 'facet normal';

/** Writes the inputs of a kernel for a chunk of its items. */
export function gatherer(mesh: Mesh, items: Items, coefficients: readonly CoefficientValue[]): Job['fill'] {
  const { cellsPerItem } = items;
  const orient = orienter(mesh.domain, items.integral);
  return (chunk, start) => {
    const [first, end] = [start * cellsPerItem, (start + chunk.count) * cellsPerItem];
    const cells = items.cells.subarray(first, end);
    const facets = items.facets.subarray(first, end);
    chunk.facets.set(facets);
    gatherNodes(mesh, cells, chunk.vertices);
    coefficients.forEach((value, index) => {
      const target = chunk.coefficients[index];
      if (value !== 'facet normal') return gatherDofs(value, cells, target);
      target.fill(0);
      facets.forEach((facet, k) =>
        target.set(facetNormal(geometryOf(mesh, cells[k]), facet), k * mesh.domain.geometricDimension),
      );
    });
    for (let item = 0; orient && item < chunk.count; item++) {
      const sides = cells.subarray(item * cellsPerItem, (item + 1) * cellsPerItem);
      orient(
        chunk,
        item,
        Array.from(sides, (cell) => verticesOfCell(mesh, cell)),
      );
    }
  };
}

function gatherNodes(
  { coordinates, cellNodes, cellCount, domain }: Mesh,
  cells: Int32Array,
  target: Float64Array,
): void {
  const [count, dimension] = [cellNodes.length / cellCount, domain.geometricDimension];
  for (let k = 0, next = 0; k < cells.length; k++) {
    for (let at = cells[k] * count, end = at + count; at < end; at++) {
      for (let axis = 0; axis < dimension; axis++)
        target[next++] = coordinates[cellNodes[at] * dimension + axis];
    }
  }
}

function gatherDofs({ space, dofs }: MeshFunction, cells: Int32Array, target: Float64Array): void {
  const { cellDofs } = space;
  const count = space.element.dimension;
  for (let k = 0, next = 0; k < cells.length; k++) {
    for (let at = cells[k] * count, end = at + count; at < end; at++) target[next++] = dofs[cellDofs[at]];
  }
}
