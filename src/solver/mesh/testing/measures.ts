import { referenceCentroid } from '../../../cells/polytope';
import { mapAt } from '../../../runtime/cellGeometry';
import { geometryOf, type Mesh, pointOf, verticesOfFacet } from '../mesh';

export function volumeOfCell(mesh: Mesh, cell: number): number {
  const geometry = geometryOf(mesh, cell);
  return (
    Math.abs(mapAt(geometry.domain, referenceCentroid(mesh.cell)).jacobian(geometry).detJ) /
    [1, 1, 2, 6][mesh.dimension]
  );
}

function areaOfFacet(mesh: Mesh, facet: number): number {
  const [origin, ...others] = verticesOfFacet(mesh, facet).map((vertex) => pointOf(mesh, vertex));
  const [a, b] = others.map((point) => point.map((x, axis) => x - origin[axis]));
  if (!a) return 1;
  if (!b) return Math.hypot(...a);
  return (
    Math.hypot(...a.map((_, i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])) / 2
  );
}

/** The length, area or volume of each group, to nine decimals. */
export function measuresOfGroups(mesh: Mesh): Record<string, number> {
  return Object.fromEntries(
    mesh.groups.map(({ name, kind, members }) => {
      const measure = kind === 'cell' ? volumeOfCell : areaOfFacet;
      return [name, Number([...members].reduce((sum, member) => sum + measure(mesh, member), 0).toFixed(9))];
    }),
  );
}
