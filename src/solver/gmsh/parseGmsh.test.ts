import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ELEMENT_TYPES } from './elementTypes';
import { parseGmsh } from './parseGmsh';
import { bytesOfFixture } from './testing/meshFiles';
import { TextReader } from './textReader';

/** The points of all the nodes of each element of a shape. */
function pointsOfElements(name, shape) {
  const { nodes, elements } = parseGmsh(bytesOfFixture(name));
  const pointOf = (tag) => [...nodes.coordinates.subarray(3 * nodes.find(tag), 3 * nodes.find(tag) + 3)];
  return elements.types.flatMap((type, k) => {
    const tags = elements.nodeTags.subarray(elements.starts[k], elements.starts[k] + type.nodeCount);
    return type.shape === shape ? [Array.from(tags, pointOf)] : [];
  });
}

const rounded = (point) => point.map((x) => Number(x.toFixed(9)) + 0);
const meanOf = (points) =>
  rounded([0, 1, 2].map((axis) => points.reduce((sum, point) => sum + point[axis] / points.length, 0)));

it('keeps every node of an element of higher order, in the order of Gmsh', () => {
  const triangles = pointsOfElements('quartic41', 'triangle');
  expect(triangles.map(({ length }) => length)).toEqual([15, 15, 15, 15]);
  // The first edge has nodes 3, 4 and 5.
  for (const points of triangles) expect(rounded(points[4])).toEqual(meanOf(points.slice(0, 2)));
});

it('keeps quadrilaterals and hexahedra', () => {
  expect(pointsOfElements('quadrilaterals41', 'quadrilateral').map(meanOf).sort()).toEqual([
    [0.5, 0.5, 0],
    [1.5, 0.5, 0],
  ]);
  const [hexahedron] = pointsOfElements('hexahedronBinary41', 'hexahedron');
  expect([hexahedron.length, rounded(hexahedron[26])]).toEqual([27, [0.5, 0.5, 0.5]]);
});

// These are as the manual of Gmsh lists them.
it.each([
  [15, 'point', 1, 1],
  [28, 'line', 5, 6],
  [20, 'triangle', 3, 9],
  [25, 'triangle', 5, 21],
  [16, 'quadrilateral', 2, 8],
  [31, 'tetrahedron', 5, 56],
  [17, 'hexahedron', 2, 20],
  [93, 'hexahedron', 4, 125],
  [13, 'prism', 2, 18],
  [18, 'prism', 2, 15],
  [14, 'pyramid', 2, 14],
  [19, 'pyramid', 2, 13],
])('knows type %i as a %s of order %i with %i nodes', (number, shape, order, nodeCount) => {
  expect(ELEMENT_TYPES.get(number)).toMatchObject({ shape, order, nodeCount });
});

it('rounds a decimal as the language does, however it is written', () => {
  const decimal = fc.stringMatching(/^[-+]?\d{1,8}(\.\d{0,25})?(e-?\d)?$/);
  const printed = fc
    .tuple(fc.noBias(fc.integer()), fc.integer({ min: 1, max: 17 }))
    .map(([whole, digits]) => (whole / 7e8).toPrecision(digits));
  const check = (word) => Object.is(new TextReader(Buffer.from(word)).real('a number'), Number(word));
  fc.assert(fc.property(fc.oneof(decimal, printed), check), { seed: 12, numRuns: 5000 });
});
