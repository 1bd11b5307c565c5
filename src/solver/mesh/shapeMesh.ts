import type { Point } from '../../cells/referenceCell';
import type { IntegralKind } from '../../forms/loweredForm';
import type { MeshShape } from '../problemData';
import { discMesh } from './discMesh';
import { gridMesh } from './gridMesh';
import {
  type Mesh,
  type MeshGroup,
  membersOfKind,
  midpointOf,
  verticesOfCell,
  verticesOfFacet,
} from './mesh';

/** Names, each with a test of a midpoint. The first that passes takes the cell or facet. They are tagged 1, 2, … */
type Parts = Record<string, (midpoint: Point) => boolean>;

interface Recipe {
  readonly build: (resolution: number) => Mesh;
  readonly sides: Parts;
  readonly regions: Parts;
}

const at = (axis: number, value: number) => (point: Point) => point[axis] === value;
const rest = (): boolean => true;
const halves = (middle: number): Parts => ({ 'left half': ([x]) => x < middle, 'right half': rest });

const RECIPES: Record<MeshShape, Recipe> = {
  interval: {
    build: (n) => gridMesh([0], [1], n),
    sides: { left: at(0, 0), right: rest },
    regions: halves(0.5),
  },
  square: {
    build: (n) => gridMesh([0, 0], [1, 1], n),
    sides: { left: at(0, 0), right: at(0, 1), bottom: at(1, 0), top: rest },
    regions: halves(0.5),
  },
  strip: {
    build: (n) => gridMesh([0, 0], [4, 1], n),
    sides: { left: at(0, 0), right: at(0, 4), bottom: at(1, 0), top: rest },
    regions: halves(2),
  },
  'l-shape': {
    build: (n) => gridMesh([-1, -1], [1, 1], n, ([x, y]) => x < 0 || y >= 0),
    sides: { left: at(0, -1), right: at(0, 1), bottom: at(1, -1), top: at(1, 1), notch: rest },
    regions: halves(0),
  },
  disc: {
    build: discMesh,
    sides: { bottom: ([, y]) => y < 0, top: rest },
    regions: { core: ([x, y]) => Math.hypot(x, y) < 0.5, ring: rest },
  },
  cube: {
    build: (n) => gridMesh([0, 0, 0], [1, 1, 1], n),
    sides: { left: at(0, 0), right: at(0, 1), front: at(1, 0), back: at(1, 1), bottom: at(2, 0), top: rest },
    regions: halves(0.5),
  },
};

/** A built-in mesh, with its named sides, its two regions and the interface between them. */
export function shapeMesh(shape: MeshShape, resolution: number): Mesh {
  const recipe = RECIPES[shape];
  const mesh = recipe.build(resolution);
  const sides = divide(mesh, 'exterior facet', recipe.sides);
  const regions = divide(mesh, 'cell', recipe.regions);
  const inFirst = new Uint8Array(mesh.cellCount);
  for (const cell of regions[0].members) inFirst[cell] = 1;
  const members = membersOfKind(mesh, 'interior facet').filter(
    (facet) => inFirst[mesh.facetCells[2 * facet]] !== inFirst[mesh.facetCells[2 * facet + 1]],
  );
  return {
    ...mesh,
    groups: [...sides, ...regions, { name: 'interface', kind: 'interior facet', tag: 1, members }],
  };
}

function divide(mesh: Mesh, kind: IntegralKind, parts: Parts): MeshGroup[] {
  const tests = Object.values(parts);
  const all = membersOfKind(mesh, kind);
  const owners = all.map((member) => {
    const midpoint = midpointOf(mesh, (kind === 'cell' ? verticesOfCell : verticesOfFacet)(mesh, member));
    return tests.findIndex((test) => test(midpoint));
  });
  return Object.keys(parts).map((name, k) => ({
    name,
    kind,
    tag: k + 1,
    members: all.filter((_, m) => owners[m] === k),
  }));
}
