import * as problems from '../../diagnostics/catalogue/meshFile';
import { fail, type Problem } from '../../diagnostics/diagnostic';
import type { IntegralKind } from '../../forms/loweredForm';
import { facetFinder, kindOfFacet, type MeshGroup, numbersWhere } from '../mesh/mesh';
import { LIST_LIMIT, NAME_LIMIT, WHOLE_BOUNDARY } from '../problemData';
import { firstNodesOf, type FileCells } from './cellsOfFile';
import type { GmshFile } from './gmshFile';
import { NumberList } from './numberList';

const ENTITY_WORDS = ['point', 'curve', 'surface', 'volume'];
const KINDS_IN_ORDER: readonly IntegralKind[] = ['exterior facet', 'cell', 'interior facet'];

/** The physical groups of cells and facets. One with facets on the boundary and inside is a side and an interface. */
export function groupsOfFile(
  file: GmshFile,
  { mesh, elements, cells, vertexOfNode }: FileCells,
): MeshGroup[] {
  const { types, groups, offsets } = file.elements;
  const { dimension } = mesh;
  const membersByTag = KINDS_IN_ORDER.map(() => new Map<number, NumberList>());
  let groupCount = 0;
  const add = (element: number, kind: IntegralKind, member: number): void => {
    const lists = membersByTag[KINDS_IN_ORDER.indexOf(kind)];
    for (const tag of groups[element]) {
      if (!lists.has(tag)) {
        if (++groupCount > LIST_LIMIT)
          fail(problems.tooManyGroups(file.placeOf(offsets[element]), LIST_LIMIT));
        lists.set(tag, new NumberList());
      }
      lists.get(tag)?.push(member);
    }
  };

  elements.forEach((element, k) => add(element, 'cell', cells[k]));
  const findFacet = facetFinder(mesh);
  const facets = numbersWhere(
    types.length,
    (k) => types[k].dimension === dimension - 1 && groups[k].length > 0,
  );
  for (const element of facets) {
    const corners = firstNodesOf(file, [element], types[element].cornerCount);
    const vertices = [...corners].map((node) => vertexOfNode[node]);
    const facet = findFacet(vertices);
    if (facet === undefined) fail(problems.strayFacet(file.placeOf(offsets[element])));
    add(element, kindOfFacet(mesh, facet), facet);
  }

  const taken = new Set([WHOLE_BOUNDARY]);
  return KINDS_IN_ORDER.flatMap((kind, k) =>
    [...membersByTag[k]]
      .sort(([a], [b]) => a - b)
      .map(([tag, members]) => {
        let name = nameOf(file, kind === 'cell' ? dimension : dimension - 1, tag);
        while (taken.has(name)) name += ` (${kind}s ${tag})`;
        taken.add(name);
        return { name, kind, tag, members: distinct(members) };
      }),
  );
}

/** Says which physical groups a mesh of this dimension does not get: the empty ones, and those below its facets. */
export function notesOnLostGroups(file: GmshFile, meshDimension: number): Problem[] {
  const { types, groups } = file.elements;
  const filled = file.names.map(() => new Set<number>());
  types.forEach(({ dimension }, k) => {
    if (groups[k] !== groups[k - 1] || types[k] !== types[k - 1])
      for (const tag of groups[k]) filled[dimension].add(tag);
  });
  const empty = file.names.flatMap((names, dimension) =>
    [...names.keys()].filter((tag) => !filled[dimension].has(tag)).map((tag) => nameOf(file, dimension, tag)),
  );
  const tooLow = filled
    .slice(0, meshDimension - 1)
    .flatMap((tags, dimension) => [...tags].map((tag) => nameOf(file, dimension, tag)));
  return [
    ...(empty.length > 0 ? [problems.emptyGroups(empty)] : []),
    ...(tooLow.length > 0 ? [problems.groupsBelowFacets(tooLow)] : []),
  ];
}

function nameOf({ names }: GmshFile, dimension: number, tag: number): string {
  return (names[dimension].get(tag) || `${ENTITY_WORDS[dimension]} ${tag}`).slice(0, NAME_LIMIT / 2);
}

function distinct(list: NumberList): Int32Array {
  const sorted = new Int32Array(list.toArray()).sort();
  return numbersWhere(sorted.length, (k) => k === 0 || sorted[k] !== sorted[k - 1]).map((k) => sorted[k]);
}
