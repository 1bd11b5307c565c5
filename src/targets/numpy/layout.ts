/** The cells and the elements of a file, as Python objects. */
import { type Domain, hasSortedVertices, sameDomain } from '../../cells/domain';
import { type Point, referenceCell } from '../../cells/referenceCell';
import { Declarations } from '../../compiler/kernel/declarations';
import { referenceNodes } from '../../elements/coordinateElement';
import { facetDofs } from '../../elements/dofMap';
import { dofTransformations, orientedEntities } from '../../elements/dofTransformations';
import type { Element, SimpleElement } from '../../elements/element';
import type { FileWriter } from '../text/fileWriter';
import { wrappedList } from '../text/lines';
import { comment, float, INDENT, listLines, type Nested } from './pythonText';
import type { Needs } from './support';

/** Gives each distinct cell and element a name, and writes their definitions. */
export class Layout {
  private readonly names = new Declarations();
  private readonly cells: { domain: Domain; name: string }[] = [];
  private readonly elements = new Map<string, { element: Element; name: string }>();

  constructor(private readonly precision: number) {}

  cellName(domain: Domain): string {
    const known = this.cells.find((cell) => sameDomain(cell.domain, domain));
    const name = known?.name ?? this.names.name(domain.cell);
    if (!known) this.cells.push({ domain, name });
    return name;
  }

  elementName(element: Element): string {
    const cell = this.cellName(element.domain);
    const parts = element.kind === 'mixed' ? element.subElements.map((part) => this.elementName(part)) : [];
    const key = `${cell} ${element.signature} ${parts}`;
    const name = this.elements.get(key)?.name ?? this.names.numbered('element_');
    this.elements.set(key, { element, name });
    return name;
  }

  /** What the classes must be able to do, for the elements that have been named. */
  needs(): Pick<Needs, 'globalDofs' | 'reordering'> {
    const simple = [...this.elements.values()].flatMap(({ element }) =>
      element.kind === 'simple' ? [element] : [],
    );
    return {
      globalDofs: simple.some(({ isGlobal }) => isGlobal),
      reordering: simple.some((element) => positionsOf(element).length > 0),
    };
  }

  hasMixedElements(): boolean {
    return [...this.elements.values()].some(({ element }) => element.kind === 'mixed');
  }

  writeCells(file: FileWriter, withCorners: boolean): void {
    for (const { domain, name } of this.cells) {
      const cell = referenceCell(domain.cell);
      const oriented = withCorners && !hasSortedVertices(domain) ? orientedEntities(cell) : [];
      const corners = [...new Set(oriented.map(({ dimension }) => dimension))].map(
        (d): ByDimension[number] => [
          d,
          oriented.flatMap((entity) =>
            entity.dimension === d ? [entity.corners.map((vertices) => vertices.slice(0, 2))] : [],
          ),
        ],
      );
      writeObject(file, name, 'Cell', [
        `dimension=${cell.dimension},`,
        ...this.points('vertices', cell.vertices),
        ...this.points('nodes', referenceNodes(domain)),
        ...listLines('entities=', cell.entities, ','),
        `is_sorted=${hasSortedVertices(domain) ? 'True' : 'False'},`,
        ...byDimension('corners', corners),
      ]);
    }
  }

  writeElements(file: FileWriter): void {
    for (const { element, name } of this.elements.values()) {
      if (element.kind === 'mixed') {
        const parts = element.subElements.map((part) => this.elementName(part));
        file.separate();
        file.outline(
          'class',
          name,
          () => void file.writeLines(wrappedList(`${name} = MixedElement(`, parts, ')')),
        );
      } else writeObject(file, name, 'Element', this.fieldsOf(element), element.signature);
    }
  }

  private fieldsOf(element: SimpleElement): string[] {
    const onFacets = element.referenceCell.facets.map((_, facet) => facetDofs(element, facet));
    return [
      `cell=${this.cellName(element.domain)},`,
      ...listLines('entity_dofs=', element.entityDofs, ','),
      ...listLines('facet_dofs=np.array(', onFacets, onFacets[0].length ? '),' : ', dtype=int),'),
      ...this.points(
        'points',
        element.functionals.map(({ location }) => location),
      ),
      ...byDimension('positions', positionsOf(element)),
      ...(element.isGlobal ? ['is_global=True,'] : []),
    ];
  }

  private points(field: string, points: readonly Point[]): string[] {
    const numbers = points.map((point) => point.map((x) => float(x, this.precision)));
    return listLines(`${field}=np.array(`, numbers, '),');
  }
}

type ByDimension = readonly (readonly [dimension: number, array: Nested])[];

function positionsOf(element: SimpleElement): ByDimension {
  return dofTransformations(element).flatMap((byOrientation, dimension) => {
    const all = byOrientation.map(({ positions }) => positions);
    return all.some((each) => each.some((position, k) => position !== k)) ? [[dimension, all] as const] : [];
  });
}

function byDimension(field: string, arrays: ByDimension): string[] {
  if (arrays.length === 0) return [];
  const items = arrays.flatMap(([d, array]) => listLines(`${INDENT}${d}: np.array(`, array, '),'));
  return [`${field}={`, ...items, '},'];
}

function writeObject(
  file: FileWriter,
  name: string,
  type: string,
  fields: readonly string[],
  title?: string,
): void {
  file.separate();
  file.outline('class', name, () => {
    if (title) file.write(comment(title));
    return void file.write(`${name} = ${type}(`, ...fields.map((row) => INDENT + row), ')');
  });
}
