import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CompileError } from '../../diagnostics/diagnostic';
import { measuresOfGroups, volumeOfCell } from '../mesh/testing/measures';
import { MESH_FILE_LIMIT } from '../limits';
import { bytesOfFixture, gridFile } from './testing/meshFiles';
import { readGmsh } from './readGmsh';

// Gmsh 4.8 wrote the fixtures: a 2 × 1 plate of two squares, a 1 × 1 × 2 box, and a rod of length 3.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}.msh`, import.meta.url), 'utf8');
const PLATE = { inlet: 1, outlet: 1, 'no slip': 4, béton: 1, steel: 1, 'surface 9': 2, weld: 1 };

const SQUARE = `$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
5
10 0 0 0
20 1 0 0
30 1 1 0
40 0 1 0
50 3 0.5 0
$EndNodes
$Elements
3
1 1 2 7 1 10 20
2 2 2 1 1 10 20 30
3 2 2 1 1 40 30 10
$EndElements`;

describe('a Gmsh file', () => {
  it.each([
    ['plate22', PLATE],
    ['plate41', PLATE],
    ['plateQuadratic41', PLATE],
    ['box41', { floor: 1, room: 2 }],
    ['rod22', { tip: 1, rod: 3 }],
  ])('gives its physical groups: %s', (name, measures) => {
    const { mesh, notes } = readGmsh(fixture(name));
    expect(measuresOfGroups(mesh)).toEqual(measures);
    expect(mesh.entityCounts.reduce((sum, count, d) => sum + (-1) ** d * count, 0)).toBe(1);
    expect(notes.map(({ code }) => code)).toEqual(name.includes('Quadratic') ? ['mesh-straightened'] : []);
  });

  it('tells sides, regions and interfaces apart, and keeps their tags', () => {
    expect(
      readGmsh(fixture('plate41')).mesh.groups.map(({ name, kind, tag }) => `${name}: ${kind} ${tag}`),
    ).toEqual([
      'inlet: exterior facet 1',
      'outlet: exterior facet 2',
      'no slip: exterior facet 3',
      'béton: cell 1',
      'steel: cell 2',
      'surface 9: cell 9',
      'weld: interior facet 4',
    ]);
  });

  it('drops nodes that no cell uses', () => {
    expect([...readGmsh(SQUARE).mesh.coordinates]).toEqual([0, 0, 1, 0, 1, 1, 0, 1]);
  });

  it('keeps groups of one name apart', () => {
    const { groups } = readGmsh(fixture('plate22').replace('outlet', 'inlet').replace('weld', '*')).mesh;
    expect(new Set(['*', ...groups.map(({ name }) => name)]).size).toBe(8);
  });

  it.each([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['old Mac line ends', (text) => text.replaceAll('\n', '\r')],
    ['blank lines and indents', (text) => text.replaceAll('\n', ' \n\n\t')],
    ['no-break spaces', (text) => text.replace(/(\d) /g, '$1\u00a0')],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
    ['tabs', (text) => text.replace(/(\d) /g, '$1\t')],
    ['other sections', (text) => `$Comments\nby hand\n$EndComments\n${text}$NodeData\n1\n"u"\n$EndNodeData`],
  ])('reads the same with %s', (_, change) => {
    expect(readGmsh(change(fixture('plate41')))).toEqual(readGmsh(fixture('plate41')));
  });
});

