import { nodesUnder } from '../../forms/scalar/scalar';
import type { Block, BlockTerm } from '../analysis/blocks';
import { supportOf } from '../analysis/support';
import { declareArray, entry, forEach, type IndexLike, negate, plus, store, times } from '../kernel/build';
import type { Statement, Value } from '../kernel/kernel';
import { arrayTarget, contract } from '../layout/contraction';
import type { Workspace } from '../layout/workspace';
import { basisSuffix } from '../pullback/basis';
import { type Graph, isCellConstant, type Node } from '../pullback/normalForm';
import type { Points } from './points';

/** The functions that a C compiler can vectorise without calling a library. */
const INSTRUCTIONS = new Set(['abs', 'sign', 'less', 'lessOrEqual', 'equal', 'select']);

/** A loop with fewer operations than this gains too little from being split. */
const LONG_BODY = 50;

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
  const unsigned = (node: Node): Node => (graph.splitFactor(node)[0] < 0 ? graph.negate(node) : node);
  const roots = [...new Set([...weighted.values()].map(unsigned))];
  const { statements: fields, arrays } = writeFields(workspace, roots, points);

  function storeAtPoints(nodes: readonly Node[], prefix: string): Statement[] {
    const fresh = nodes.filter((node) => !arrays.has(node));
    const names = fresh.map(() => declarations.numbered(prefix));
    const loop = forEach('q', fresh.length && points.count, (q) => {
      const { statements, values } = scalars.inLoop(fresh, (node) => {
        if (node.kind === 'terminal' && node.terminal.kind === 'weight') return points.weight(q);
        const array = arrays.get(node);
        return array === undefined ? undefined : entry(array, q);
      });
      return [...statements, ...names.map((name, k) => store(entry(name, q), '=', values[k]))];
    });
    fresh.forEach((node, k) => arrays.set(node, names[k]));
    return [...names.map((name) => declareArray(name, [points.count])), ...loop];
  }

  const calls = storeAtPoints(workspace.machine === 'native' ? beforeLibraryCalls(roots) : [], 'F');
  const coefficients = storeAtPoints(roots, 'C');
  return {
    statements: [
      {
        kind: 'section',
        comment: 'Functions and their reference derivatives at the points',
        body: fields,
      },
      {
        kind: 'section',
        comment: 'Calls to the maths library, apart so that the next loop can be vectorised',
        body: calls,
      },
      {
        kind: 'section',
        comment: 'What multiplies the basis functions at each point, its weight included',
        body: coefficients,
      },
    ],
    coefficient(term, q) {
      const node = weighted.get(term) as Node;
      const value = entry(arrays.get(unsigned(node)) as string, q);
      return unsigned(node) === node ? value : negate(value);
    },
  };
}

/** If most of the work comes after the calls to the maths library, the values that it needs from them and their operands. */
function beforeLibraryCalls(roots: readonly Node[]): Node[] {
  const all = nodesUnder(roots, isCellConstant);
  const calls = all.filter((node) => node.kind === 'call' && !INSTRUCTIONS.has(node.name));
  const early = new Set(nodesUnder(calls, isCellConstant));
  if (all.length - early.size < Math.max(early.size, LONG_BODY)) return [];
  const needed = [...roots, ...all.flatMap((node) => (early.has(node) ? [] : node.operands))];
  return [...new Set(needed.filter((node) => early.has(node)))];
}

/**
 * Each coefficient is constant × varying × weight. The weight is multiplied into the factor with fewer distinct
 * values, to save multiplications.
 */
function withWeight(graph: Graph, terms: readonly BlockTerm[]): Map<BlockTerm, Node> {
  const weight = graph.terminal('weight', { kind: 'weight' });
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
): { statements: Statement[]; arrays: Map<Node, string> } {
  const arrays = new Map<Node, string>();
  const statements = nodesUnder(roots, isCellConstant).flatMap((node) => {
    if (node.kind !== 'terminal' || node.terminal.kind !== 'field') return [];
    const { dofs, basis } = node.terminal;
    const name = workspace.declarations.name(`${dofs.name}${basisSuffix(basis)}_at`);
    arrays.set(node, name);
    const support = supportOf(workspace.tabulator, [{ basis, rule: points.rule }]);
    const psi = points.table(basis, support, 'point');
    const dofAt = (k: IndexLike): Value => dofs.at(workspace.supports.dof(support, k));
    // A table sums to one only up to rounding. Measured from its first dof, 1 − d is exactly 1 where d is 0.
    const isMeasuredFromFirst = dofs.holdsConstant && basis.parts[0].derivative.every((order) => order === 0);
    const products = (k: IndexLike, [q]: readonly IndexLike[]): Value[] => [
      times(psi(q, k), isMeasuredFromFirst ? plus(dofAt(k), negate(dofAt(0))) : dofAt(k)),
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
      ...(isMeasuredFromFirst
        ? forEach('q', points.count, (q) => [store(entry(name, q), '+=', dofAt(0))])
        : []),
    ];
  });
  return { statements, arrays };
}
