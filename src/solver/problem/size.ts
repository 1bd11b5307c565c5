import { problemTooLarge } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import { nodeCount } from '../../elements/coordinateElement';
import type { LoweredForm } from '../../forms/loweredForm';
import { CELL_LIMIT, LOCAL_ENTRY_LIMIT, UNKNOWN_LIMITS } from '../limits';
import type { Mesh } from '../mesh/mesh';
import { shapeMesh } from '../mesh/shapeMesh';
import { cellCountOf } from '../mesh/shapes';
import { dofCount } from '../spaces/functionSpace';
import type { Equation } from './equation';
import type { Plan } from './plan';

/** The mesh that a plan asks for, unless it has too many cells. */
export function meshOfPlan({ mesh, coarseMesh, equation: { domain } }: Plan): Mesh {
  if (mesh.shape === 'file') return coarseMesh;
  const cellCount = cellCountOf(mesh.shape, mesh.resolution, domain.cell);
  refuseAbove(CELL_LIMIT, cellCount, 'cells');
  refuseAbove(LOCAL_ENTRY_LIMIT, cellCount * nodeCount(domain), 'nodes in its cells');
  return shapeMesh(mesh.shape, mesh.resolution, domain);
}

/** Refuses a problem that is too large, before anything is assembled. */
export function checkSize(equation: Equation, mesh: Mesh): void {
  refuseAbove(UNKNOWN_LIMITS[mesh.dimension - 1], unknownCount(equation, mesh), 'unknowns');
  refuseAbove(
    LOCAL_ENTRY_LIMIT,
    localEntryCount(equation, mesh),
    'entries in its element tensors or coefficients',
  );
}

export function unknownCount({ forms }: Equation, mesh: Mesh): number {
  return Math.max(0, ...forms[0].arguments.map(({ element }) => dofCount(mesh, element)));
}

export function localEntryCount({ forms, coefficients }: Equation, mesh: Mesh): number {
  const entriesOf = (form: LoweredForm): number => {
    const perCell = form.arguments.reduce((product, { element }) => product * element.dimension, 1);
    const facets = form.terms.some(({ kind }) => kind === 'interior facet')
      ? mesh.entityCounts[mesh.dimension - 1]
      : 0;
    return perCell * (mesh.cellCount + facets * 2 ** form.arguments.length);
  };
  return Math.max(
    ...forms.map(entriesOf),
    ...coefficients.map(({ element }) => element.dimension * mesh.cellCount),
  );
}

function refuseAbove(limit: number, size: number, what: string): void {
  if (size > limit) fail(problemTooLarge(what, size, limit));
}
