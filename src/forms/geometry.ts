/** The quantities that a form can ask of its cell or its facet. */
import type { Domain } from '../cells/domain';
import { cellDimension } from '../cells/polytope';
import type { Shape } from './shape';

interface Quantity {
  /** As UFL spells it. */
  readonly name: string;
  /** Each axis of its value runs over the coordinates of space, or over those of the reference cell. */
  readonly axes: readonly ('space' | 'reference')[];
  /** Whether it varies within a cell that is not affine. */
  readonly isField: boolean;
  /** Whether it has a value on facets only. */
  readonly isOfFacet: boolean;
}

const field = (name: string, ...axes: Quantity['axes']): Quantity => ({
  name,
  axes,
  isField: true,
  isOfFacet: false,
});
const size = (name: string): Quantity => ({ name, axes: [], isField: false, isOfFacet: false });
const ofFacet = (quantity: Quantity): Quantity => ({ ...quantity, isOfFacet: true });

export const QUANTITIES = {
  coordinate: field('SpatialCoordinate', 'space'),
  'facet normal': ofFacet(field('FacetNormal', 'space')),
  'cell normal': field('CellNormal', 'space'),
  Jacobian: field('Jacobian', 'space', 'reference'),
  'inverse of the Jacobian': field('JacobianInverse', 'reference', 'space'),
  'Jacobian determinant': field('JacobianDeterminant'),
  'cell diameter': size('CellDiameter'),
  'shortest edge': size('MinCellEdgeLength'),
  'longest edge': size('MaxCellEdgeLength'),
  'cell volume': size('CellVolume'),
  circumradius: size('Circumradius'),
  'facet area': ofFacet(size('FacetArea')),
  'shortest edge of the facet': ofFacet(size('MinFacetEdgeLength')),
  'longest edge of the facet': ofFacet(size('MaxFacetEdgeLength')),
} as const;

export type GeometricQuantity = keyof typeof QUANTITIES;

export function shapeOfQuantity(quantity: GeometricQuantity, { cell, geometricDimension }: Domain): Shape {
  return QUANTITIES[quantity].axes.map((axis) =>
    axis === 'space' ? geometricDimension : cellDimension(cell),
  );
}