describe('the same mesh, however Gmsh exports it', () => {
  // The plate is 2 × 1. The wall is all four sides, and the inlet is one of them.
  const OVERLAPPING = { inlet: 1, wall: 6, plate: 2 };
  const read = (name) => readGmsh(bytesOfFixture(name));

  it.each([
    ['binary22', []],
    ['binary41', []],
    ['parametric22', []],
    ['parametricBinary22', []],
    ['parametricBinary41', []],
    ['partitioned41', []],
    ['partitionedBinary41', []],
    ['quartic41', ['mesh-straightened']],
    ['incompleteQuarticBinary22', ['mesh-straightened']],
    ['periodic41', ['mesh-periodic']],
    ['periodicBinary22', ['mesh-periodic']],
    ['periodicBinary41', ['mesh-periodic']],
  ])('gives its groups: %s', (name, codes) => {
    const { mesh, notes } = read(name);
    expect([measuresOfGroups(mesh), notes.map(({ code }) => code)]).toEqual([OVERLAPPING, codes]);
  });

  it('says which groups `-save_all` has emptied', () => {
    const { mesh, notes } = read('saveAll22');
    expect(mesh.groups).toEqual([]);
    expect(notes).toMatchObject([{ message: expect.stringContaining('`inlet`, `wall`, `plate`') }]);
  });

  it('says which groups hold neither cells nor facets', () => {
    const { notes } = readGmsh(SQUARE.replace('3\n1 1', '4\n9 15 1 5 10\n1 1'));
    expect(notes).toMatchObject([{ message: expect.stringContaining('`point 5`') }]);
  });

  it('may be of quadrilaterals or hexahedra', () => {
    expect(measuresOfGroups(read('quadrilaterals41').mesh)).toEqual(OVERLAPPING);
    expect(read('hexahedronBinary41').mesh.cell).toBe('hexahedron');
  });

  it.each([
    { version: 2 },
    { version: 4 },
    { version: 2, isBinary: true },
    { version: 2, isBinary: true, isBigEndian: true },
    { version: 4, isBinary: true, isBigEndian: true },
    { version: 4, isBinary: true, bytesOfCount: 4 },
    { version: 4, isBinary: true, tagStep: 2 ** 33 },
    { version: 2, tagStep: 1000 },
  ])('gives the grid that was written: %o', (format) => {
    const { mesh } = readGmsh(gridFile(3, format));
    const points = Array.from({ length: 16 }, (_, k) => [(k % 4) / 3, Math.floor(k / 4) / 3]);
    expect([...mesh.coordinates]).toEqual(points.flat());
    expect([mesh.cellCount, measuresOfGroups(mesh)]).toEqual([18, { 'surface 1': 1 }]);
  });

  it('is read at 500,000 cells, and refused past the limit on cells', () => {
    const { mesh } = readGmsh(gridFile(500, { version: 4 }));
    expect(mesh.entityCounts).toEqual([501 ** 2, 3 * 500 ** 2 + 2 * 500, 500_000]);
    expect(() => readGmsh(gridFile(548, { version: 2, isBinary: true }))).toThrow(
      /600,608 cells, and the limit is 600,000/,
    );
    expect(() => readGmsh(new Uint8Array(MESH_FILE_LIMIT + 1))).toThrow(/limit of 500 MB/);
  }, 60_000);
});

