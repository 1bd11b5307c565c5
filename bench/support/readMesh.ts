import { readFileSync } from 'node:fs';
import { parseGmsh } from '../../src/solver/gmsh/parseGmsh';
import { readGmsh } from '../../src/solver/gmsh/readGmsh';

// Parses a Gmsh file, or makes the solver's mesh of it, and prints the cells, the CPU time and the memory that it took.

const [stage, path] = process.argv.slice(2);
const peakMegabytes = (): number => process.resourceUsage().maxRSS / 1024;

const [before, start] = [peakMegabytes(), process.cpuUsage()];
const bytes = readFileSync(path);
const cells =
  stage === 'parse'
    ? parseGmsh(bytes).elements.types.reduce((sum, { dimension }) => sum + Number(dimension === 3), 0)
    : readGmsh(bytes).mesh.cellCount;
const { user, system } = process.cpuUsage(start);
console.log(
  JSON.stringify({ cells, milliseconds: (user + system) / 1000, megabytes: peakMegabytes() - before }),
);
