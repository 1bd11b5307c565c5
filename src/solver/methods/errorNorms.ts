import { quadratureRule } from '../../cells/quadrature';
import { cross, dot, normalised, type Vector } from '../../common/vectors';
import { createElement } from '../../elements/createElement';
import { type Element, leavesOf } from '../../elements/element';
import { mapAt } from '../../runtime/cellGeometry';
import { weightsOnCells } from '../mesh/cellMaps';
import { geometryOf } from '../mesh/mesh';
import { takesDerivativesOnFacets } from '../spaces/facetData';
import { functionSpace, type MeshFunction } from '../spaces/functionSpace';
import { interpolate, type MeshField } from '../spaces/interpolate';
import { degreeOf, samplersOf } from '../spaces/sample';
import { hasTrace, ruleOnFacets } from '../spaces/traces';

/** The exact solution is interpolated this many degrees higher, so that its own error is of no account. */
const EXTRA_DEGREES = 2;

/** `H1`, `H2`, `div` and `curl` are the L² norms of those derivatives of the error, taken cell by cell. */
export type Norm = 'L2' | 'H1' | 'H2' | 'div' | 'curl';

/** The norms in which it makes sense to measure a field. */
export function normsOf(element: Element): Norm[] {
  if (hasTrace(element)) return ['L2'];
  if (takesDerivativesOnFacets(element)) return ['L2', 'H1', 'H2'];
  const { sobolevSpace } = leavesOf(element)[0].element;
  const natural: Norm[] = sobolevSpace === 'HDiv' ? ['div'] : sobolevSpace === 'HCurl' ? ['curl'] : [];
  const isOneVector = element.kind === 'simple';
  return ['L2', ...(degreeOf(element) > 0 ? ['H1' as const] : []), ...(isOneVector ? natural : [])];
}

/**
 * The norms of exact − f. With `upToConstants`, the mean of each component is left out. A trace is measured on the
 * facets, among which each cell shares its volume.
 */
export function errorNorms(f: MeshFunction, exact: MeshField, upToConstants: boolean): Record<Norm, number> {
  const { mesh, element } = f.space;
  const { domain } = mesh;
  const d = domain.geometricDimension;
  const size = element.valueSize;
  const degree = degreeOf(element) + EXTRA_DEGREES;
  const rule = (hasTrace(element) ? ruleOnFacets : quadratureRule)(
    mesh.cell,
    2 * degree + mesh.dimension * (domain.degree - 1),
  );
  const { points } = rule;
  const weightsOn = weightsOnCells(mesh, rule);
  const scalar = { kind: 'family', family: 'Discontinuous Lagrange', cell: mesh.cell, degree } as const;
  const space = functionSpace(
    mesh,
    createElement({ kind: 'mixed', parts: new Array(size).fill(scalar) }, domain),
  );
  const [computed, wanted] = [f, { space, dofs: interpolate(space, exact) }].map(samplersOf);
  /** Visits the error, or its derivatives, at every quadrature point: its components start at `at`. */
  const integrate = (
    order: number,
    visit: (error: Float64Array, at: number, weight: number, cell: number, point: number) => void,
  ): void => {
    const [ours, theirs] = [computed(points, order), wanted(points, order)];
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const [error, values] = [theirs(cell), ours(cell)];
      for (let k = 0; k < error.length; k++) error[k] -= values[k];
      weightsOn(cell).forEach((weight, p) => visit(error, p * size * d ** order, weight, cell, p));
    }
  };

  const sums = new Float64Array(size);
  let volume = 0;
  if (upToConstants) {
    integrate(0, (error, at, weight) => {
      volume += weight;
      for (let i = 0; i < size; i++) sums[i] += weight * error[at + i];
    });
  }
  const means = sums.map((sum) => (upToConstants ? sum / volume : 0));
  let [L2, H1, H2, div, curl] = [0, 0, 0, 0, 0];
  integrate(0, (error, at, weight) => {
    for (let i = 0; i < size; i++) L2 += weight * (error[at + i] - means[i]) ** 2;
  });
  const isOnSurface = mesh.dimension === 2 && d === 3 && size === 3;
  const maps = isOnSurface ? points.map((point) => mapAt(domain, point)) : [];
  integrate(1, (gradient, at, weight, cell, p) => {
    for (let k = 0; k < size * d; k++) H1 += weight * gradient[at + k] ** 2;
    let trace = 0;
    for (let i = 0; size === d && i < d; i++) {
      trace += gradient[at + i * d + i];
      for (let j = 0; !isOnSurface && j < i; j++)
        curl += weight * (gradient[at + i * d + j] - gradient[at + j * d + i]) ** 2;
    }
    div += weight * trace ** 2;
    if (isOnSurface)
      curl +=
        weight * surfaceCurl(gradient.subarray(at, at + 9), maps[p].tangents(geometryOf(mesh, cell))) ** 2;
  });
  if (normsOf(element).includes('H2')) {
    integrate(2, (hessian, at, weight) => {
      for (let k = 0; k < size * d * d; k++) H2 += weight * hessian[at + k] ** 2;
    });
  } else H2 = NaN;
  return {
    L2: Math.sqrt(L2),
    H1: Math.sqrt(H1),
    H2: Math.sqrt(H2),
    div: Math.sqrt(div),
    curl: Math.sqrt(curl),
  };
}

/** The curl on a surface is a number: the part of the curl in space that lies along the normal. */
function surfaceCurl(G: Float64Array, [s, t]: readonly Vector[]): number {
  return dot(normalised(cross(s, t)), [G[7] - G[5], G[2] - G[6], G[3] - G[1]]);
}
