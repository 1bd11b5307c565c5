import { describe, expect, it } from 'vitest';
import { referenceCentroid } from '../../cells/polytope';
import { range } from '../../common/shape';
import { dot } from '../../common/vectors';
import { coordinateElement } from '../../elements/coordinateElement';
import { mapAt } from '../../runtime/cellGeometry';
import { onOwnCells } from '../mesh/cellMaps';
import { withDegree } from '../mesh/cellNodes';
import { geometryOf, pointOf } from '../mesh/mesh';
import { refineMesh } from '../mesh/refineMesh';
import { volumeOfCell } from '../mesh/testing/measures';
import { dofsOnFacets, functionSpace } from '../spaces/functionSpace';
import { planOfSource, poisson, lagrange } from '../testing/solveSource';
import { readGmsh } from './readGmsh';
import { bytesOfFixture } from './testing/meshFiles';

const read = (name, cell, geometricDimension, degree) =>
  readGmsh(bytesOfFixture(name), { cell, geometricDimension, degree });
const sizeOf = (mesh) => range(mesh.cellCount).reduce((sum, cell) => sum + volumeOfCell(mesh, cell), 0);

/** Version 2, with the nodes tagged 1, 2, … */
const fileOf = (points, type, elements) => `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$Nodes\n${points.length}\n${points.map((point, k) => `${k + 1} ${point.join(' ')}\n`).join('')}$EndNodes
$Elements\n${elements.length}\n${elements.map((nodes, k) => `${k + 1} ${type} 0 ${nodes.join(' ')}\n`).join('')}$EndElements`;

describe('the nodes of higher order', () => {
  it.each([
    ['quartic41', 'triangle', 2],
    ['incompleteQuarticBinary22', 'triangle', 2],
    ['tetrahedronQuintic41', 'tetrahedron', 3],
    ['hexahedronQuartic41', 'hexahedron', 3],
    ['hexahedronIncomplete41', 'hexahedron', 3],
  ])('are in the order that Gmsh writes, so a straight cell stays straight: %s', (name, cell, dimension) => {
    const straight = read(name, cell, dimension, 1).mesh;
    const { coordinates } = withDegree(straight, 3, onOwnCells(straight, 3));
    const { mesh } = read(name, cell, dimension, 3);
    expect([...mesh.coordinates]).toEqual(Array.from(coordinates, (x) => expect.closeTo(x, 8)));
  });

  // The circles have eight edges. By Archimedes a parabolic segment is ⅔ of its chord times its height.
  const PARABOLIC = 2 * Math.SQRT2 + 8 * (4 / 3) * Math.sin(Math.PI / 8) * (1 - Math.cos(Math.PI / 8));
  it.each([
    ['discCubic41', 'triangle', 2, 3, Math.PI, 2, []],
    ['discCubic41', 'triangle', 2, 2, PARABOLIC, 2, ['mesh-other-degree']],
    ['discCubic41', 'triangle', 3, 1, 2 * Math.SQRT2, 7, ['mesh-straightened']],
    ['discIncomplete41', 'quadrilateral', 2, 2, PARABOLIC, 7, []],
    ['discIncomplete41', 'quadrilateral', 2, 3, PARABOLIC, 7, ['mesh-other-degree']],
    ['circleCubic41', 'interval', 2, 3, 2 * Math.PI, 2, []],
  ])(
    'are kept as far as the domain has them: %s on the %s in %iD, degree %i',
    (name, cell, dimension, degree, size, digits, codes) => {
      const { mesh, notes } = read(name, cell, dimension, degree);
      expect([sizeOf(mesh), notes.map(({ code }) => code)]).toEqual([expect.closeTo(size, digits), codes]);
    },
  );

  it('make a ball round, which keeps its volume when it is refined', () => {
    const curved = read('ballQuadratic41', 'tetrahedron', 3, 2).mesh;
    const isOnSkin = dofsOnFacets(
      functionSpace(curved, coordinateElement(curved.domain)),
      curved.groups[0].members,
    );
    const isAtRadiusOne = isOnSkin.map(
      (_, node) => Math.abs(Math.hypot(...pointOf(curved, node)) - 1) < 1e-9,
    );
    expect(isAtRadiusOne).toEqual(isOnSkin);
    expect(sizeOf(refineMesh(curved))).toBeCloseTo(sizeOf(curved), 11);
  });

  it('lie on a sphere that faces outwards', () => {
    const { mesh } = read('sphereQuadratic41', 'triangle', 3, 2);
    for (const node of mesh.cellNodes) expect(Math.hypot(...pointOf(mesh, node))).toBeCloseTo(1, 9);
    const map = mapAt(mesh.domain, referenceCentroid('triangle'));
    for (const cell of range(mesh.cellCount).map((k) => geometryOf(mesh, k)))
      expect(dot(map.jacobian(cell).cellNormal, map.position(cell))).toBeGreaterThan(0.8);
  });
});

