/** What a kernel computes before its loops: geometry, arrays of dofs, and all that is constant on the cell. */
import { nodesUnder } from '../forms/scalar/scalar';
import { Tabulator } from './analysis/tabulator';
import { declareArray } from './kernel/build';
import type { Statement } from './kernel/kernel';
import { OutputTensor } from './layout/output';
import { SupportIndexer } from './layout/supportIndexer';
import type { Workspace } from './layout/workspace';
import type { Preparation } from './pullback/definitions';
import { writeQuadratureSum } from './quadrature/writeQuadratureSum';

/** To be written last, once all the constants have been asked for. */
export function writePrelude(workspace: Workspace, preparations: readonly Preparation[]): Statement[] {
  const arrays = preparations.map((each) => ({
    position: each.position - 0.5,
    statements: writePreparation(workspace, each),
  }));
  const constants = workspace.scalars.constants();
  const named = constants.filter(
    ({ node }) => node.kind === 'terminal' && node.terminal.kind === 'named' && node.terminal.isGeometry,
  );
  const geometry = new Set(nodesUnder(named.map(({ node }) => node)));
  const others = constants
    .filter(({ node }) => !geometry.has(node))
    .map(({ node, statement }) => ({ position: node.id, statements: [statement] }));
  return [
    {
      kind: 'section',
      comment: 'The map x(X) from the reference cell; J is its derivative, and K the inverse of J',
      body: constants.filter(({ node }) => geometry.has(node)).map(({ statement }) => statement),
    },
    {
      kind: 'section',
      comment: 'Coefficients, and factors that are constant on the cell',
      body: [...arrays, ...others]
        .sort((a, b) => a.position - b.position)
        .flatMap(({ statements }) => statements),
    },
  ];
}

/** An integral is a small kernel of its own: a functional, whose tensor is a local array. */
function writePreparation(workspace: Workspace, preparation: Preparation): Statement[] {
  if (preparation.kind === 'statements') return preparation.write(workspace.scalars);
  const { kind, array, integrand, rule } = preparation;
  const { region } = workspace.tabulator;
  const tabulator = kind === 'facet' ? workspace.tabulator : new Tabulator(region.wholeCell());
  const supports = new SupportIndexer(workspace.declarations, tabulator.region.inputs);
  const output = new OutputTensor(array, [], supports, '=');
  const block = {
    terms: [{ bases: [], coefficient: { constant: workspace.graph.one, varying: integrand }, rule }],
    placements: [{ offsets: [], strides: [], transposed: false, factor: 1 }],
    spans: [],
  };
  const sum = writeQuadratureSum({ ...workspace, isLarge: false, tabulator, supports, output }, rule, [
    block,
  ]);
  return [declareArray(array, [1]), ...output.zeroing(), ...sum];
}
