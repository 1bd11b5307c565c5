import { latticeIndices } from '../../cells/lattice';
import { type CellName, type Entity, referenceCell } from '../../cells/referenceCell';
import type { CustomDirection, CustomDof, CustomSpec, Polynomial } from '../custom/definition';

export const monomial = (...powers: number[]): Polynomial => [{ powers, coefficient: 1 }];
export const complete = (cell: CellName, degree: number) =>
  latticeIndices(cell, degree).map((powers) => [monomial(...powers)]);
export const entities = (cell: CellName, dimension: number): Entity[] =>
  referenceCell(cell).entities[dimension].map((_, index) => ({ dimension, index }));
export const value = (entity: Entity, at?: number[], ...directions: CustomDirection[]): CustomDof => ({
  kind: 'value',
  entity,
  at,
  directions,
});
export const derivative = (entity: Entity, ...directions: CustomDirection[]): CustomDof => ({
  kind: 'derivative',
  entity,
  directions,
});
export const moment = (entity: Entity, weight: Polynomial, ...directions: CustomDirection[]): CustomDof => ({
  kind: 'moment',
  entity,
  weight,
  directions,
});
export const normal = (entity: Entity): CustomDirection => ({ kind: 'normal', entity });
export const [X, Y]: CustomDirection[] = [
  [1, 0],
  [0, 1],
].map((vector) => ({ kind: 'fixed', vector }));

export function custom(
  name: string,
  cell: CellName,
  space: CustomSpec['space'],
  dofs: CustomDof[],
  rest: Partial<CustomSpec> = {},
): CustomSpec {
  return {
    kind: 'custom',
    name,
    cell,
    mapping: 'identity',
    shape: space[0]?.length > 1 ? [space[0].length] : [],
    space,
    dofs,
    ...rest,
  };
}

const [vertices, edges] = [0, 1].map((dimension) => entities('triangle', dimension));
const vectors = (degree: number) =>
  complete('triangle', degree).flatMap(([p]) => [
    [p, []],
    [[], p],
  ]);

export const customSpecs = {
  morley: custom('My Morley', 'triangle', complete('triangle', 2), [
    ...edges.map((e) => derivative(e, normal(e))),
    ...vertices.map((v) => value(v)),
  ]),
  whitney: custom(
    'My RT',
    'triangle',
    [...vectors(0), [monomial(1, 0), monomial(0, 1)]],
    edges.map((e) => moment(e, monomial(0), normal(e))),
    { mapping: 'contravariant Piola' },
  ),
  // Its moments against 1 and s mix when an edge is reversed.
  serendipity: custom(
    'Cubic with moments',
    'quadrilateral',
    [...complete('triangle', 3), [monomial(3, 1)], [monomial(1, 3)]],
    [
      ...entities('quadrilateral', 0).map((v) => value(v)),
      ...entities('quadrilateral', 1).flatMap((e) => [moment(e, monomial(0)), moment(e, monomial(1))]),
    ],
  ),
  rannacherTurek: custom(
    'Rannacher-Turek',
    'quadrilateral',
    [...complete('triangle', 1), [[...monomial(2, 0), { powers: [0, 2], coefficient: -1 }]]],
    entities('quadrilateral', 1).map((e) => moment(e, monomial(0))),
  ),
  // Normal components under the identity mapping are physical dofs.
  unmappedBdm: custom(
    'BDM without Piola',
    'triangle',
    vectors(1),
    edges.flatMap((e) => [0.25, 0.75].map((s) => value(e, [s], normal(e)))),
  ),
  // Its four mixed derivatives depend on each other.
  bognerFoxSchmit: custom(
    'Bogner-Fox-Schmit',
    'quadrilateral',
    complete('quadrilateral', 3),
    entities('quadrilateral', 0).flatMap((v) => [
      value(v),
      derivative(v, X),
      derivative(v, Y),
      derivative(v, X, Y),
    ]),
  ),
};
