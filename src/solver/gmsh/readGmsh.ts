import type { Point } from '../../cells/referenceCell';
import * as problems from '../../diagnostics/catalogue/meshFile';
import { fail, type Problem } from '../../diagnostics/diagnostic';
import type { IntegralKind } from '../../forms/loweredForm';
import { cellGeometry, isDegenerate, meshSize } from '../../runtime/cellGeometry';
import { EntityTable } from '../mesh/entityTable';
import { createMesh, facetFinder, kindOfFacet, type Mesh, type MeshGroup } from '../mesh/mesh';
import { LIST_LIMIT, MESH_FILE_LIMIT, NAME_LIMIT, WHOLE_BOUNDARY } from '../problemData';
import { type GmshElement, type GmshFile, keyOf, parseGmsh } from './parseGmsh';

/** A cell lies in the plane if it leaves it by less than this share of its size. */
const TILT = 1e-6;
const ENTITY_WORDS = ['point', 'curve', 'surface', 'volume'];

/** The mesh in a Gmsh file, with its physical groups of cells and of facets. */
export function readGmsh(text: string): { mesh: Mesh; notes: Problem[] } {
  if (text.length > MESH_FILE_LIMIT) fail(problems.meshFileTooLarge(MESH_FILE_LIMIT));
  const file = parseGmsh(text);
  const dimension = file.elements.reduce((highest, element) => Math.max(highest, element.dimension), 0);
  if (dimension === 0) fail(problems.meshWithoutCells(file.lineCount));
  const cellElements = file.elements.filter((element) => element.dimension === dimension);
  for (const element of cellElements) checkCell(file, element);

  const tags = [...new Set(cellElements.flatMap(({ corners }) => corners))].sort((a, b) => a - b);
  const vertexOfTag = new Map(tags.map((tag, vertex) => [tag, vertex]));
  const verticesOf = ({ corners }: GmshElement): number[] =>
    corners.map((tag) => vertexOfTag.get(tag) ?? -1).sort((a, b) => a - b);
  // Version 2 repeats an element for each group that it is in.
  const table = new EntityTable(dimension + 1, cellElements.length);
  const cells = cellElements.map((element) => table.add(verticesOf(element)));
  const coordinates = tags.flatMap((tag) => (file.nodes.get(tag) as Point).slice(0, dimension));
  const mesh = createMesh(dimension, new Float64Array(coordinates), table.vertices());
  const overlap = overlappingCell(mesh);
  if (overlap !== undefined) fail(problems.overlappingCell(cellElements[cells.indexOf(overlap)].line));

  const groups = new GroupCollector(file);
  cellElements.forEach((element, k) => groups.add(element, 'cell', cells[k]));
  const findFacet = facetFinder(mesh);
  for (const element of file.elements) {
    if (element.dimension !== dimension - 1 || element.groups.length === 0) continue;
    pointsOf(file, element);
    const facet = findFacet(verticesOf(element)) ?? fail(problems.strayFacet(element.line));
    groups.add(element, kindOfFacet(mesh, facet), facet);
  }
  const notes = cellElements.some(({ order }) => order > 1) ? [problems.straightenedCells()] : [];
  return { mesh: { ...mesh, groups: groups.named() }, notes };
}

function pointsOf({ nodes }: GmshFile, { corners, line }: GmshElement): Point[] {
  return corners.map((tag) => nodes.get(tag) ?? fail(problems.unknownNode(line, tag)));
}

function checkCell(file: GmshFile, element: GmshElement): void {
  const { dimension, line } = element;
  const points = pointsOf(file, element);
  const cell = cellGeometry(points.map((point) => point.slice(0, dimension)));
  const tolerance = TILT * meshSize(cell);
  const leavesPlane = (point: Point): boolean =>
    point.some((x, axis) => axis >= dimension && Math.abs(x - points[0][axis]) > tolerance);
  if (points.some(leavesPlane)) fail(problems.meshNotFlat(line, dimension));
  if (isDegenerate(cell)) fail(problems.flatCell(line));
}

/** The first cell that is the third on one of its facets. */
function overlappingCell({ cellEntities, entityCounts, dimension }: Mesh): number | undefined {
  const uses = new Uint8Array(entityCounts[dimension - 1]);
  const place = cellEntities[dimension - 1].findIndex((facet) => ++uses[facet] > 2);
  return place < 0 ? undefined : Math.floor(place / (dimension + 1));
}

/** A physical group with facets both on the boundary and inside becomes a side and an interface. */
class GroupCollector {
  private readonly groups = new Map<string, Omit<MeshGroup, 'members'> & { members: Set<number> }>();

  constructor(private readonly file: GmshFile) {}

  add({ dimension, groups: tags, line }: GmshElement, kind: IntegralKind, member: number): void {
    for (const tag of tags) {
      const key = `${kind} ${tag}`;
      const name = this.file.names.get(keyOf(dimension, tag)) || `${ENTITY_WORDS[dimension]} ${tag}`;
      const group = this.groups.get(key) ?? {
        name: name.slice(0, NAME_LIMIT / 2),
        kind,
        tag,
        members: new Set(),
      };
      this.groups.set(key, group);
      if (this.groups.size > LIST_LIMIT) fail(problems.tooManyGroups(line, LIST_LIMIT));
      group.members.add(member);
    }
  }

  named(): MeshGroup[] {
    const order: IntegralKind[] = ['exterior facet', 'cell', 'interior facet'];
    const taken = new Set([WHOLE_BOUNDARY]);
    return [...this.groups.values()]
      .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || a.tag - b.tag)
      .map((group) => {
        let { name } = group;
        while (taken.has(name)) name += ` (${group.kind}s ${group.tag})`;
        taken.add(name);
        return { ...group, name, members: Int32Array.from(group.members).sort() };
      });
  }
}