describe('a bad Gmsh file', () => {
  it.each([
    ['$MeshFormat', 'Point(1) = {0, 0, 0};', /Line 1 .*`\$MeshFormat`.*\.geo/],
    ['2.2 0 8', '4 0 8', /Line 2 .*version `4`/],
    ['2.2 0 8', '4.1 1 8', /Line 2 .*calls itself binary/],
    ['0.5', '0,5', /Line 10 .*`0,5`.*with a point/],
    ['0.5', '1e999', /Line 10 .*a coordinate/],
    ['\n5\n', '\n999999999999\n', /Line 11 .*`\$EndNodes`/],
    ['\n5\n', '\n4\n', /Line 10 .*expected `\$EndNodes`/],
    ['50 3', '40 3', /Line 10 .*node 40/],
    ['40 30 10', '41 30 10', /Line 16 .*node 41/],
    ['40 30 10', '40 30', /Line 16 .*the end of the line/],
    ['40 30 10', '30 30 10', /Line 16 .*flat/],
    ['3 2 2', '3 3 2', /Line 16 .*the end of the line/],
    ['3 2 2 1 1 40', '3 3 2 1 1 20 40', /Line 16 .*a quadrilateral and the first is a triangle.*Recombine/],
    ['3 2 2 1 1 40', '3 7 2 1 1 50 20 40', /Line 16 .*a pyramid/],
    ['3 2 2', '3 999 2', /Line 16 .*999 is no type/],
    ['1 10 20\n', '1 20 40\n', /Line 14 .*not a facet/],
    ['1 1 2 7 1 10 20', '1 2 2 1 1 10 30 50', /Line 16 .*two others/],
    ['\n$EndElements', '', /Line 16 .*ends where `\$EndElements`/],
    [/\$Elements.*/s, '', /Line 11 .*without any/],
    [/.*/s, '', /Line 1 .*`\$MeshFormat`/],
    [
      '3\n1 1',
      `303\n${Array.from({ length: 300 }, (_, k) => `9 1 1 ${k + 1} 10 20\n`).join('')}1 1`,
      /Line 213 .*limit of 200/,
    ],
  ])('gets a message with the line: case %#', (before, after, message) => {
    expect(() => readGmsh(SQUARE.replace(before, () => after))).toThrow(message);
  });

  it.each(['binary22', 'binary41', 'partitionedBinary41'])(
    'is refused wherever it is cut off: %s',
    (name) => {
      const bytes = bytesOfFixture(name);
      for (let length = 0; length <= bytes.lastIndexOf('$EndElements') + 5; length++) {
        expect(() => readGmsh(bytes.subarray(0, length))).toThrow(/^(Line|Byte) [\d,]+ of the mesh file/);
      }
    },
  );

  it('gives a mesh or a message, whichever bytes of a binary one are changed', () => {
    const names = ['binary22', 'binary41', 'parametricBinary22', 'partitionedBinary41'];
    const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const check = (name, edits) => {
      const bytes = bytesOfFixture(name);
      for (const [place, byte] of edits) bytes[place % bytes.length] = byte;
      try {
        return readGmsh(bytes).mesh.coordinates.every(Number.isFinite);
      } catch (error) {
        return error instanceof CompileError;
      }
    };
    fc.assert(fc.property(fc.constantFrom(...names), changes, check), { seed: 12, numRuns: 2000 });
  });

  it('gives a sound mesh or such a message, however it is mangled', () => {
    const words = [
      '',
      '0',
      '1',
      '2',
      '3',
      '4',
      '15',
      '-1',
      '99999999999',
      '1e308',
      '1e-320',
      'NaN',
      '"',
      '\n',
      '$Nodes',
      '$EndNodes',
      '\0',
    ];
    const edit = fc.tuple(
      fc.noBias(fc.nat()),
      fc.constantFrom(0, 1, 1, 1, 2, 12),
      fc.oneof(fc.constantFrom(...words), fc.noBias(fc.nat())),
    );
    const sources = ['plate22', 'plate41', 'plateQuadratic41', 'box41', 'rod22'].map(fixture);
    const outcomes = new Set();
    const check = (source, edits) => {
      const pieces = source.split(/(\s)/);
      for (const [place, removed, added] of edits) {
        pieces.splice(place % pieces.length, removed, pieces[added % pieces.length] ?? added);
      }
      try {
        const { mesh } = readGmsh(pieces.join(''));
        const volumes = Array.from({ length: mesh.cellCount }, (_, cell) => volumeOfCell(mesh, cell));
        outcomes.add('mesh');
        return (
          volumes.every((volume) => volume > 0) &&
          Object.values(measuresOfGroups(mesh)).every(Number.isFinite)
        );
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        outcomes.add(error.diagnostic.code);
        return /^Line [1-9]\d* /.test(error.message);
      }
    };
    const runs = { seed: 9, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };
    fc.assert(
      fc.property(fc.constantFrom(...sources), fc.array(edit, { minLength: 1, maxLength: 3 }), check),
      runs,
    );
    expect([...outcomes]).toEqual(
      expect.arrayContaining(['mesh', 'mesh-syntax', 'mesh-unknown-node', 'mesh-flat-cell']),
    );
  });
});
