import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, median, printTable } from '../support/report';

interface Reading {
  readonly cells: number;
  readonly milliseconds: number;
  readonly megabytes: number;
}

const REPEATS = 3;
/** The sizes of cells that fill the unit cube with about 130,000 and 530,000 tetrahedra. */
const CELL_SIZES = [0.033, 0.0208];
const FORMATS = {
  '2.2 ASCII': ['-format', 'msh22'],
  '2.2 binary': ['-format', 'msh22', '-bin'],
  '4.1 ASCII': ['-format', 'msh41'],
  '4.1 binary': ['-format', 'msh41', '-bin'],
};

const cubeOf = (size: number): string => `SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Mesh.MeshSizeMin = ${size};
Mesh.MeshSizeMax = ${size};
Physical Surface("skin") = {1:6};
Physical Volume("body") = {1};
`;

/** Reading Gmsh files, beside meshio on the same files. It needs `gmsh`, and meshio in Python. */
export default async function meshes(): Promise<void> {
  console.log(
    `CPU time in ms, and growth of the peak memory: ours are medians of ${REPEATS} fresh processes.`,
  );
  console.log(
    'Parsing is what meshio does. A mesh also has its edges, faces and groups, and its cells checked.',
  );
  console.log('Target: the time and the memory for a cell do not grow with the mesh.\n');
  const folder = mkdtempSync(join(tmpdir(), 'ffc-meshes-'));
  try {
    const [geometry, original, file] = ['cube.geo', 'cube.msh', 'copy.msh'].map((name) => join(folder, name));
    const rows = CELL_SIZES.flatMap((size) => {
      writeFileSync(geometry, cubeOf(size));
      execFileSync('gmsh', ['-3', geometry, '-o', original]);
      return Object.entries(FORMATS).map(([format, flags]) => {
        execFileSync('gmsh', ['-0', original, ...flags, '-o', file]);
        return [format, ...rowOf(file)];
      });
    });
    printTable(
      ['Format', 'Cells', 'File, MB', 'Parsing', 'meshio', 'Ratio', 'Mesh', 'µs a cell', 'Bytes a cell'],
      rows,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function rowOf(file: string): string[] {
  const ours = (stage: string): Reading =>
    measure(process.execPath, ['--import', 'tsx', support('readMesh.ts'), stage, file], REPEATS);
  const [parsed, mesh] = [ours('parse'), ours('mesh')];
  // Once is enough for meshio, which is very slow on binary files of version 2.2.
  const peer = measure(process.env.PYTHON ?? '/usr/bin/python3', [support('meshio_peer.py'), file], 1);
  if (parsed.cells !== peer.cells || mesh.cells !== peer.cells)
    throw new Error(`We read ${parsed.cells} and ${mesh.cells} cells, and meshio ${peer.cells}.`);
  return [
    mesh.cells.toLocaleString('en'),
    ...[statSync(file).size / 1e6, parsed.milliseconds, peer.milliseconds].map(figure),
    `${(parsed.milliseconds / peer.milliseconds).toFixed(2)}×`,
    figure(mesh.milliseconds),
    figure((1000 * mesh.milliseconds) / mesh.cells),
    figure((2 ** 20 * mesh.megabytes) / mesh.cells),
  ];
}

const support = (file: string): string => fileURLToPath(new URL(`../support/${file}`, import.meta.url));

function measure(command: string, args: string[], repeats: number): Reading {
  const runs = Array.from({ length: repeats }, (): Reading =>
    JSON.parse(execFileSync(command, args, { encoding: 'utf8' })),
  );
  return {
    cells: runs[0].cells,
    milliseconds: median(runs.map(({ milliseconds }) => milliseconds)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  };
}
