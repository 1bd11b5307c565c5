import type { QuadratureRule } from '../../cells/quadratureRule';
import { groupBy } from '../../common/groupBy';
import type { Span } from '../../diagnostics/diagnostic';
import { type Basis, basisOf } from '../pullback/basis';
import type { Graph, Node, Separated } from '../pullback/normalForm';
import { joined } from '../pullback/separated';
import type { RuledTerm } from './chooseRules';

export interface BlockTerm {
  /** One for each axis of the block. */
  readonly bases: readonly Basis[];
  readonly coefficient: Separated;
  readonly rule: QuadratureRule;
}

/** A place in the element tensor that holds a multiple of a block, or of its transpose. */
export interface Placement {
  /** By axis of the element tensor. */
  readonly offsets: readonly number[];
  readonly strides: readonly number[];
  readonly transposed: boolean;
  readonly factor: number;
}

/** The part of the element tensor that couples one simple element of each argument. */
export interface Block {
  readonly terms: readonly BlockTerm[];
  readonly placements: readonly Placement[];
  /** The terms of the source that add to it. */
  readonly spans: readonly Span[];
}

/** Sorts terms into blocks. Zero blocks have no terms; with `share`, equal and transposed ones become one. */
export function findBlocks(graph: Graph, terms: readonly RuledTerm[], share: boolean): Block[] {
  const found = new Map<
    string,
    { terms: BlockTerm[]; lead: Node; placements: Placement[]; members: RuledTerm[] }
  >();
  for (const [place, members] of groupBy(terms, ({ factors }) =>
    factors.map(({ offset }) => offset).join(),
  )) {
    const offsets = members[0].factors.map(({ offset }) => offset);
    const strides = members[0].factors.map(({ stride }) => stride);
    const own = members.map(({ factors, coefficient, rule }) => ({
      bases: factors.map(({ basis }) => basis),
      coefficient,
      rule,
    }));
    const direct = { transposed: false, ...describe(graph, own) };
    const views =
      offsets.length === 2
        ? [direct, { transposed: true, ...describe(graph, own.map(transposeTerm)) }]
        : [direct];
    const match = share ? views.find(({ key }) => found.has(key)) : undefined;
    const earlier = match && found.get(match.key);
    if (earlier) {
      earlier.placements.push({
        offsets,
        strides,
        transposed: match.transposed,
        factor: ratio(graph, match.lead, earlier.lead),
      });
      earlier.members.push(...members);
    } else {
      const placements = [{ offsets, strides, transposed: false, factor: 1 }];
      found.set(share ? direct.key : place, {
        terms: own,
        lead: direct.lead,
        placements,
        members: [...members],
      });
    }
  }
  return [...found.values()].map(({ terms: own, placements, members }) => ({
    terms: own[0].bases.reduce((merged, _, axis) => combineBases(graph, merged, axis), own),
    placements,
    spans: spansOf(members),
  }));
}

export function transposeBlock(block: Block): Block {
  return {
    ...block,
    terms: block.terms.map(transposeTerm),
    placements: block.placements.map((placement) => ({ ...placement, transposed: !placement.transposed })),
  };
}

/** The number of dofs along each axis. */
export function blockShape(block: Block): number[] {
  return block.terms[0].bases.map(({ element }) => element.dimension);
}

/** The quotient of two nodes that differ by a number. */
export function ratio(graph: Graph, a: Node, b: Node): number {
  const [[s], [t]] = [graph.splitFactor(a), graph.splitFactor(b)];
  return s / t;
}

function transposeTerm(term: BlockTerm): BlockTerm {
  return { ...term, bases: term.bases.toReversed() };
}

/** A key that is equal for lists of terms that are multiples of each other, and their first coefficient. */
function describe(graph: Graph, terms: readonly BlockTerm[]): { key: string; lead: Node } {
  const sorted = terms
    .map(({ bases, rule, coefficient }) => ({
      key: `${bases.map((basis) => basis.key).join('|')}|${rule.name}`,
      value: joined(graph, coefficient),
    }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const lead = sorted[0].value;
  const keys = sorted.map(
    ({ key, value }) => `${key}|${graph.splitFactor(value)[1].id}|${ratio(graph, value, lead)}`,
  );
  return { key: keys.join(';'), lead };
}

/** Bases of one axis that only occur in a fixed combination, such as a curl or a divergence, become that one. */
function combineBases(graph: Graph, terms: BlockTerm[], axis: number): BlockTerm[] {
  const rows = [...groupBy(terms, ({ bases }) => bases[axis].key).values()].map((row) => ({
    row,
    ...describe(
      graph,
      row.map((term) => ({ ...term, bases: term.bases.toSpliced(axis, 1) })),
    ),
  }));
  return [...groupBy(rows, ({ key }) => key).values()].flatMap((proportional) => {
    const [first] = proportional;
    const weighted = proportional.map(({ row, lead }) => ({
      basis: row[0].bases[axis],
      weight: ratio(graph, lead, first.lead),
    }));
    // Only signs: other weights are the user's numbers, which belong in the coefficients.
    if (proportional.length === 1 || weighted.some(({ weight }) => Math.abs(weight) !== 1)) {
      return proportional.flatMap(({ row }) => row);
    }
    const parts = weighted.flatMap(({ basis, weight }) => basis.parts.map((part) => ({ ...part, weight })));
    const combined = basisOf(weighted[0].basis.element, weighted[0].basis.side, parts);
    return first.row.map((term) => ({ ...term, bases: term.bases.with(axis, combined) }));
  });
}

function spansOf(terms: readonly RuledTerm[]): Span[] {
  const spans = new Set<Span>();
  for (const { origins } of terms) for (const { span } of origins) if (span) spans.add(span);
  return [...groupBy(spans, ({ start, end }) => `${start}-${end}`).values()].map(([span]) => span);
}
