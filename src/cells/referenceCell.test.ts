import { expect, test } from 'vitest';
import { CELL_NAMES, entityMap, nonIncidentVertices, pointOnEntity, referenceCell } from './referenceCell';

/** The incident vertices in tables B.2 to B.6 of the FFC manual: a row a dimension, a word an entity. */
const TABLES = {
  interval: ['0 1', '01'],
  triangle: ['0 1 2', '12 02 01', '012'],
  quadrilateral: ['0 1 2 3', '23 12 03 01', '0123'],
  tetrahedron: ['0 1 2 3', '23 13 12 03 02 01', '123 023 013 012', '0123'],
  hexahedron: [
    '0 1 2 3 4 5 6 7',
    '67 56 47 45 37 26 23 15 12 04 03 01',
    '4567 2367 1256 0347 0145 0123',
    '01234567',
  ],
};

test.each(CELL_NAMES)('the entities of the %s are numbered as in the manual', (name) => {
  const rows = referenceCell(name).entities.map((row) => row.map((entity) => entity.join('')).join(' '));
  expect(rows).toEqual(TABLES[name]);
});

test('the non-incident vertices are the others', () => {
  expect(nonIncidentVertices(8, [2, 3, 6, 7])).toEqual([0, 1, 4, 5]);
});

test('an entity is parametrised from its lowest vertex', () => {
  expect(pointOnEntity(entityMap(referenceCell('triangle'), { dimension: 1, index: 0 }), [0.25])).toEqual([
    0.75, 0.25,
  ]);
  expect(
    pointOnEntity(entityMap(referenceCell('tetrahedron'), { dimension: 2, index: 1 }), [0.25, 0.5]),
  ).toEqual([0, 0.25, 0.5]);
  expect(pointOnEntity(entityMap(referenceCell('interval'), { dimension: 0, index: 1 }), [])).toEqual([1]);
});
