import { expect, test } from 'vitest';
import { domainName, hasSortedVertices, plainDomain } from '../../cells/domain';
import { orientationCount } from '../../cells/orientation';
import { CELL_NAMES, facetShape } from '../../cells/polytope';
import { referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { facetNormal, faultOf, mapAt } from '../../runtime/cellGeometry';
import { evaluateTensor } from '../../worker/tensor/evaluateTensor';
import { FROZEN } from '../session/testing/frozen';
import { geometriesOf, moved, placementOf, pointName } from './placement';
import { DEFAULT_TENSOR_STATE } from './state';

const DOMAINS = CELL_NAMES.flatMap((cell) => [1, 2].map((degree) => ({ ...plainDomain(cell), degree })));
const CURVED = { cell: 'triangle', geometricDimension: 2, degree: 2 };

test.each(DOMAINS.map((domain) => [domainName(domain), domain]))(
  'two of the %s meet in the chosen facets, from opposite sides',
  (_, domain) => {
    const { facets } = referenceCell(domain.cell);
    const count = hasSortedVertices(domain) ? 1 : orientationCount(facetShape(domain.cell));
    for (const plus of facets.keys()) {
      const numberings = new Set();
      for (const minus of facets.keys()) {
        for (const orientation of range(count)) {
          const state = { ...DEFAULT_TENSOR_STATE, facets: [plus, minus], orientation };
          const cells = geometriesOf(placementOf(state, domain, 'interior facet'));
          const [ours, theirs] = [plus, minus].map((facet, side) =>
            facets[facet].map((v) => cells[side].vertexNumbers[v]),
          );
          if (hasSortedVertices(domain)) expect(theirs).toEqual(ours);
          expect(new Set(theirs)).toEqual(new Set(ours));
          expect(faultOf(cells[1])).toBeUndefined();
          const normals = [plus, minus].map((facet, side) => facetNormal(cells[side], facet));
          normals[0].forEach((entry, axis) => expect(normals[1][axis]).toBeCloseTo(-entry));
          numberings.add(String(cells[1].vertexNumbers));
        }
      }
      expect(numberings.size).toBe(facets.length * count);
    }
  },
);

test('in every orientation, the dofs that hexahedra share give one field on their face', async () => {
  const source = `V = FiniteElement("NCE", hexahedron, 2)
f, v = Coefficient(V), TestFunction(V)
L = (f("+")[0]*v("+")[0] - f("-")[0]*v("-")[0])*dS`;
  const request = { source, dialect: 'ufl', prefix: 'Test', options: DEFAULT_OPTIONS };
  for (const orientation of range(8)) {
    const state = { ...DEFAULT_TENSOR_STATE, facets: [0, 3], orientation };
    const cells = geometriesOf(placementOf(state, plainDomain('hexahedron'), 'interior facet'));
    const query = {
      selection: { request, integral: null, pointsPerAxis: null },
      cells: cells.map(({ nodes }) => nodes),
      vertexNumbers: cells.map(({ vertexNumbers }) => vertexNumbers),
      facets: state.facets,
      expressions: ['1 + x + 3*x*y + y*y, 0, 0'],
    };
    const { values } = await evaluateTensor(query, 'cpu');
    // The x-components of six basis functions live on the face. Each side has the same six, in its own order.
    const sorted = (entries) => [...entries].filter((entry) => Math.abs(entry) > 1e-10).sort((a, b) => a - b);
    const [plus, minus] = [sorted(values.slice(0, 54)), sorted(values.slice(54).map((entry) => -entry))];
    expect(plus).toHaveLength(6);
    expect(minus).toEqual(plus.map((entry) => expect.closeTo(entry, 12)));
  }
});

test('neighbours on a surface face the same way until the user says otherwise', () => {
  const domain = { cell: 'triangle', geometricDimension: 3, degree: 1 };
  for (const minus of range(3)) {
    const cells = geometriesOf(
      placementOf({ ...DEFAULT_TENSOR_STATE, facets: [0, minus] }, domain, 'interior facet'),
    );
    expect(cells.map((cell) => mapAt(domain, [0, 0]).jacobian(cell).cellNormal[2])).toEqual([1, 1]);
  }
});

test('a state that was made for another cell is ignored', () => {
  const state = { vertices: [[0], [2]], neighbour: [3], facets: [3, 3] as [number, number] };
  const placement = placementOf(state, plainDomain('triangle'), 'interior facet');
  expect([placement.points.join(' '), placement.facets]).toEqual(['0,0 1,0 0,1 1,-1', [2, 2]]);
  expect([0, 2, 3].map((position) => pointName(placement, position))).toEqual(['0⁺ 0⁻', '2⁺', '2⁻']);
  expect(moved(state, placement, 3, [5, -5])).toEqual({ neighbour: [5, -5] });

  const tetrahedron = { ...DEFAULT_TENSOR_STATE, vertices: referenceCell('tetrahedron').vertices };
  const surface = { cell: 'quadrilateral', geometricDimension: 3, degree: 1 };
  expect(placementOf(tetrahedron, surface, 'cell').points.join(' ')).toBe('0,0,0 1,0,0 1,1,0 0,1,0');
});

test('a released link places its two triangles as it did', () => {
  const state = FROZEN.links.map(({ session }) => session.panels?.tensor).find((tensor) => tensor?.neighbour);
  const cells = geometriesOf(placementOf(state, plainDomain('triangle'), 'interior facet'));
  expect(cells.map(({ nodes }) => nodes.join(' '))).toEqual(['0,0 2,0.25 0.5,1', '2,0.25 0.5,1 2,2']);
});

test('a node bends its edge alone, and a vertex takes the bulge along', () => {
  let state = DEFAULT_TENSOR_STATE;
  const move = (position, to) => {
    state = { ...state, ...moved(state, placementOf(state, CURVED, 'cell'), position, to) };
    return placementOf(state, CURVED, 'cell').points.join(' ');
  };
  expect(move(3, [0.6, 0.7])).toBe('0,0 1,0 0,1 0.6,0.7 0,0.5 0.5,0');
  expect(move(1, [2, 0])).toBe('0,0 2,0 0,1 1.1,0.7 0,0.5 1,0');
});
