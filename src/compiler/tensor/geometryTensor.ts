import { groupBy } from '../../common/groupBy';
import { range } from '../../common/shape';
import { type Block, type BlockTerm, ratio } from '../analysis/blocks';
import type { Basis } from '../pullback/basis';
import type { Identities } from '../pullback/identities';
import type { Graph, Node } from '../pullback/normalForm';
import type { FieldMonomial, Polynomial } from './polynomial';

/** An integral ∫ Π fieldBases · Π term.bases dX, with an index for each basis. */
export interface ReferenceIntegral {
  readonly weight: number;
  readonly fieldBases: readonly Basis[];
  readonly term: BlockTerm;
}

/** Entries of G that share a formula: a constant, or a sum of products with one dof for each slot. */
export interface Family {
  readonly value: Node;
  /** The number of dofs that each slot runs over. */
  readonly shape: readonly number[];
  /** For each slot, whether swapping it with the one before leaves the value as it is. */
  readonly isSymmetric: readonly boolean[];
  /** Their weighted sum is the part of A⁰ that these entries multiply. */
  readonly integrals: readonly ReferenceIntegral[];
}

export interface TensorBlock {
  readonly block: Block;
  readonly families: readonly Family[];
}

/** The geometry tensors of all the blocks, or undefined if one is too large. */
export function geometryTensors(
  graph: Graph,
  identities: Identities,
  blocks: readonly Block[],
  expand: (node: Node) => Polynomial,
): TensorBlock[] | undefined {
  const found: TensorBlock[] = [];
  for (const block of blocks) {
    const families = geometryTensor(graph, identities, block, expand);
    if (!families) return undefined;
    found.push({ block, families });
  }
  return found;
}

/**
 * The geometry tensor of a block in A = A⁰ : G, without integrating anything. Entries that are multiples
 * of each other, such as G₀₁ and G₁₀ of the Laplacian, are folded into one.
 */
function geometryTensor(
  graph: Graph,
  identities: Identities,
  block: Block,
  expand: (node: Node) => Polynomial,
): Family[] | undefined {
  const parts = [];
  for (const term of block.terms) {
    const monomials = expand(term.coefficient.varying);
    if (!monomials) return undefined;
    for (const alike of groupBy(monomials, ({ fields }) =>
      fields.map((f) => f.terminal.basis.key).join('|'),
    ).values()) {
      const valueIn = (slots: readonly number[]): Node =>
        graph.multiply(
          term.coefficient.constant,
          graph.sum(alike.map((monomial) => dofProduct(graph, monomial, slots))),
        );
      const fieldBases = alike[0].fields.map((field) => field.terminal.basis);
      parts.push({ term, fieldBases, valueIn, value: valueIn(range(fieldBases.length)) });
    }
  }
  const nonzero = parts.filter(({ value }) => value !== graph.zero);
  return [...groupBy(nonzero, ({ value }) => graph.splitFactor(value)[1]).values()].map((folded) => {
    const [{ value, valueIn, fieldBases: bases }] = folded;
    const slots = range(bases.length);
    return {
      value,
      shape: bases.map(({ element }) => element.dimension),
      isSymmetric: slots.map(
        (slot) =>
          slot > 0 && identities.areEqual(valueIn(slots.toSpliced(slot - 1, 2, slot, slot - 1)), value),
      ),
      integrals: folded.map(({ term, fieldBases, value: own }) => ({
        weight: ratio(graph, own, value),
        fieldBases,
        term,
      })),
    };
  });
}

/** How many entries a family has once its symmetries are folded. */
export function foldedSize({ shape, isSymmetric }: Family): number {
  let [size, run] = [1, 0];
  shape.forEach((count, slot) => {
    run = isSymmetric[slot] ? run + 1 : 0;
    size *= (count + run) / (run + 1);
  });
  return size;
}

function dofProduct(
  graph: Graph,
  { fields, constant, branches }: FieldMonomial,
  slots: readonly number[],
): Node {
  const dofs = fields.map(({ terminal: { dofs } }, k) =>
    graph.terminal(`${dofs.name} in slot ${slots[k]}`, { kind: 'dof', dofs, slot: slots[k] }),
  );
  return branches.reduce(
    (value, { condition, holds }) =>
      graph.call('select', condition, ...(holds ? [value, graph.zero] : [graph.zero, value])),
    graph.multiply(constant, graph.product(dofs)),
  );
}
