/**
 * Nothing in DOLFINx checks that a kernel fits its spaces. So the module carries a sample of each basis, which is one
 * number for each dof, and compares it with what Basix tabulates.
 */
import type { Point } from '../../cells/polytope';
import type { Element, SimpleElement } from '../../elements/element';
import { upperTriangle } from '../../elements/polynomialSpace';
import { DOLFINX_CONVENTION } from './convention';

/** Inside every reference cell, and on none of their planes of symmetry. */
export const SAMPLE_POINT: Point = [0.2317, 0.3709, 0.1423];

export interface Sample {
  /** For each dof, Σ φ_c/(c + 1) over the reference components c, at the sample point. */
  readonly values: readonly number[];
  /** How many dofs belong to no vertex, edge or face. That tells a broken element from a continuous one. */
  readonly interiorDofs: number;
}

export function sampleOf(whole: Element): Sample {
  const values = new Array<number>(whole.dimension);
  let [firstComponent, interiorDofs] = [0, 0];
  for (const { element, dofOffset, dofStride } of DOLFINX_CONVENTION.leavesOf(whole)) {
    const components = storedComponents(element);
    const table = tabulated(element);
    for (let dof = 0; dof < element.dimension; dof++) {
      values[dofOffset + dofStride * dof] = components.reduce(
        (sum, component, c) =>
          sum + table[dof * element.referenceSize + component] / (firstComponent + c + 1),
        0,
      );
    }
    firstComponent += components.length;
    interiorDofs += element.entityDofs[element.referenceCell.dimension][0].length;
  }
  return { values, interiorDofs };
}

/** By dof, then component. A quadrature element has no basis, so its points stand in: each as its product with the sample point. */
export function tabulated(element: SimpleElement): ArrayLike<number> {
  if (element.rule)
    return element.rule.points.map((point) =>
      point.reduce((sum, x, axis) => sum + x * SAMPLE_POINT[axis], 0),
    );
  const point = SAMPLE_POINT.slice(0, element.referenceCell.dimension);
  return element.tabulate(
    point.map(() => 0),
    [point],
  );
}

/** DOLFINx keeps a symmetric tensor as a vector of its upper triangle. */
function storedComponents({ spec, referenceSize }: SimpleElement): number[] {
  if (spec.kind !== 'symmetric') return Array.from({ length: referenceSize }, (_, c) => c);
  return upperTriangle(spec.size).map(([i, j]) => i * spec.size + j);
}
