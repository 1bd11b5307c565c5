import { isManifold } from '../../../cells/domain';
import { type Point, referenceCell } from '../../../cells/referenceCell';
import { range } from '../../../common/shape';
import { toPhysical } from '../../../runtime/cellGeometry';
import { symmetriesOf } from '../../../runtime/testing/cells';
import { pointsWithin } from '../cellMaps';
import { withDegree } from '../cellNodes';
import { createMesh, geometryOf, type Mesh, pointOf, verticesOfCell } from '../mesh';
import { orientMesh } from '../orientMesh';

const noise = (k: number): number => (Math.sin(1 + k * k) * 1e4 + 1e4) % 1;

/** The same cells without their groups, with the vertices numbered at random and each cell turned or mirrored at random. */
export function scrambled(mesh: Mesh): Mesh {
  const { domain, cell } = mesh;
  const { vertices: corners } = referenceCell(cell);
  const oldOf = range(mesh.entityCounts[0]).sort((a, b) => noise(a) - noise(b));
  const newOf = new Map(oldOf.map((old, vertex) => [old, vertex]));
  const orders = symmetriesOf(domain).map((symmetry) =>
    corners.map((corner) => corners.findIndex((other) => String(other) === String(symmetry(corner)))),
  );
  const cells = range(mesh.cellCount).flatMap((c) =>
    orders[Math.floor(noise(c + 0.5) * orders.length)].map(
      (k) => newOf.get(verticesOfCell(mesh, c)[k]) as number,
    ),
  );
  const mixed = createMesh(
    domain,
    new Float64Array(oldOf.flatMap((old) => pointOf(mesh, old))),
    new Int32Array(cells),
  );
  const straight = isManifold(domain) ? orientMesh(mixed).mesh : mixed;
  return withDegree(straight, domain.degree, (c) => {
    const before = verticesOfCell(straight, c).map(
      (vertex): Point => corners[verticesOfCell(mesh, c).indexOf(oldOf[vertex])],
    );
    return (_, point) => toPhysical(geometryOf(mesh, c), pointsWithin(cell, before, [point])[0]);
  });
}
