import { nodesUnder } from '../../forms/scalar/scalar';
import type { Block, BlockTerm } from '../analysis/blocks';
import { supportOf } from '../analysis/support';
import { declareArray, entry, forEach, type IndexLike, negate, store, times } from '../kernel/build';
import type { Statement, Value } from '../kernel/kernel';
import { arrayTarget, contract } from '../layout/contraction';
import type { Workspace } from '../layout/workspace';
import { basisSuffix } from '../pullback/basis';
import { type Graph, IN_LOOP, isCellConstant, type Node, type Unknown } from '../pullback/normalForm';
import type { Points } from './points';

/** The coefficient of a term at a point, times the weight of the point. */
export type WeightedCoefficient = (term: BlockTerm, q: IndexLike) => Value;

/** Evaluates the fields and then the coefficients of some blocks. Each loop runs over points, and so vectorises. */
export function writePointwise(
  workspace: Workspace,
  blocks: readonly Block[],
  points: Points,
): { statements: Statement[]; coefficient: WeightedCoefficient } {
  const { graph, declarations, scalars } = workspace;
  const weighted = withWeight(
    graph,
    blocks.flatMap((block) => block.terms),
  );
  const unsigned = (node: Node): Node => {
    const [factor] = graph.splitFactor(node);
    return factor.kind === 'number' && factor.value < 0 ? graph.negate(node) : node;
  };
  const roots = [...new Set([...weighted.values()].map(unsigned))];
  const arrays = new Map(roots.map((root) => [root, declarations.numbered('C')]));

  const fields = writeFields(workspace, roots, points);
  const loop = forEach('q', points.count, (q) => {
    const valueOf = (unknown: Unknown): Value =>
      unknown.kind === 'weight' ? points.weight(q) : entry(fields.arrays.get(unknown) as string, q);
    const { statements, values } = scalars.inLoop(roots, valueOf);
    return [...statements, ...[...arrays.values()].map((name, k) => store(entry(name, q), '=', values[k]))];
  });
  return {
    statements: [
      {
        kind: 'section',
        comment: 'Functions and their reference derivatives at the points',
        body: fields.statements,
      },
      {
        kind: 'section',
        comment: 'What multiplies the basis functions at each point, its weight included',
        body: [...[...arrays.values()].map((name) => declareArray(name, [points.count])), ...loop],
      },
    ],
    coefficient(term, q) {
      const node = weighted.get(term) as Node;
      const value = entry(arrays.get(unsigned(node)) as string, q);
      return unsigned(node) === node ? value : negate(value);
    },
  };
}

/** The weight joins whichever of the constant and the varying parts are fewer. */
function withWeight(graph: Graph, terms: readonly BlockTerm[]): Map<BlockTerm, Node> {
  const weight = graph.terminal('weight', { kind: 'weight' }, IN_LOOP);
  const distinct = (part: 'constant' | 'varying'): number =>
    new Set(terms.map(({ coefficient }) => graph.splitFactor(coefficient[part])[1])).size;
  const constantsAreFewer = distinct('constant') < distinct('varying');
  return new Map(
    terms.map((term) => {
      const { constant, varying } = term.coefficient;
      return [
        term,
        graph.product(constantsAreFewer ? [weight, constant, varying] : [weight, varying, constant]),
      ];
    }),
  );
}

function writeFields(
  workspace: Workspace,
  roots: readonly Node[],
  points: Points,
): { statements: Statement[]; arrays: Map<Unknown, string> } {
  const arrays = new Map<Unknown, string>();
  const statements = nodesUnder(roots, isCellConstant).flatMap((node) => {
    if (node.kind !== 'terminal' || node.terminal.kind !== 'field') return [];
    const { dofs, basis } = node.terminal;
    const name = workspace.declarations.name(`${dofs.name}${basisSuffix(basis)}_at`);
    arrays.set(node.terminal, name);
    const support = supportOf(workspace.tabulator, [{ basis, rule: points.rule }]);
    const products = (k: IndexLike, [q]: readonly IndexLike[]): Value[] => [
      times(points.basis(basis, support, 'point', q, k), dofs.at(workspace.supports.dof(support, k))),
    ];
    const summed = { name: 'k', count: support.size };
    return [
      declareArray(name, [points.count]),
      ...contract(workspace, {
        names: ['q'],
        shape: [points.count],
        target: arrayTarget(name),
        summed,
        products,
      }),
    ];
  });
  return { statements, arrays };
}