describe('a file', () => {
  const CORNERS = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
  ];

  it('with a folded cell is refused, and the cell is named', () => {
    const curved = fileOf([...CORNERS, [0.5, 0.6, 0], [0.5, 0.5, 0], [0, 0.5, 0]], 9, [[1, 2, 3, 4, 5, 6]]);
    const domain = { cell: 'triangle', geometricDimension: 2, degree: 2 };
    expect(() => readGmsh(curved, domain)).toThrow(/Line 15 .*triangle with the corners 1, 2, 3 folds/);
    expect(readGmsh(curved, { ...domain, degree: 1 }).mesh.cellCount).toBe(1);
    expect(() => readGmsh(fileOf([...CORNERS, [0.2, 0.2, 0]], 3, [[1, 2, 4, 3]]))).toThrow(
      /corners 1, 2, 4, 3 folds/,
    );
  });

  it('with a surface in space is refused for forms in the plane', () => {
    expect(() => read('sphereQuadratic41', 'triangle', 2, 1)).toThrow(/xy plane.*dim=3.*Physical Volume/);
  });

  it('with a Möbius strip is refused only where the forms need two sides', async () => {
    const points = range(16).map((k) => {
      const [angle, across] = [(Math.PI * (k >> 1)) / 4, k % 2 ? 0.2 : -0.2];
      const radius = 1 + across * Math.cos(angle / 2);
      return [radius * Math.cos(angle), radius * Math.sin(angle), across * Math.sin(angle / 2)];
    });
    const triangles = range(8).flatMap((k) => {
      const [c, d] = k < 7 ? [2 * k + 3, 2 * k + 4] : [2, 1];
      return [
        [2 * k + 1, 2 * k + 2, c],
        [2 * k + 2, c, d],
      ];
    });
    const mesh = { shape: 'file', name: 'strip.msh', content: fileOf(points, 2, triangles) };
    const planOf = async (integrand) =>
      planOfSource(`mesh = Mesh(VectorElement("P", triangle, 1, dim=3))\nM = ${integrand}*dx`, {
        dialect: 'ufl',
        mesh,
      });
    expect((await planOf('SpatialCoordinate(mesh)[0]')).coarseMesh.cellCount).toBe(16);
    await expect(planOf('CellNormal(mesh)[2]')).rejects.toThrow(/Möbius.*CellNormal/);
    await expect(planOf('div(Coefficient(FunctionSpace(mesh, "RT", 1)))')).rejects.toThrow(
      /Möbius.*H\(div\)/,
    );
  });

  it('is not held by default on a side that contains the loaded one', async () => {
    const mesh = { shape: 'file', name: 'plate.msh', content: bytesOfFixture('binary41') };
    const { groups } = readGmsh(mesh.content).mesh;
    const heldUnder = async (loaded) => {
      const { tag } = groups.find(({ name }) => name === loaded);
      const { dirichlet } = await planOfSource(`${poisson(lagrange(1))} + v*ds(${tag})`, { mesh });
      return dirichlet.flatMap(({ sides }) => sides);
    };
    // The wall is all four sides, and the inlet is one of them.
    expect([await heldUnder('inlet'), await heldUnder('wall')]).toEqual([[], ['inlet']]);
  });
});
