import { type Domain, hasSortedVertices, plainDomain } from '../../cells/domain';
import { SIMPLEX_NAMES } from '../../cells/polytope';
import { referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { dot } from '../../common/vectors';
import type { CompiledIntegral } from '../../compiler/compiledForm';
import type { Kernel } from '../../compiler/kernel/kernel';
import { type Batch, emptyBatch, sliceBatch } from '../batch';
import { orienter } from '../orient';
import { neighbours, symmetriesOf } from './cells';

/** Numbers in [0, 1), from the minimal standard generator of Park and Miller. */
export function seededRandom(seed: number): () => number {
  let state = 1 + (Math.abs(seed * 7919) % 2147483646);
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}

export interface Placement {
  size?: number;
  distance?: number;
}

/** A kernel, with its form's domain. One that belongs to no form gets straight simplices. */
export interface Subject {
  integral: Pick<CompiledIntegral, 'kernel'>;
  domain?: Domain;
}

/**
 * Well-shaped cells of both orientations, bent as far as the domain allows, with coefficients near 1. The facets take
 * turns, and so do the numberings of the neighbour. The vertex numbers are by item, then cell.
 */
export function randomBatch(
  { integral, domain = plainDomain(SIMPLEX_NAMES[integral.kernel.dimension - 1]) }: Subject,
  count: number,
  { size = 1, distance = 0 }: Placement = {},
): Batch & { vertexNumbers: number[][][] } {
  const random = seededRandom(count);
  const { kernel } = integral;
  const batch = emptyBatch(kernel, count);
  for (const dofs of batch.coefficients) dofs.forEach((_, k) => (dofs[k] = 1 + 0.1 * random()));
  const [pairs, orient, axes] = [
    pairsOf(domain),
    orienter(domain, integral as CompiledIntegral),
    range(kernel.dimension),
  ];
  const vertexNumbers = range(count).map((item) => {
    const choices = pairs[item % pairs.length];
    const pair = choices[(5 * (item % pairs.length) + Math.floor(item / pairs.length) * 13) % choices.length];
    const mirror = random() < 0.5 ? 1 : -1;
    const rows = axes.map((i) => axes.map((j) => (i === j ? (i ? 1 : mirror) : 0) + 0.3 * (random() - 0.5)));
    const shift = axes.map(() => 0.3 * random());
    const nodes = [pair.cell, pair.neighbour.cell].slice(0, kernel.cellCount).flat();
    const target = sliceBatch(batch, item, 1);
    target.vertices.set(
      nodes.flatMap((x) => rows.map((row, i) => distance + size * (shift[i] + dot(row, x)))),
    );
    target.facets.set([pair.facet, pair.neighbour.facet].slice(0, kernel.facets.length));
    const numbers = pair.vertexNumbers.slice(0, kernel.cellCount);
    orient?.(batch, item, numbers);
    return numbers;
  });
  return { ...batch, vertexNumbers };
}

/** For each facet, a cell with its neighbour in every numbering that the domain allows. */
function pairsOf(domain: Domain) {
  const { facets } = referenceCell(domain.cell);
  const isAllowed = ({ facet, neighbour, vertexNumbers: [plus, minus] }: ReturnType<typeof neighbours>) =>
    !hasSortedVertices(domain) ||
    facets[facet].every((v, k) => plus[v] === minus[facets[neighbour.facet][k]]);
  return facets.map((_, facet) =>
    symmetriesOf(domain)
      .map((symmetry) => neighbours(domain, facet, symmetry))
      .filter(isAllowed),
  );
}

/** An item as the reference interpreter takes it. */
export function kernelInput({ nodeCount, cellCount }: Kernel, batch: Batch, item: number) {
  const { vertices, coefficients, facets } = sliceBatch(batch, item, 1);
  const split = <T>(flat: T[], parts: number) =>
    Array.from({ length: parts }, (_, k) =>
      flat.slice((k * flat.length) / parts, ((k + 1) * flat.length) / parts),
    );
  const cells = split([...vertices], cellCount).map((cell) => split(cell, nodeCount));
  return { cells, w: coefficients, facets: [...facets] };
}
