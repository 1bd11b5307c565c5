/**
 * The dofs ŵ of the mapped reference basis, in terms of the dofs w that the mesh shares between cells: ŵ = N w.
 * For most elements N is the identity. It differs from that by the orientations of edges and faces, and by physical dofs.
 * A kernel applies it to its coefficients first, and gives Nᵀ Â N for a matrix Â.
 */
import { groupBy } from '../../common/groupBy';
import { dofTransformations, needsOrientations, orientedEntities } from '../../elements/dofTransformations';
import { type Element, leavesOf, type SimpleElement } from '../../elements/element';
import type { LoweredForm } from '../../forms/loweredForm';
import { toIndex } from '../kernel/build';
import type { CellMap } from './cellMap';
import type { Definitions } from './definitions';
import type { Node } from './normalForm';
import { physicalDofMatrix } from './physicalDofs';
import { combinedRows, sparseInverse, type SparseRow, unitRow } from './sparseInverse';

/** An entry of N. Rows and columns that have none are those of the identity. */
export interface ChangeEntry {
  readonly row: number;
  readonly column: number;
  readonly weight: Node;
}

/** Whether the kernels of a form take the orientations of each cell's edges and faces, after the coefficients. */
export function takesOrientations(form: Pick<LoweredForm, 'arguments' | 'coefficients'>): boolean {
  const needs = (element: Element): boolean =>
    leavesOf(element).some((leaf) => needsOrientations(leaf.element));
  return [...form.arguments, ...form.coefficients].some(({ element }) => needs(element));
}

/** `input` is the number of the kernel's input that holds the orientations. */
export function dofChange(
  definitions: Definitions,
  map: CellMap,
  element: SimpleElement,
  input: number,
): ChangeEntry[] {
  const { graph } = definitions;
  const oriented = groupBy(orientationChange(definitions, map, element, input), ({ row }) => row);
  const toLocal = new Map<number, SparseRow>(
    [...oriented].map(([row, own]) => [row, new Map(own.map(({ column, weight }) => [column, weight]))]),
  );
  const toReference = [...sparseInverse(graph, physicalDofMatrix(graph, map, element))].map(
    ([row, entries]) =>
      [
        row,
        combinedRows(
          graph,
          [...entries].map(([k, weight]) => [weight, toLocal.get(k) ?? unitRow(graph, k)]),
        ),
      ] as const,
  );
  const rows = new Map([...toLocal, ...toReference]);
  // A column that has an entry needs its diagonal too.
  for (const entries of [...rows.values()])
    for (const column of entries.keys()) if (!rows.has(column)) rows.set(column, unitRow(graph, column));
  return [...rows].flatMap(([row, entries]) =>
    [...entries].map(([column, weight]) => ({ row, column, weight })),
  );
}

/** From the dofs of each edge and face as the mesh sees it, to those as the cell does. */
function orientationChange(
  definitions: Definitions,
  map: CellMap,
  element: SimpleElement,
  input: number,
): ChangeEntry[] {
  if (!needsOrientations(element)) return [];
  const { graph } = definitions;
  const entities = orientedEntities(element.referenceCell);
  return entities.flatMap(({ dimension, index }, position) => {
    const matrices = dofTransformations(element)[dimension].map(({ toCell }) => toCell);
    if (!matrices.some(Boolean)) return [];
    const orientation = definitions.input({
      kind: 'dof',
      coefficient: input,
      index: toIndex(map.side * entities.length + position),
    });
    const dofs = element.entityDofs[dimension][index];
    return dofs.flatMap((row, i) =>
      dofs.flatMap((column, j) => {
        const values = matrices.map((matrix) => graph.number(matrix ? matrix[i][j] : Number(i === j)));
        // Single precision doubts every equality, so orientations are told apart by the halves between them.
        const weight = values.reduce((otherwise, value, k) =>
          value === values[k - 1]
            ? otherwise
            : graph.call('select', graph.call('less', graph.number(k - 0.5), orientation), value, otherwise),
        );
        return weight === graph.zero ? [] : [{ row, column, weight }];
      }),
    );
  });
}
