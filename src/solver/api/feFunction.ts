import { type Point, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { distance } from '../../common/vectors';
import { pointOutsideMesh } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { mappedBasis } from '../../runtime/mappedBasis';
import { toReference } from '../../runtime/cellGeometry';
import { geometryOf, type Mesh, midpointOf, verticesOfCell } from '../mesh/mesh';
import type { MeshFunction } from '../spaces/functionSpace';
import type { MeshField } from '../spaces/interpolate';
import { samplersOf } from '../spaces/sample';
import { cellsAt, type Location } from './locate';
import type { Placement, Space } from './space';

/** A function in a space, whose dofs can change. A part of a mixed function shares the vector of the whole. */
export class FeFunction {
  readonly space: Space;
  readonly placement: Placement;
  /** Outside the mesh, it takes the polynomial of the cell with the nearest midpoint. */
  extrapolates = false;

  constructor(
    readonly whole: Space,
    readonly vector: Float64Array = new Float64Array(whole.size),
    readonly path: readonly number[] = [],
  ) {
    this.placement = whole.partAt(path);
    this.space = this.placement.space;
  }

  part(k: number): FeFunction {
    return new FeFunction(this.whole, this.vector, [...this.path, k]);
  }

  /** Its present dofs, in the numbering of its own space. They are only lent. */
  current(): MeshFunction {
    const { space, offset, stride } = this.placement;
    const dofs =
      stride === 1
        ? this.vector.subarray(offset, offset + space.size)
        : new Float64Array(space.size).map((_, k) => this.vector[offset + stride * k]);
    return { space, dofs };
  }

  assign(dofs: Float64Array): void {
    const { offset, stride } = this.placement;
    if (stride === 1) this.vector.set(dofs, offset);
    else dofs.forEach((value, k) => (this.vector[offset + stride * k] = value));
  }

  copy(): FeFunction {
    return new FeFunction(this.space, this.current().dofs.slice());
  }

  /** Gives its components at a point, in the given cell or else in the first that holds the point. */
  evaluator(): (x: Point, cell?: number) => number[] {
    const [{ mesh }, samplerAt] = [this.space, samplersOf(this.current())];
    const within = (cell: number, x: Point): Location => ({
      cell,
      point: toReference(geometryOf(mesh, cell), x),
    });
    return (x, given) => {
      const { cell, point } =
        (given === undefined ? cellsAt(mesh, x).at(0) : within(given, x)) ??
        (this.extrapolates ? within(nearestCell(mesh, x), x) : fail(pointOutsideMesh(x)));
      return [...samplerAt([point])(cell)];
    };
  }

  /** As a field on its own mesh, or on another. */
  fieldOn(mesh: Mesh): MeshField {
    if (mesh !== this.space.mesh) {
      const valueAt = this.evaluator();
      return () => (_cell, _point, x) => valueAt(x);
    }
    const size = this.space.element.valueSize;
    return (points) => {
      const sample = lastKept(samplersOf(this.current())(points));
      return (cell, point) => [...sample(cell).subarray(point * size, (point + 1) * size)];
    };
  }

  /** By component, then vertex. Where it jumps, the last cell decides. */
  vertexValues(): Float64Array {
    const { mesh, element } = this.space;
    const sample = samplersOf(this.current())(referenceCell(mesh.cell).vertices);
    const [[count], size] = [mesh.entityCounts, element.valueSize];
    const values = new Float64Array(count * size);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const vertices = verticesOfCell(mesh, cell);
      sample(cell).forEach(
        (value, k) => (values[(k % size) * count + vertices[Math.floor(k / size)]] = value),
      );
    }
    return values;
  }
}

/** Keeps the values on the cell that was last asked for. */
export function lastKept(sample: (cell: number) => Float64Array): (cell: number) => Float64Array {
  let last: { cell: number; values: Float64Array } | undefined;
  return (cell) => (last = last?.cell === cell ? last : { cell, values: sample(cell) }).values;
}

function nearestCell(mesh: Mesh, x: Point): number {
  const distances = range(mesh.cellCount).map((cell) =>
    distance(x, midpointOf(mesh, verticesOfCell(mesh, cell))),
  );
  return distances.reduce((best, each, cell) => (each < distances[best] ? cell : best), 0);
}

/** The load of a unit source at a point: the dofs that it reaches, each with the sum of its function's components. */
export function pointLoad({ mesh, element, cellDofs }: Space, x: Point): [dof: number, value: number][] {
  const { cell, point } = cellsAt(mesh, x).at(0) ?? fail(pointOutsideMesh(x));
  const [evaluate, local] = [mappedBasis(element, [point]), range(element.dimension)];
  return local.map((k) => [
    cellDofs[cell * local.length + k],
    evaluate(
      geometryOf(mesh, cell),
      local.map((j) => Number(j === k)),
    ).reduce((sum, value) => sum + value, 0),
  ]);
}
