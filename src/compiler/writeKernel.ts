import { cellDimension } from '../cells/referenceCell';
import { sizeOf } from '../common/shape';
import type { LoweredForm } from '../forms/loweredForm';
import type { Kernel, Statement } from './kernel/kernel';
import { removeUnused } from './kernel/removeUnused';
import { OutputTensor } from './layout/output';
import { ScalarWriter } from './layout/scalars';
import { SupportIndexer } from './layout/supportIndexer';
import type { Workspace } from './layout/workspace';
import type { Machine } from './options';
import type { IntegralPlan } from './plan';
import { FACET_INPUTS } from './pullback/geometry';
import { writeQuadratureSum } from './quadrature/writeQuadratureSum';
import { writeTensorBlocks } from './tensor/writeTensorBlocks';

/** Lays out the loops and tables of a planned integral. It uses up the plan's names, so call it once. */
export function writeKernel(
  form: LoweredForm,
  plan: IntegralPlan,
  optimize: boolean,
  machine: Machine,
): { kernel: Kernel; contractionPairs: number } {
  const { constants, tabulator, isLarge } = plan;
  const { graph, declarations } = constants;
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
  const section = (comment: string, body: readonly Statement[]): Statement => ({
    kind: 'section',
    comment,
    body,
  });
  const cellCount = plan.kind === 'interior facet' ? 2 : 1;
  const kernel = removeUnused({
    outputSize: sizeOf(plan.shape),
    dimension: cellDimension(form.cell),
    cellCount,
    facets,
    coefficientSizes: form.coefficients.map(({ element }) => cellCount * element.dimension),
    tables: declarations.tables,
    body: [
      section('The map x = x0 + J X from the reference cell; K is the inverse of J', constants.geometry),
      section('Coefficients', constants.coefficients),
      section('Factors that are constant on the cell', scalars.constantStatements()),
      section('Start from zero', output.zeroing()),
      ...byTensor.statements,
      ...byQuadrature,
    ],
  });
  return { kernel, contractionPairs: byTensor.multiplyAdds };
}
