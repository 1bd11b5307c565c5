import type { QuadratureRule } from '../../cells/quadratureRule';
import { type Point, pointOnEntity, referenceCell, type SimplexName } from '../../cells/referenceCell';
import { tablesTooLarge } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import type { IntegralKind } from '../../forms/loweredForm';
import { LIMITS } from '../limits';
import type { Basis } from '../pullback/basis';
import { dropNoise, tidy } from './tidy';

/** Values of bases at the points of quadrature rules, each computed once. */
export class Tabulator {
  /** How many sets of points a rule has: one for each facet, or one on the cell. */
  readonly placeCount: number;
  private readonly dimension: number;
  private readonly known = new Map<string, Float64Array>();

  constructor(
    private readonly cell: SimplexName,
    private readonly kind: IntegralKind,
  ) {
    this.dimension = referenceCell(cell).dimension;
    this.placeCount = kind === 'cell' ? 1 : this.dimension + 1;
  }

  /** By point, then dof. `place` is the facet, or 0 on the cell. */
  atRule(basis: Basis, rule: QuadratureRule, place: number): Float64Array {
    return this.once(`${basis.key} ${rule.name} ${place}`, () => {
      const onFacet = (point: Point): Point => pointOnEntity(this.cell, this.dimension - 1, place, point);
      const points = this.kind === 'cell' ? rule.points : rule.points.map(onFacet);
      return dropNoise(this.atPoints(basis, points, `${rule.name} ${place}`), 1);
    });
  }

  /** The values of a basis of degree 0, by dof. */
  ofConstant(basis: Basis): Float64Array {
    const centre = Array<number>(this.dimension).fill(1 / (this.dimension + 1));
    return tidy(this.atPoints(basis, [centre], 'centre'), 1);
  }

  private atPoints({ element, parts }: Basis, points: readonly Point[], pointsKey: string): Float64Array {
    const { dimension, valueSize } = element;
    if (points.length * dimension > LIMITS.tableEntries) fail(tablesTooLarge(LIMITS.tableEntries));
    const values = new Float64Array(points.length * dimension);
    // The dofs of a quadrature element are its values at the points of its own rule.
    if (element.rule) return values.map((_, k) => (k % (dimension + 1) === 0 ? 1 : 0));
    for (const { weight, component, derivative } of parts) {
      const key = `${element.signature} ${derivative} ${pointsKey}`;
      const table = this.once(key, () => element.tabulate(derivative, points));
      for (let k = 0; k < values.length; k++) values[k] += weight * table[k * valueSize + component];
    }
    return values;
  }

  private once(key: string, compute: () => Float64Array): Float64Array {
    if (!this.known.has(key)) this.known.set(key, compute());
    return this.known.get(key) as Float64Array;
  }
}
