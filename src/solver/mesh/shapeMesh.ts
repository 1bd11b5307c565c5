import { type Domain, isManifold } from '../../cells/domain';
import type { CellName, Point } from '../../cells/referenceCell';
import type { IntegralKind } from '../../forms/loweredForm';
import type { MeshShape } from '../problemData';
import { onOwnCells } from './cellMaps';
import { type NodePlacer, withDegree } from './cellNodes';
import { discMesh, onCircles } from './discMesh';
import { distorted, gridMesh } from './gridMesh';
import {
  type CellList,
  createMesh,
  type Mesh,
  type MeshGroup,
  membersOfKind,
  midpointOf,
  verticesOfCell,
  verticesOfFacet,
} from './mesh';
import { orientMesh } from './orientMesh';
import { circleMesh, hemisphereMesh, onSphere, sphereMesh } from './sphereMesh';

/** Names, each with a test of a midpoint. The first that passes takes the cell or facet. They are tagged 1, 2, … */
type Parts = Record<string, (midpoint: Point) => boolean>;

interface Recipe {
  readonly build: (cell: CellName, resolution: number) => CellList;
  /** Places the further nodes of curved cells. Without it, cells keep their straight edges. */
  readonly curve?: (mesh: Mesh, degree: number) => NodePlacer;
  readonly sides: Parts;
  readonly regions: Parts;
}

const at = (axis: number, value: number) => (point: Point) => point[axis] === value;
const rest = (): boolean => true;
const halves = (middle: number): Parts => ({ 'left half': ([x]) => x < middle, 'right half': rest });

const SQUARE: Recipe = {
  build: (cell, n) =>
    gridMesh(
      cell,
      [
        [0, 0],
        [1, 1],
      ],
      n,
    ),
  sides: { left: at(0, 0), right: at(0, 1), bottom: at(1, 0), top: rest },
  regions: halves(0.5),
};

const CUBE: Recipe = {
  build: (cell, n) =>
    gridMesh(
      cell,
      [
        [0, 0, 0],
        [1, 1, 1],
      ],
      n,
    ),
  sides: { left: at(0, 0), right: at(0, 1), front: at(1, 0), back: at(1, 1), bottom: at(2, 0), top: rest },
  regions: halves(0.5),
};

const RECIPES: Record<MeshShape, Recipe> = {
  interval: {
    build: (cell, n) => gridMesh(cell, [[0], [1]], n),
    sides: { left: at(0, 0), right: rest },
    regions: halves(0.5),
  },
  circle: {
    build: (_, n) => circleMesh(n),
    curve: onSphere,
    sides: {},
    regions: { 'bottom half': ([, y]) => y < 0, 'top half': rest },
  },
  square: SQUARE,
  'distorted-square': { ...SQUARE, build: (cell, n) => distorted(SQUARE.build(cell, n), n) },
  strip: {
    build: (cell, n) =>
      gridMesh(
        cell,
        [
          [0, 0],
          [4, 1],
        ],
        n,
      ),
    sides: { left: at(0, 0), right: at(0, 4), bottom: at(1, 0), top: rest },
    regions: halves(2),
  },
  'l-shape': {
    build: (cell, n) =>
      gridMesh(
        cell,
        [
          [-1, -1],
          [1, 1],
        ],
        n,
        ([x, y]) => x < 0 || y >= 0,
      ),
    sides: { left: at(0, -1), right: at(0, 1), bottom: at(1, -1), top: at(1, 1), notch: rest },
    regions: halves(0),
  },
  disc: {
    build: discMesh,
    curve: onCircles,
    sides: { bottom: ([, y]) => y < 0, top: rest },
    regions: { core: ([x, y]) => Math.hypot(x, y) < 0.5, ring: rest },
  },
  sphere: {
    build: sphereMesh,
    curve: onSphere,
    sides: {},
    regions: { south: ([, , z]) => z < -1e-9, north: rest },
  },
  hemisphere: {
    build: hemisphereMesh,
    curve: onSphere,
    sides: { equator: rest },
    regions: { cap: ([, , z]) => z > Math.SQRT1_2, belt: rest },
  },
  cube: CUBE,
  'distorted-cube': { ...CUBE, build: (cell, n) => distorted(CUBE.build(cell, n), n) },
};

/** A built-in mesh, with its named sides, its two regions and the interface between them. It is one of `shapesFor`. */
export function shapeMesh(shape: MeshShape, resolution: number, domain: Domain): Mesh {
  const recipe = RECIPES[shape];
  const straight = meshOfCells(domain, recipe.build(domain.cell, resolution));
  const mesh = withDegree(straight, domain.degree, (recipe.curve ?? onOwnCells)(straight, domain.degree));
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

function meshOfCells(domain: Domain, { points, cells }: CellList): Mesh {
  const coordinates = new Float64Array(points.length * domain.geometricDimension);
  points.forEach((point, vertex) => coordinates.set(point, vertex * domain.geometricDimension));
  const mesh = createMesh(domain, coordinates, new Int32Array(cells));
  return isManifold(domain) ? orientMesh(mesh).mesh : mesh;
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
