import { quadratureRule } from '../../../cells/quadrature';
import { cross, difference } from '../../../common/vectors';
import { weightsOnCells } from '../cellMaps';
import { type Mesh, pointOf, verticesOfFacet } from '../mesh';

const volumes = new WeakMap<Mesh, (cell: number) => number[]>();

export function volumeOfCell(mesh: Mesh, cell: number): number {
  const weightsOn =
    volumes.get(mesh) ??
    weightsOnCells(
      mesh,
      quadratureRule(
        mesh.cell,
        (mesh.dimension < mesh.domain.geometricDimension ? 6 : 3) * mesh.domain.degree,
      ),
    );
  volumes.set(mesh, weightsOn);
  return weightsOn(cell).reduce((sum, weight) => sum + weight);
}

/** Of a flat facet with straight edges. The four triangles of a quadrilateral's corners cover it twice. */
function areaOfFacet(mesh: Mesh, facet: number): number {
  const points = verticesOfFacet(mesh, facet).map((vertex) => pointOf(mesh, vertex));
  if (points.length === 4) return points.reduce((sum, _, k) => sum + sizeOf(points.toSpliced(k, 1)) / 2, 0);
  return sizeOf(points);
}

function sizeOf([origin, ...others]: readonly (readonly number[])[]): number {
  const [a, b] = others.map((point) => difference(point, origin));
  return b ? Math.hypot(...cross(a, b)) / 2 : a ? Math.hypot(...a) : 1;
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
