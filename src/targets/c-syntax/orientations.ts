/** The lines that find a kernel's orientations from the global numbers of the vertices, in C and C++ alike. */
import type { Domain } from '../../cells/domain';
import { referenceCell } from '../../cells/referenceCell';
import type { CompiledIntegral } from '../../compiler/compiledForm';
import { isView, type Table } from '../../compiler/kernel/kernel';
import { type OrientedEntity, orientedEntities } from '../../elements/dofTransformations';
import { code } from '../text/lines';
import type { Line } from './line';
import { printTable } from './printTable';

/** The array that stands for the kernel's last input, if it takes the orientations of edges and faces. */
export const ORIENTATIONS = 'orientations';

/** Whether the function of an integral takes the global numbers of the vertices. */
export function takesVertexNumbers(domain: Domain, { kernel, takesOrientations }: CompiledIntegral): boolean {
  return takesOrientations || kernel.facets.some(isView);
}

/** `numbers` are the arrays of the vertex numbers, one for each cell, and `inputsRead` is what the kernel reads. */
export function printOrientations(
  domain: Domain,
  numbers: readonly string[],
  inputsRead: ReadonlySet<string>,
): Line[] {
  const cell = referenceCell(domain.cell);
  const entities = orientedEntities(cell);
  const facets = entities.slice(-cell.facets.length);
  const ofFacet = inputsRead.has('view1') ? matchingFacet(facets, numbers) : [];
  if (!inputsRead.has(ORIENTATIONS)) return ofFacet;
  const kinds = [1, 2]
    .map((dimension) => entities.filter((entity) => entity.dimension === dimension))
    .filter(({ length }) => length);
  return [
    ...ofFacet,
    ...code(
      `// An edge or a face starts at its lowest vertex, and goes first to the lower neighbour of that.\ndouble ${ORIENTATIONS}[${numbers.length * entities.length}];`,
    ),
    ...kinds.flatMap((kind) => {
      const name = `${kind[0].dimension === 1 ? 'edge' : 'face'}_corners`;
      const shared = (array: string, side: number): Line[] =>
        sharedOrientations(name, kind, array, side * entities.length + entities.indexOf(kind[0]));
      return [...cornerTable(name, kind), ...numbers.flatMap(shared)];
    }),
    { text: '' },
  ];
}

function cornerTable(name: string, entities: readonly OrientedEntity[]): Line[] {
  const table: Table = {
    name,
    description: 'The first two vertices of each, in each of its orientations',
    shape: [entities.length, entities[0].corners.length, 2],
    values: Int32Array.from(
      entities.flatMap(({ corners }) => corners.flatMap((vertices) => vertices.slice(0, 2))),
    ),
  };
  return printTable(table, 0);
}

function matchingFacet(facets: readonly OrientedEntity[], [plus, minus]: readonly string[]): Line[] {
  return [
    ...code("// Turn the facet of the '-' cell until its vertices are those of the '+' cell."),
    ...cornerTable('facet_corners', facets),
    ...code(`
      unsigned int view1 = facet1;
      for (unsigned int turn = 1; turn < ${facets[0].corners.length}; ++turn)
        if (${minus}[facet_corners[facet1][turn][0]] == ${plus}[facet_corners[facet0][0][0]] &&
            ${minus}[facet_corners[facet1][turn][1]] == ${plus}[facet_corners[facet0][0][1]])
          view1 += ${facets.length}*turn;`),
    { text: '' },
  ];
}

function sharedOrientations(
  table: string,
  entities: readonly OrientedEntity[],
  numbers: string,
  start: number,
): Line[] {
  return code(`
    for (int entity = 0; entity < ${entities.length}; ++entity)
    {
      int best = 0;
      for (int turn = 1; turn < ${entities[0].corners.length}; ++turn)
      {
        const int *a = ${table}[entity][turn], *b = ${table}[entity][best];
        if (a[0] == b[0] ? ${numbers}[a[1]] < ${numbers}[b[1]] : ${numbers}[a[0]] < ${numbers}[b[0]])
          best = turn;
      }
      ${ORIENTATIONS}[${start ? `${start} + ` : ''}entity] = best;
    }`);
}
