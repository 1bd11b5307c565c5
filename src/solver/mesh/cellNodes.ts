/** Numbers that follow from the topology of a mesh: the dofs of an element, and the nodes of curved cells. */
import type { Point } from '../../cells/referenceCell';
import { coordinateElement, referenceNodes } from '../../elements/coordinateElement';
import { globalNumbering } from '../../elements/dofMap';
import type { Element } from '../../elements/element';
import { entitiesPerCell, type Mesh, verticesOfCell } from './mesh';

/** Says where a node of a cell goes, given its local number and its place on the reference cell. */
export type NodePlacer = (cell: number) => (node: number, point: Point) => Point;

/** The dofs of an element, numbered as UFC does: how many there are, and those of each cell. */
export function numberDofs(mesh: Mesh, element: Element): { size: number; cellDofs: Int32Array } {
  const { globalDimension, places, shifts } = globalNumbering(element, mesh.entityCounts);
  const cellDofs = new Int32Array(mesh.cellCount * places.length);
  places.forEach(({ entity, offset, stride }, dof) => {
    const entities = mesh.cellEntities[entity.dimension];
    const perCell = entitiesPerCell(mesh, entity.dimension);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      cellDofs[cell * places.length + dof] = offset + stride * entities[cell * perCell + entity.index];
    }
  });
  for (let cell = 0; shifts && cell < mesh.cellCount; cell++)
    shifts(verticesOfCell(mesh, cell)).forEach(
      (shift, dof) => (cellDofs[cell * places.length + dof] += shift),
    );
  return { size: globalDimension, cellDofs };
}

/** The mesh with cells of another degree. Its vertices stay, and the first cell that has a further node places it. */
export function withDegree(mesh: Mesh, degree: number, placer: NodePlacer): Mesh {
  if (degree === 1 && mesh.domain.degree === 1) return mesh;
  const domain = { ...mesh.domain, degree };
  const { geometricDimension } = domain;
  const points = referenceNodes(domain);
  const { size, cellDofs: cellNodes } = numberDofs(mesh, coordinateElement(domain));
  const [vertexCount] = mesh.entityCounts;
  const coordinates = new Float64Array(size * geometricDimension);
  coordinates.set(mesh.coordinates.subarray(0, vertexCount * geometricDimension));
  const isPlaced = new Uint8Array(size).fill(1, 0, vertexCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const place = placer(cell);
    points.forEach((point, local) => {
      const node = cellNodes[cell * points.length + local];
      if (!isPlaced[node]) coordinates.set(place(local, point), node * geometricDimension);
      isPlaced[node] = 1;
    });
  }
  return { ...mesh, domain, coordinates, cellNodes };
}
