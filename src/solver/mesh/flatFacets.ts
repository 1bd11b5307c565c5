import { isAffine, isPlain } from '../../cells/domain';
import { range } from '../../common/shape';
import { cross, difference, dot, normalised } from '../../common/vectors';
import { type Mesh, pointOf, verticesOfFacet } from './mesh';

/** Whether the normal is sure to be the same all over each facet. */
export function hasFlatFacets(mesh: Mesh): boolean {
  if (!isPlain(mesh.domain)) return isAffine(mesh.domain);
  if (mesh.cell !== 'hexahedron') return true;
  return range(mesh.entityCounts[2]).every((facet) => {
    const [origin, ...others] = verticesOfFacet(mesh, facet).map((vertex) => pointOf(mesh, vertex));
    const [a, b, c] = others.map((point) => normalised(difference(point, origin)));
    return Math.abs(dot(cross(a, b), c)) < 1e-9;
  });
}
