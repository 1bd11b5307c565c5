import type { Point } from '../../cells/polytope';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { tablesTooLarge } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { Basis } from '../pullback/basis';
import type { Region } from './region';
import { dropNoise, tidy } from './tidy';

/** Values of bases at the points of quadrature rules, each computed once. */
export class Tabulator {
  private readonly known = new Map<string, Float64Array>();

  constructor(readonly region: Region) {}

  /** By point, then dof. On the cell the only view is 0. */
  atRule(basis: Basis, rule: QuadratureRule, view: number): Float64Array {
    return this.once(`${basis.key} ${rule.name} ${view}`, () =>
      dropNoise(this.atPoints(basis, this.region.pointsInView(view, rule.points), `${rule.name} ${view}`), 1),
    );
  }

  /** By dof. */
  atPoint(basis: Basis, point: Point): Float64Array {
    return tidy(this.atPoints(basis, [point], String(point)), 1);
  }

  private atPoints({ element, parts }: Basis, points: readonly Point[], pointsKey: string): Float64Array {
    const { dimension, referenceSize } = element;
    if (points.length * dimension > LIMITS.tableEntries) fail(tablesTooLarge(LIMITS.tableEntries));
    const values = new Float64Array(points.length * dimension);
    // The dofs of a quadrature element are its values at the points of its own rule.
    if (element.rule) return values.map((_, k) => (k % (dimension + 1) === 0 ? 1 : 0));
    for (const { weight, component, derivative } of parts) {
      const key = `${element.signature} ${derivative} ${pointsKey}`;
      const table = this.once(key, () => element.tabulate(derivative, points));
      for (let k = 0; k < values.length; k++) values[k] += weight * table[k * referenceSize + component];
    }
    return values;
  }

  private once(key: string, compute: () => Float64Array): Float64Array {
    if (!this.known.has(key)) this.known.set(key, compute());
    return this.known.get(key) as Float64Array;
  }
}
