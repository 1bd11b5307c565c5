import { type Element, leavesOf } from '../../elements/element';
import { degreeOffset } from '../../elements/families';
import type { Given } from '../python/builtin';
import { attributesOf } from '../python/methods';
import type { Value } from '../python/protocol';
import { list, tuple } from '../python/sequence';
import { positionOf } from '../python/slice';
import { cellValueOf, MeshValue } from './cellValues';
import { ElementValue } from './elementValues';
import { dialectOf } from './session';

function partsOf(element: Element): Value[] {
  return element.kind === 'mixed' ? element.subElements.map((part) => new ElementValue(part)) : [];
}

function subElement(element: Element, given: Given): Value {
  const parts = element.kind === 'mixed' ? element.subElements : [element];
  return new ElementValue(
    parts[positionOf(given.context, given.bigInteger('i'), 'a mixed element', parts.length)],
  );
}

/** As the dialect counts it; that of a mixed element is the highest of its parts. */
function degreeOf(element: Element, { context }: Given): Value {
  context.spend(element.dimension);
  const degrees = leavesOf(element).map(({ element: { spec, degree } }) =>
    spec.kind === 'family' ? spec.degree - degreeOffset(spec.family, dialectOf(context)) : degree,
  );
  return BigInt(Math.max(...degrees));
}

export const elementAttributes = attributesOf<Element>({
  cell: (element) => cellValueOf(element.domain),
  degree: degreeOf,
  'space_dimension()': (element) => BigInt(element.dimension),
  value_shape: (element) => tuple(element.valueShape.map(BigInt)),
  num_sub_elements: (element, { context }) =>
    BigInt(element.kind === 'mixed' ? element.subElements.length : Number(dialectOf(context) === 'form')),
  sub_elements: (element, { context }) => {
    context.spend(element.dimension);
    return list(partsOf(element));
  },
  'sub_element(i)': subElement,
  'sub(i)': subElement,
  'ufl_sub_space(i)': subElement,
  'ufl_sub_spaces()': (element, { context }) => {
    context.spend(element.dimension);
    return tuple(partsOf(element));
  },
  'num_sub_spaces()': (element) => BigInt(element.kind === 'mixed' ? element.subElements.length : 0),
  'ufl_cell()': (element) => cellValueOf(element.domain),
  cell_type: ({ cell }) => cell,
  'ufl_element()': (element) => new ElementValue(element),
  'ufl_domain()': (element) => new MeshValue(element.domain),
});
