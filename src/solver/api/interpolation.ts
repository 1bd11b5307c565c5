import type { Point } from '../../cells/referenceCell';
import { needsOrientations } from '../../elements/dofTransformations';
import { leavesOf } from '../../elements/element';
import { mapAt } from '../../runtime/cellGeometry';
import { geometryOf } from '../mesh/mesh';
import type { FunctionSpace } from '../spaces/functionSpace';
import { interpolate, type MeshField } from '../spaces/interpolate';
import { untilMoved } from './movingNodes';

/** Where the dofs of a space are, if each has one point. */
export interface DofPoints {
  /** By local dof: its point on the reference cell, and the first component of its element. */
  readonly local: readonly { readonly point: Point; readonly component: number }[];
  /** Whether each dof is simply the value of that component. */
  readonly areValues: boolean;
  /** By dof: its last place in `cellDofs`. */
  readonly places: Int32Array;
  /** By dof, then axis. */
  readonly coordinates: Float64Array;
}

export const dofPoints = untilMoved(
  (space: FunctionSpace) => space.mesh,
  ({ mesh, element, size, cellDofs }): DofPoints | undefined => {
    const leaves = leavesOf(element);
    const functionals = leaves.flatMap((leaf) =>
      leaf.element.functionals.map((functional) => ({ ...functional, leaf })),
    );
    if (functionals.some(({ points }) => points.length !== 1)) return undefined;
    const local = functionals.map(({ points: [point], leaf }) => ({ point, component: leaf.valueOffset }));
    const areValues =
      functionals.every(({ weights, physical }) => !physical && String(weights) === '1') &&
      leaves.every(
        (leaf) =>
          leaf.element.mapping === 'identity' && !leaf.element.isGlobal && !needsOrientations(leaf.element),
      );
    const maps = local.map(({ point }) => mapAt(mesh.domain, point));
    const [places, axes] = [new Int32Array(size), mesh.domain.geometricDimension];
    for (let place = 0; place < cellDofs.length; place++) places[cellDofs[place]] = place;
    const coordinates = new Float64Array(size * axes);
    places.forEach((place, dof) =>
      coordinates.set(
        maps[place % maps.length].position(geometryOf(mesh, Math.floor(place / maps.length))),
        dof * axes,
      ),
    );
    return { local, areValues, places, coordinates };
  },
);

/**
 * The values that some dofs, or else all, take for a field. Where they are plain values their points are kept, so
 * that doing this in every time step costs little more than the field itself.
 */
export function interpolateAt(space: FunctionSpace, field: MeshField, dofs?: Int32Array): Float64Array {
  const known = dofPoints(space);
  if (!known?.areValues) {
    const wanted = dofs && new Uint8Array(space.size);
    if (wanted) for (const dof of dofs) wanted[dof] = 1;
    const all = interpolate(space, field, wanted);
    return dofs ? Float64Array.from(dofs, (dof) => all[dof]) : all;
  }
  const { local, places, coordinates } = known;
  const valueAt = field(local.map(({ point }) => point));
  const axes = space.mesh.domain.geometricDimension;
  const values = new Float64Array(dofs?.length ?? space.size);
  let last: { cell: number; point?: Point; value: readonly number[] } = { cell: -1, value: [] };
  for (let k = 0; k < values.length; k++) {
    const dof = dofs ? dofs[k] : k;
    const [cell, number] = [Math.floor(places[dof] / local.length), places[dof] % local.length];
    const { point, component } = local[number];
    if (cell !== last.cell || point !== last.point) {
      const x = new Array<number>(axes);
      for (let axis = 0; axis < axes; axis++) x[axis] = coordinates[dof * axes + axis];
      last = { cell, point, value: valueAt(cell, number, x) };
    }
    values[k] = last.value[component];
  }
  return values;
}
