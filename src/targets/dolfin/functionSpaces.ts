import { elementKey } from '../../elements/createElement';
import type { ClassDeclaration, Declaration } from '../cpp/declarations';
import { code } from '../text/lines';
import { dofMapName, elementName, type PlacedElement } from '../ufc/elementClasses';

export interface NamedSpace {
  readonly name: string;
  readonly place: PlacedElement;
}

/** A class for the first space on each element, and aliases for the others. */
export function spaceClasses(spaces: readonly NamedSpace[]): Declaration[] {
  const firstNames = new Map<string, string>();
  return spaces.map((space) => {
    const target = firstNames.get(elementKey(space.place.element));
    if (target) return { kind: 'alias', name: space.name, target };
    firstNames.set(elementKey(space.place.element), space.name);
    return spaceClass(space);
  });
}

/** One more name for some spaces, if there are any and all are on the same element. */
export function commonSpace(name: string, spaces: readonly NamedSpace[]): NamedSpace[] {
  const keys = new Set(spaces.map(({ place }) => elementKey(place.element)));
  return keys.size === 1 ? [{ name, place: spaces[0].place }] : [];
}

/** A shared pointer to an object that somebody else owns. */
export function borrowed(type: string, reference: string): string {
  return `boost::shared_ptr<const ${type}>(&${reference}, dolfin::NoDeleter<const ${type}>())`;
}

function spaceClass({ name, place }: NamedSpace): ClassDeclaration {
  const initialisers = code(`
    dolfin::FunctionSpace(
      ${borrowed('dolfin::Mesh', 'mesh')},
      boost::shared_ptr<const dolfin::FiniteElement>(new dolfin::FiniteElement(
        boost::shared_ptr<ufc::finite_element>(new ${elementName(place)}()))),
      boost::shared_ptr<const dolfin::DofMap>(new dolfin::DofMap(
        boost::shared_ptr<ufc::dof_map>(new ${dofMapName(place)}()), mesh)))`);
  return {
    kind: 'class',
    comment: `The space of ${elementName(place)} on a mesh.`,
    name,
    base: 'dolfin::FunctionSpace',
    methods: [{ returns: '', name, parameters: ['const dolfin::Mesh& mesh'], initialisers, body: [] }],
  };
}
