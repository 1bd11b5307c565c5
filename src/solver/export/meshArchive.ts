/** A mesh as NumPy's `.npz`, numbered as Basix numbers a cell, with any lists of its cells and facets. */
import { strToU8, zipSync } from 'fflate';
import { type Point, referenceCell } from '../../cells/referenceCell';
import { centroid, difference } from '../../common/vectors';
import { referenceNodes } from '../../elements/coordinateElement';
import { basixCoordinateElement } from '../../targets/dolfinx/basix/basixElement';
import { type Mesh, NO_CELL } from '../mesh/mesh';

export class MeshArchive {
  private readonly arrays: Record<string, Uint8Array> = {};
  private readonly lists = new Map<string, string>();

  constructor(private readonly mesh: Mesh) {
    const { domain, coordinates, cellNodes } = mesh;
    const basixNodes = basixCoordinateElement(domain).functionals.map(({ location }) => location);
    const ours = positionsIn(referenceNodes(domain), basixNodes);
    const cells = cellNodes.map((_, k) => cellNodes[k - (k % ours.length) + ours[k % ours.length]]);
    this.arrays['nodes.npy'] = npy(coordinates, domain.geometricDimension);
    this.arrays['cells.npy'] = npy(cells, ours.length);
  }

  /** Gives the name of the array, which is the wanted one unless an equal array has been added. */
  addCells(wanted: string, cells: Int32Array): string {
    return this.add(wanted, cells, 1);
  }

  /** Each facet is listed from both sides, as a cell and its number there, since a process may hold only one of them. */
  addFacets(wanted: string, facets: Iterable<number>): string {
    const { cell, facetCells, localFacets } = this.mesh;
    const [ours, theirs] = (['ufc', 'basix'] as const).map((numbering) => {
      const reference = referenceCell(cell, numbering);
      return reference.facets.map((facet) => centroid(facet.map((vertex) => reference.vertices[vertex])));
    });
    const inBasix = positionsIn(theirs, ours);
    const pairs = [...facets]
      .flatMap((facet) => [2 * facet, 2 * facet + 1])
      .flatMap((side) =>
        facetCells[side] === NO_CELL ? [] : [facetCells[side], inBasix[localFacets[side]]],
      );
    return this.add(wanted, Int32Array.from(pairs), 2);
  }

  bytes(): Uint8Array {
    return zipSync(this.arrays, { level: 0 });
  }

  private add(wanted: string, numbers: Int32Array, width: number): string {
    const key = `${width} ${numbers.join()}`;
    const name = this.lists.get(key) ?? wanted;
    this.lists.set(key, name);
    this.arrays[`${name}.npy`] = npy(numbers, width);
    return name;
  }
}

function positionsIn(list: readonly Point[], points: readonly Point[]): number[] {
  return points.map((point) => list.findIndex((other) => Math.hypot(...difference(point, other)) < 1e-9));
}

/** A matrix in version 1.0 of the format: a magic word, a header that ends on a multiple of 64 bytes, and the rows. */
function npy(numbers: Float64Array | Int32Array, width: number): Uint8Array {
  const type = numbers instanceof Float64Array ? '<f8' : '<i4';
  const header = `{'descr': '${type}', 'fortran_order': False, 'shape': (${numbers.length / width}, ${width}), }`;
  const start = 128;
  const bytes = new Uint8Array(start + numbers.byteLength);
  bytes.set([0x93, ...strToU8('NUMPY'), 1, 0, start - 10, 0, ...strToU8(`${header.padEnd(start - 11)}\n`)]);
  bytes.set(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength), start);
  return bytes;
}
