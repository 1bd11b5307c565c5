import { elementKey } from '../../elements/createElement';
import { dofsPerEntity, facetDofs } from '../../elements/dofMap';
import { type Element, leavesOf } from '../../elements/element';
import {
  type ClassDeclaration,
  type Declaration,
  type Method,
  override,
  returning,
  returningOneOf,
} from '../cpp/declarations';
import { stringLiteral } from '../text/escape';
import { wrappedList } from '../text/lines';
import { elementTitle } from './elementTitle';
import { readsVertexNumbers } from './support/needs';
import type { Support } from './support/supportNamespace';

/** An element in its place, which gives its classes their names: `<owner>_finite_element_<position>`. */
export interface PlacedElement {
  readonly element: Element;
  readonly owner: string;
  readonly position: string;
}

export const elementName = ({ owner, position }: PlacedElement): string =>
  `${owner}_finite_element_${position}`;
export const dofMapName = ({ owner, position }: PlacedElement): string => `${owner}_dof_map_${position}`;

/** Classes for the first place that each element or sub-element has, and aliases for its other places. */
export function elementClasses(
  places: readonly PlacedElement[],
  supportOf: (element: Element) => Support,
): Declaration[] {
  const firstPlaces = new Map<string, PlacedElement>();
  const firstPlace = (place: PlacedElement): PlacedElement =>
    firstPlaces.get(elementKey(place.element)) ?? place;

  function declare(place: PlacedElement): Declaration[] {
    const { element, owner, position } = place;
    const subPlaces =
      element.kind === 'mixed'
        ? element.subElements.map((sub, j) => ({ element: sub, owner, position: `${position}_${j}` }))
        : [];
    const ofSubElements = subPlaces.flatMap(declare);
    const first = firstPlace(place);
    if (first !== place)
      return [
        ...ofSubElements,
        ...[elementName, dofMapName].map((name): Declaration => ({
          kind: 'alias',
          name: name(place),
          target: name(first),
        })),
      ];
    firstPlaces.set(elementKey(element), place);
    // To UFC, a simple element is its own only sub-element.
    const subElements = element.kind === 'mixed' ? subPlaces.map(firstPlace) : [place];
    return [
      ...ofSubElements,
      elementClass(place, subElements, supportOf(element)),
      dofMapClass(place, subElements, supportOf(element)),
    ];
  }
  return places.flatMap(declare);
}

function elementClass(
  place: PlacedElement,
  subElements: readonly PlacedElement[],
  support: Support,
): ClassDeclaration {
  const { element } = place;
  const [name, base] = [elementName(place), `${support.name}::element_base`];
  return {
    kind: 'class',
    comment: element.kind === 'mixed' ? `A mixed element of ${subElements.length}.` : elementTitle(element),
    name,
    base,
    methods: [
      constructorOf(name, 'element_base', element, support),
      override('const char* signature()', returning(stringLiteral(element.signature))),
      override('ufc::shape cell_shape()', returning(`ufc::${element.cell}`)),
      override('unsigned int space_dimension()', returning(element.dimension)),
      override('unsigned int value_rank()', returning(element.valueShape.length)),
      override('unsigned int value_dimension(unsigned int i)', returningOneOf(element.valueShape, 1)),
      override('unsigned int num_sub_elements()', returning(subElements.length)),
      override(
        'ufc::finite_element* create_sub_element(unsigned int i)',
        creatingOneOf(subElements.map(elementName)),
      ),
    ],
  };
}

function dofMapClass(
  place: PlacedElement,
  subElements: readonly PlacedElement[],
  support: Support,
): ClassDeclaration {
  const { element } = place;
  const counts = dofsPerEntity(element);
  const dimensions = [...counts.keys()].filter((d) => counts[d] > 0);
  const local = leavesOf(element).flatMap((leaf) => (leaf.element.isGlobal ? [] : [leaf.element]));
  const numbered = [...counts.keys()].filter((d) =>
    local.some((part) => part.entityDofs[d][0].length > 0 || (d === 0 && readsVertexNumbers(part))),
  );
  return {
    kind: 'class',
    comment: `The dof map of ${elementName(place)}.`,
    name: dofMapName(place),
    base: `${support.name}::dof_map_base`,
    methods: [
      constructorOf(dofMapName(place), 'dof_map_base', element, support),
      override('const char* signature()', returning(stringLiteral(`FFC dof map for ${element.signature}`))),
      override(
        'bool needs_mesh_entities(unsigned int d)',
        returning(numbered.map((d) => `d == ${d}`).join(' || ') || 'false'),
      ),
      override('unsigned int local_dimension()', returning(element.dimension)),
      override('unsigned int geometric_dimension()', returning(element.domain.geometricDimension)),
      override('unsigned int num_facet_dofs()', returning(facetDofs(element, 0).length)),
      override(
        'unsigned int num_entity_dofs(unsigned int d)',
        returning(`${dimensions.map((d) => `d == ${d} ? ${counts[d]} : `).join('')}0`),
      ),
      override('unsigned int num_sub_dof_maps()', returning(subElements.length)),
      override(
        'ufc::dof_map* create_sub_dof_map(unsigned int i)',
        creatingOneOf(subElements.map(dofMapName)),
      ),
    ],
  };
}

function constructorOf(name: string, base: string, element: Element, support: Support): Method {
  const parts = leavesOf(element).map(
    (leaf) => `${support.name}::${support.tableNames.get(leaf.element.signature)}()`,
  );
  return { returns: '', name, parameters: [], initialisers: wrappedList(`${base}({`, parts, '})'), body: [] };
}

/** A body that returns a new object of class i, or of the class `otherwise` past their end. */
export function creatingOneOf(classNames: readonly string[], otherwise?: string): Method['body'] {
  return returningOneOf(
    classNames.map((name) => `new ${name}()`),
    otherwise ? `new ${otherwise}()` : 'nullptr',
  );
}
