import type { Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { createElement } from '../../elements/createElement';
import { type Element, leavesOf, type SimpleElement } from '../../elements/element';
import { rowProduct, solve } from '../../elements/matrix';
import { mappedBasis } from '../../runtime/mappedBasis';
import { geometryOf } from '../mesh/mesh';
import { dofsOnCell, type MeshFunction } from './functionSpace';
import { partOfFunction, partsWithin, wholeOf } from './parts';
import { hasTrace, traceValues } from './traces';

/** Gives values on a cell: by point, component and, for gradients, direction. */
export type Sampler = (cell: number) => Float64Array;
type Samplers = (points: readonly Point[], order?: number) => Sampler;

/**
 * Evaluates a function (order 0) or its derivatives of an order at the images of some reference points. A quadrature
 * element has no basis, so it stands for its projection onto the polynomials that its points determine.
 */
export function samplersOf(f: MeshFunction): Samplers {
  const { mesh, element } = f.space;
  if (hasTrace(element)) return samplersWithTraces(f);
  const leaves = leavesOf(element).map((leaf) => ({ ...leaf, ...withBasis(leaf.element) }));
  const parts = leaves.map(({ standIn }) => standIn.spec);
  const hasBasis = leaves.every((leaf) => !leaf.element.rule);
  const standIn = hasBasis ? element : createElement({ kind: 'mixed', parts }, mesh.domain);
  const convert = (dofs: number[]): number[] =>
    leaves.flatMap((leaf) =>
      leaf.project(dofs.slice(leaf.dofOffset, leaf.dofOffset + leaf.element.dimension)),
    );
  return (points, order = 0) => {
    const evaluate = mappedBasis(standIn, points, order);
    return (cell) =>
      evaluate(geometryOf(mesh, cell), hasBasis ? dofsOnCell(f, cell) : convert(dofsOnCell(f, cell)));
  };
}

/** Part by part, since a trace is carried into the cell in a way of its own, and has no derivatives. */
function samplersWithTraces(f: MeshFunction): Samplers {
  const { mesh, element } = f.space;
  const parts = partsWithin(wholeOf(element)).flatMap((part) =>
    part.element.kind === 'simple' ? [{ ...part, element: part.element, own: partOfFunction(f, part) }] : [],
  );
  return (points, order = 0) => {
    const directions = mesh.domain.geometricDimension ** order;
    const samplers = parts.map(({ element: part, own }): Sampler => {
      if (!part.livesOnFacets) return samplersOf(own)(points, order);
      if (order > 0) return () => new Float64Array(points.length * directions).fill(NaN);
      const valuesOf = traceValues(part, points);
      return (cell) => valuesOf(dofsOnCell(own, cell));
    });
    return (cell) => {
      const all = new Float64Array(points.length * element.valueSize * directions);
      parts.forEach(({ element: { valueSize }, valueOffset }, k) => {
        const [samples, width] = [samplers[k](cell), valueSize * directions];
        for (let p = 0; p < points.length; p++)
          all.set(
            samples.subarray(p * width, (p + 1) * width),
            (p * element.valueSize + valueOffset) * directions,
          );
      });
      return all;
    };
  };
}

/** The highest degree of the polynomials that `samplersOf` evaluates. */
export function degreeOf(element: Element): number {
  return Math.max(...leavesOf(element).map((leaf) => sampledDegree(leaf.element)));
}

function sampledDegree({ spec, degree }: SimpleElement): number {
  return spec.kind === 'quadrature' ? Math.min(spec.pointsPerAxis - 1, 6) : degree;
}

function withBasis(element: SimpleElement): { standIn: Element; project: (dofs: number[]) => number[] } {
  const { rule, cell } = element;
  if (!rule) return { standIn: element, project: (dofs) => dofs };
  const degree = sampledDegree(element);
  const standIn = createElement({
    kind: 'family',
    family: 'Discontinuous Lagrange',
    cell,
    degree,
  }) as SimpleElement;
  const table = standIn.tabulate(
    rule.points[0].map(() => 0),
    rule.points,
  );
  const basis = range(standIn.dimension).map((i) =>
    Float64Array.from(rule.points, (_, p) => table[p * standIn.dimension + i]),
  );
  const weighted = basis.map((row) => row.map((value, p) => value * rule.weights[p]));
  const mass = weighted.map((row) => Float64Array.from(basis, (other) => rowProduct(row, other)));
  const projection = solve(mass, weighted);
  return {
    standIn,
    project: (dofs) => projection.map((row) => row.reduce((sum, entry, k) => sum + entry * dofs[k], 0)),
  };
}
