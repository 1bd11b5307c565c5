import { count } from '../../common/counts';
import { largestMagnitude } from '../../common/numbers';
import { distance } from '../../common/vectors';
import { noExactSolution, tooFewLevels } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import { meshSize } from '../../runtime/cellGeometry';
import { LOCAL_ENTRY_LIMIT } from '../limits';
import { boundsOf, geometryOf, type Mesh } from '../mesh/mesh';
import { refineMesh } from '../mesh/refineMesh';
import { shapeMesh } from '../mesh/shapeMesh';
import { DiscreteProblem, type OnProgress } from '../problem/discreteProblem';
import { Formula } from '../problem/formula';
import type { Plan } from '../problem/plan';
import { localEntryCount, unknownCount } from '../problem/size';
import type { MeshField } from '../spaces/interpolate';
import { type Part, partOfFunction } from '../spaces/parts';
import { errorNorms, type Norm, normsOf } from './errorNorms';
import { Simulation } from './simulation';

/** By dimension less one. The resolutions are even, so that the regions of a shape are the same on each. */
const STUDY_RESOLUTIONS = [
  [4, 8, 16, 32, 64, 128],
  [2, 4, 8, 16, 32, 64],
  [2, 4, 6, 8, 12],
];
const STUDY_UNKNOWNS = [100_000, 50_000, 16_000];
const MOST_REFINEMENTS = 4;
/** An error this far below the size of the solution is rounding, and has no rate. */
const ROUNDING = 1e-11;
/** The errors of the entries in a row of the scaled matrix, added up. The condition number amplifies this. */
const ROUNDING_IN_ROW = 1e-15;
const DERIVATIVES: Record<Norm, number> = { L2: 0, H1: 1, H2: 2, div: 1, curl: 1 };

export interface MeasuredError {
  readonly field: string;
  readonly norm: Norm;
  readonly value: number;
  /** The p for which the error has fallen as hᵖ since the mesh before. */
  readonly rate?: number;
}

export interface Level {
  /** The greatest diameter of a cell. */
  readonly h: number;
  readonly unknowns: number;
  readonly errors: readonly MeasuredError[];
}

/** Finer and finer meshes of the domain of a plan, while the problem is quick to solve. */
export function* studyMeshes({ mesh: data, coarseMesh, equation }: Plan): Generator<Mesh> {
  const limit = STUDY_UNKNOWNS[coarseMesh.dimension - 1];
  const resolutions = STUDY_RESOLUTIONS[coarseMesh.dimension - 1];
  let mesh = coarseMesh;
  for (let level = 0; level < (data.shape === 'file' ? MOST_REFINEMENTS + 1 : resolutions.length); level++) {
    if (data.shape !== 'file') mesh = shapeMesh(data.shape, resolutions[level], equation.domain);
    else if (level > 0) mesh = refineMesh(mesh);
    const isQuick =
      unknownCount(equation, mesh) <= limit && localEntryCount(equation, mesh) <= LOCAL_ENTRY_LIMIT / 2;
    if (!isQuick) return level < 2 ? fail(tooFewLevels(limit)) : undefined;
    yield mesh;
  }
}

/** Solves on each mesh, always in double precision and to the last step of time, and measures the errors. */
export async function* convergenceStudy(
  plan: Plan,
  meshes: Iterable<Mesh>,
  onProgress?: OnProgress,
): AsyncGenerator<Level> {
  const { a, L, unknown } = plan.equation;
  if (!a || !L || !unknown || plan.exact.trim() === '') fail(noExactSolution());
  const exact = new Formula(plan.exact, unknown.valueSize, 'exact', 'the exact solution', plan);
  let coarser: Level | undefined;
  for (const mesh of meshes) {
    onProgress?.(`Solving for ${count(unknownCount(plan.equation, mesh))} unknowns`);
    const simulation = new Simulation(new DiscreteProblem({ ...plan, device: 'cpu' }, mesh), { a, L });
    let dofs = await simulation.advance();
    while (simulation.step < (plan.time?.steps ?? 1)) dofs = await simulation.advance();
    const h = mesh.cellEntities[mesh.dimension].reduce(
      (most, cell) => Math.max(most, meshSize(geometryOf(mesh, cell))),
      0,
    );
    const measured = plan.fields.flatMap((field, k) => {
      const isPinned = simulation.solver.system?.pins.some((pin) => pin.field === k) ?? false;
      const f = partOfFunction({ space: simulation.space, dofs }, field);
      const norms = errorNorms(f, partOfField(exact.field(simulation.state.time), field), isPinned);
      return normsOf(field.element).map((norm) => ({ field: field.name, norm, value: norms[norm] }));
    });
    const roundingIn = roundingOf(simulation, dofs, h);
    const errors = measured.map((error, k): MeasuredError => {
      const floor = roundingIn(error.norm);
      if (!coarser || Math.min(error.value, coarser.errors[k].value) <= floor) return error;
      return { ...error, rate: Math.log(coarser.errors[k].value / error.value) / Math.log(coarser.h / h) };
    });
    yield (coarser = { h, unknowns: dofs.length, errors });
  }
}

/**
 * The error that rounding may cause. That of the dofs varies from cell to cell. What the condition of the matrix makes
 * of it is smooth, like the lowest mode of the domain.
 */
function roundingOf({ problem, solver }: Simulation, dofs: Float64Array, h: number): (norm: Norm) => number {
  const { lower, upper } = boundsOf(problem.mesh);
  const waveNumber = (2 * Math.PI) / distance(lower, upper);
  const [size, amplified] = [largestMagnitude(dofs), ROUNDING_IN_ROW * (solver.factors?.condition ?? 1)];
  return (norm) =>
    size * Math.max(ROUNDING / h ** DERIVATIVES[norm], amplified * waveNumber ** DERIVATIVES[norm]);
}

function partOfField(field: MeshField, { valueOffset, element }: Part): MeshField {
  return (points) => {
    const valueAt = field(points);
    return (cell, point, x) => valueAt(cell, point, x).slice(valueOffset, valueOffset + element.valueSize);
  };
}
