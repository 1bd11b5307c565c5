import type { QuadratureRule } from '../../cells/quadratureRule';
import { range } from '../../common/shape';
import { restrictTo, type Support } from '../analysis/support';
import { addIndices, entry, type IndexLike, scaleIndex, sumOver } from '../kernel/build';
import type { Statement, Value } from '../kernel/kernel';
import type { Workspace } from '../layout/workspace';
import { type Basis, basisSuffix } from '../pullback/basis';

/** A CPU takes a large rule in chunks of at most this many points, so that their values stay in its cache. */
const LARGEST_CHUNK = 48;

/** The index of a table that varies fastest: that of the innermost loop. */
type Fastest = 'point' | 'dof';

/** The points of a rule that a kernel has in hand at once, with the tables that belong to them. */
export interface Points {
  readonly rule: QuadratureRule;
  readonly count: number;
  weight(q: IndexLike): Value;
  /** The value of a basis at a point, for a position in the support. */
  table(basis: Basis, support: Support, fastest: Fastest): (q: IndexLike, position: IndexLike) => Value;
}

export function chunkCount({ machine }: Workspace, rule: QuadratureRule): number {
  return machine === 'gpu' || machine === 'arrays' ? 1 : Math.ceil(rule.points.length / LARGEST_CHUNK);
}

/** Native code rounds short rows up to whole vectors of four, since an odd end would cost more than the rest. */
export function paddedSize({ machine, isLarge }: Workspace, size: number): number {
  return machine === 'native' && !isLarge && size > 4 && size < 64 ? 4 * Math.ceil(size / 4) : size;
}

/** Runs the body for each chunk. The last is filled up with copies of the last point, of weight zero. */
export function forEachChunk(
  workspace: Workspace,
  rule: QuadratureRule,
  body: (points: Points) => Statement[],
): Statement[] {
  const chunks = chunkCount(workspace, rule);
  const count = Math.ceil(rule.points.length / chunks);
  const weights = workspace.declarations.table({
    name: 'weights',
    description: `Quadrature weights: ${asciiName(rule)}`,
    shape: [chunks * count],
    values: Float64Array.from(range(chunks * count), (q) => rule.weights[q] ?? 0),
  });
  const tables = new Map<string, string>();
  return sumOver('chunk', chunks, (chunk) => {
    const inRule = (q: IndexLike): IndexLike => addIndices(scaleIndex(count, chunk), q);
    return body({
      rule,
      count,
      weight: (q) => entry(weights, inRule(q)),
      table(basis, support, fastest) {
        const key = `${basis.key} ${support.dofs} ${fastest}`;
        const name =
          tables.get(key) ?? declareTable(workspace, rule, chunks * count, basis, support, fastest);
        tables.set(key, name);
        const facet = workspace.supports.facetIndices(basis.side);
        return (q, k) => entry(name, ...facet, ...(fastest === 'dof' ? [inRule(q), k] : [k, inRule(q)]));
      },
    });
  });
}

/** The name of a rule, for a comment in generated code. */
export function asciiName(rule: QuadratureRule): string {
  return rule.name.replaceAll('×', 'x').replace(/[^ -~]/g, '-');
}

function declareTable(
  workspace: Workspace,
  rule: QuadratureRule,
  pointCount: number,
  basis: Basis,
  { dofs, size }: Support,
  fastest: Fastest,
): string {
  const width = fastest === 'dof' ? paddedSize(workspace, size) : size;
  const values = new Float64Array(dofs.length * pointCount * width);
  const [pointStride, dofStride] = fastest === 'dof' ? [width, 1] : [1, pointCount];
  dofs.forEach((kept, view) => {
    const table = restrictTo(kept, workspace.tabulator.atRule(basis, rule, view), basis.element.dimension);
    for (let q = 0; q < pointCount; q++) {
      const [from, to] = [
        Math.min(q, rule.points.length - 1) * size,
        view * pointCount * width + q * pointStride,
      ];
      for (let k = 0; k < size; k++) values[to + k * dofStride] = table[from + k];
    }
  });
  const facets = dofs.length > 1 ? [dofs.length] : [];
  return workspace.declarations.table({
    name: (fastest === 'dof' ? 'phi' : 'psi') + basisSuffix(basis),
    description: `${describe(basis)}, by ${facets.length ? 'facet, ' : ''}${fastest === 'dof' ? 'point and dof' : 'dof and point'}${width > size ? ', padded' : ''}`,
    shape: [...facets, ...(fastest === 'dof' ? [pointCount, width] : [width, pointCount])],
    values,
  });
}

function describe({ element, parts }: Basis): string {
  const words = parts.map(({ weight, component, derivative }, k) => {
    const axes = derivative.flatMap((order, axis) => Array<string>(order).fill(`d/d${'XYZ'[axis]} of `));
    const sign = weight < 0 ? ' minus ' : k ? ' plus ' : '';
    return sign + axes.join('') + (element.referenceSize > 1 ? `component ${component}` : 'the basis');
  });
  return `${element.signature}: ${words.join('')}`;
}
