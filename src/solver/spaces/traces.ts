/** A trace element has values on facets only. To be shown, a cell is cut into the cones from its centre to its facets. */
import { type CellName, facetShape, referenceCentroid, referenceVolume } from '../../cells/polytope';
import { quadratureRule } from '../../cells/quadrature';
import type { QuadratureRule } from '../../cells/quadratureRule';
import {
  entityMap,
  outwardNormal,
  type Point,
  pointOnEntity,
  referenceCell,
} from '../../cells/referenceCell';
import { combination, difference, dot, scaled } from '../../common/vectors';
import { type Element, leavesOf, type SimpleElement } from '../../elements/element';

export function hasTrace(element: Element): boolean {
  return leavesOf(element).some((leaf) => leaf.element.livesOnFacets);
}

/** Gives the values of a function on a trace element from its dofs on a cell. Each point takes that of the facet behind it, as seen from the centre. */
export function traceValues(
  element: SimpleElement,
  points: readonly Point[],
): (dofs: readonly number[]) => Float64Array {
  const cell = element.referenceCell;
  const centre = referenceCentroid(cell.name);
  const rows = points.map((point) => {
    const ray = difference(point, centre);
    const shares = cell.facets.map(([vertex], facet) => {
      const normal = outwardNormal(cell, facet);
      return dot(normal, ray) / dot(normal, difference(cell.vertices[vertex], centre));
    });
    const share = Math.max(...shares);
    const own = element.entityDofs[cell.dimension - 1][shares.indexOf(share)];
    const onFacet =
      share > 0 ? combination(centre, [1 / share], [ray]) : element.functionals[own[0]].location;
    return { own, table: element.tabulate(scaled(0, centre), [onFacet]) };
  });
  return (dofs) =>
    Float64Array.from(rows, ({ own, table }) => own.reduce((sum, dof) => sum + table[dof] * dofs[dof], 0));
}

/** A rule with its points on the facets, among which it shares the volume of the cell equally. */
export function ruleOnFacets(name: CellName, degree: number): QuadratureRule {
  const cell = referenceCell(name);
  const rule = quadratureRule(facetShape(name), degree);
  const scale = referenceVolume(name) / cell.facets.length / referenceVolume(facetShape(name));
  const maps = cell.facets.map((_, index) => entityMap(cell, { dimension: cell.dimension - 1, index }));
  return {
    ...rule,
    points: maps.flatMap((map) => rule.points.map((point) => pointOnEntity(map, point))),
    weights: maps.flatMap(() => scaled(scale, rule.weights)),
  };
}
