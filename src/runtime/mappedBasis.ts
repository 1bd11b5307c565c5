import type { Point } from '../cells/referenceCell';
import { range } from '../common/shape';
import { Region } from '../compiler/analysis/region';
import { Tabulator } from '../compiler/analysis/tabulator';
import { UFC_CONVENTION } from '../compiler/convention';
import { addIndices } from '../compiler/kernel/build';
import { Declarations } from '../compiler/kernel/declarations';
import { componentBasis } from '../compiler/pullback/basis';
import { CellMap } from '../compiler/pullback/cellMap';
import { Definitions } from '../compiler/pullback/definitions';
import { dofChange } from '../compiler/pullback/dofChange';
import { Fields } from '../compiler/pullback/fields';
import type { Dofs, Unknown } from '../compiler/pullback/normalForm';
import { quadratureHasNoBasis } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import { coordinateElement } from '../elements/coordinateElement';
import { entityOrientations } from '../elements/dofTransformations';
import { type Element, leavesOf } from '../elements/element';
import { ScalarGraph } from '../forms/scalar/graph';
import type { CellGeometry } from './cellGeometry';
import { pointProgram } from './pointProgram';

/** Evaluates Σ dofs[i]·φᵢ on a cell. The result is by point, component, then direction. */
export type MappedBasis = (cell: CellGeometry, dofs: ArrayLike<number>) => Float64Array;

/** The inputs of the programs below. */
const [DOFS, ORIENTATIONS] = [0, 1];

/**
 * Tabulates the basis once at points of the reference cell, to evaluate functions at their images on many cells.
 * It gives the physical derivatives of one order, in all dⁿ directions, row-major: values for 0, gradients for 1.
 */
export function mappedBasis(element: Element, points: readonly Point[], order = 0): MappedBasis {
  const { domain } = element;
  const region = new Region(domain, 'cell', UFC_CONVENTION);
  const definitions = new Definitions(new ScalarGraph<Unknown>(), new Declarations());
  const fields = new Fields(definitions, new Tabulator(region));
  const map = new CellMap(definitions, fields, region, coordinateElement(domain), 0);
  const leaves = leavesOf(element);
  const directions = directionsOf(domain.geometricDimension, order);
  const derivatives = leaves.flatMap(({ element: part, dofOffset }) => {
    if (part.rule) fail(quadratureHasNoBasis());
    const dofs: Dofs = {
      name: `w${dofOffset}`,
      notation: { name: { latex: 'w' }, side: 0 },
      element: part,
      at: (index) => ({ kind: 'dof', coefficient: DOFS, index: addIndices(dofOffset, index) }),
    };
    return range(part.valueSize).flatMap((component) => {
      const value = map.pushedForward(part, component, (k) => fields.field(dofs, componentBasis(part, 0, k)));
      return directions.map((axes) => map.derivative(value, axes));
    });
  });
  const evaluate = pointProgram(derivatives, points);

  const change = leaves.flatMap(({ element: part, dofOffset }) =>
    dofChange(definitions, map, part, ORIENTATIONS).map(({ row, column, weight }) => ({
      row: dofOffset + row,
      column: dofOffset + column,
      weight,
    })),
  );
  if (change.length === 0) return (cell, dofs) => evaluate(cell, [dofs]);
  const weightsOn = pointProgram(
    change.map(({ weight }) => weight),
    [[]],
  );
  return (cell, dofs) => {
    const weights = weightsOn(cell, [
      dofs,
      entityOrientations(region.cell, cell.vertexNumbers ?? range(cell.nodes.length)),
    ]);
    const local = Float64Array.from(dofs);
    for (const { row } of change) local[row] = 0;
    change.forEach(({ row, column }, k) => (local[row] += weights[k] * dofs[column]));
    return evaluate(cell, [local]);
  };
}

/** Every sequence of `order` axes, the last fastest. */
function directionsOf(dimension: number, order: number): number[][] {
  if (order === 0) return [[]];
  return directionsOf(dimension, order - 1).flatMap((axes) =>
    range(dimension).map((axis) => [...axes, axis]),
  );
}
