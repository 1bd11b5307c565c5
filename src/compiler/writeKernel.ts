import { cellDimension } from '../cells/referenceCell';
import { sizeOf } from '../common/shape';
import type { LoweredForm } from '../forms/loweredForm';
import type { Kernel } from './kernel/kernel';
import { removeUnused } from './kernel/removeUnused';
import { OutputTensor } from './layout/output';
import { writePrelude } from './layout/prelude';
import { ScalarWriter } from './layout/scalars';
import { SupportIndexer } from './layout/supportIndexer';
import type { Workspace } from './layout/workspace';
import type { Machine } from './options';
import type { IntegralPlan } from './plan';
import { FACET_INPUTS } from './pullback/cellMap';
import { writeQuadratureSum } from './quadrature/writeQuadratureSum';
import { writeTensorBlocks } from './tensor/writeTensorBlocks';

/** Lays out the loops and tables of a planned integral. It uses up the plan's names, so call it once. */
export function writeKernel(
  form: LoweredForm,
  plan: IntegralPlan,
  optimize: boolean,
  machine: Machine,
): { kernel: Kernel; contractionPairs: number } {
  const { definitions, tabulator, isLarge } = plan;
  const { graph, declarations } = definitions;
  const facets = FACET_INPUTS[plan.kind];
  const supports = new SupportIndexer(declarations, facets);
  const scalars = new ScalarWriter(declarations);
  const output = new OutputTensor(plan.shape, supports);
  const workspace: Workspace = {
    machine,
    isLarge,
    graph,
    tabulator,
    declarations,
    scalars,
    supports,
    output,
  };

  const byTensor = writeTensorBlocks(workspace, plan.tensorBlocks, optimize);
  const byQuadrature = plan.quadratureSums.flatMap(({ rule, blocks }) =>
    writeQuadratureSum(workspace, rule, blocks),
  );
  const prelude = writePrelude(workspace, definitions.preparations);
  const cellCount = plan.kind === 'interior facet' ? 2 : 1;
  const kernel = removeUnused({
    outputSize: sizeOf(plan.shape),
    dimension: cellDimension(form.cell),
    cellCount,
    facets,
    coefficientSizes: form.coefficients.map(({ element }) => cellCount * element.dimension),
    tables: declarations.tables,
    body: [
      ...prelude,
      { kind: 'section', comment: 'Start from zero', body: output.zeroing() },
      ...byTensor.statements,
      ...byQuadrature,
    ],
  });
  return { kernel, contractionPairs: byTensor.multiplyAdds };
}
