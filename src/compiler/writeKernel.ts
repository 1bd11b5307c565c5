/** The last step of the compiler. In: the plan of an integral. Out: its kernel, as loops, tables and scalars. */
import { sizeOf } from '../common/shape';
import { nodeCount } from '../elements/coordinateElement';
import { orientedEntities } from '../elements/dofTransformations';
import type { LoweredForm } from '../forms/loweredForm';
import { type Kernel, OUTPUT } from './kernel/kernel';
import { removeUnused } from './kernel/removeUnused';
import { changeDofs } from './layout/changeDofs';
import { OutputTensor } from './layout/output';
import { ScalarWriter } from './layout/scalars';
import { SupportIndexer } from './layout/supportIndexer';
import type { Workspace } from './layout/workspace';
import type { Machine } from './options';
import type { IntegralPlan } from './plan';
import { writeQuadratureSum } from './quadrature/writeQuadratureSum';
import { writeTensorBlocks } from './tensor/writeTensorBlocks';
import { writePrelude } from './writePrelude';

/** It uses up the plan's names, so call it once. */
export function writeKernel(
  form: LoweredForm,
  plan: IntegralPlan,
  optimize: boolean,
  machine: Machine,
): { kernel: Kernel; contractionPairs: number } {
  const { definitions, tabulator, isLarge } = plan;
  const { graph, declarations } = definitions;
  const { region } = tabulator;
  const supports = new SupportIndexer(declarations, region.inputs);
  const scalars = new ScalarWriter(declarations);
  const output = new OutputTensor(OUTPUT, plan.shape, supports, plan.convention.operator);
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
  const change = changeDofs(workspace, plan.shape, plan.dofChanges);
  const prelude = writePrelude(workspace, definitions.preparations);
  const cellCount = region.sides.length;
  const inputSizes = [
    ...form.coefficients.map(({ element }) => element.dimension),
    ...(plan.takesOrientations ? [orientedEntities(region.cell).length] : []),
  ];
  const kernel = removeUnused({
    outputSize: sizeOf(plan.shape),
    dimension: form.domain.geometricDimension,
    nodeCount: nodeCount(form.domain),
    cellCount,
    facets: region.inputs,
    coefficientSizes: inputSizes.map((size) => cellCount * size),
    tables: declarations.tables,
    body: [
      ...prelude,
      { kind: 'section', comment: 'Start from zero', body: output.zeroing() },
      ...byTensor.statements,
      ...byQuadrature,
      { kind: 'section', comment: "From the cell's own dofs to those that the mesh shares", body: change },
    ],
  });
  return { kernel, contractionPairs: byTensor.multiplyAdds };
}
