import { readFileSync } from 'node:fs';

/** Gmsh 4.8 wrote the fixtures. */
export const bytesOfFixture = (name) => readFileSync(new URL(`../fixtures/${name}.msh`, import.meta.url));

/** The same mesh, with a comment of a million characters. */
export const tooLargeForLink = (bytes) =>
  Buffer.concat([bytes, Buffer.from(`$Comments\n${'.'.repeat(1_000_000)}\n$EndComments\n`)]);

/** A file of the unit square as 2n² triangles in physical group 1, of any size and byte order. */
export function gridFile(n, { version, tagStep = 1, ...encoding }) {
  const out = new Writer({ ...encoding, bytesOfCount: version === 2 ? 4 : (encoding.bytesOfCount ?? 8) });
  const [nodeCount, cellCount] = [(n + 1) ** 2, 2 * n ** 2];
  const tagOf = (node) => (node + 1) * tagStep;
  const point = (node) => out.reals((node % (n + 1)) / n, Math.floor(node / (n + 1)) / n, 0);
  const corners = (cell) => {
    const first = (cell >> 1) + Math.floor((cell >> 1) / n);
    return out.counts(...[first, first + (cell % 2 ? n + 1 : 1), first + n + 2].map(tagOf));
  };
  const each = (count, write) => {
    for (let k = 0; k < count; k++) write(k).endLine();
  };
  out.text(
    `$MeshFormat\n${version === 2 ? 2.2 : 4.1} ${out.isBinary ? 1 : 0} ${encoding.bytesOfCount ?? 8}\n`,
  );
  if (out.isBinary) out.wholes(1);
  out.text('\n$EndMeshFormat\n');
  if (version === 2) {
    out.text(`$Nodes\n${nodeCount}\n`);
    each(nodeCount, (node) => out.counts(tagOf(node)) && point(node));
    out.text(`\n$EndNodes\n$Elements\n${cellCount}\n`);
    if (out.isBinary) out.wholes(2, cellCount, 1);
    each(cellCount, (cell) => out.wholes(cell + 1, ...(out.isBinary ? [1] : [2, 1, 1])) && corners(cell));
  } else {
    out.text('$Entities\n').counts(0, 0, 1, 0).endLine();
    out.wholes(1).reals(0, 0, 0, 1, 1, 0).counts(1).wholes(1).counts(0).text('\n$EndEntities\n$Nodes\n');
    out.counts(1, nodeCount, tagOf(0), tagOf(nodeCount - 1)).endLine();
    out.wholes(2, 1, 0).counts(nodeCount).endLine();
    each(nodeCount, (node) => out.counts(tagOf(node)));
    each(nodeCount, point);
    out.text('\n$EndNodes\n$Elements\n').counts(1, cellCount, 1, cellCount).endLine();
    out.wholes(2, 1, 2).counts(cellCount).endLine();
    each(cellCount, (cell) => out.counts(cell + 1) && corners(cell));
  }
  return out.text('\n$EndElements\n').bytes();
}

class Writer {
  buffer = Buffer.alloc(1024);
  length = 0;

  constructor({ isBinary = false, isBigEndian = false, bytesOfCount }) {
    Object.assign(this, { isBinary, isBigEndian, bytesOfCount });
  }

  wholes = (...values) => this.numbers(values, 4, (value, at) => this.buffer.writeInt32LE(value, at));
  reals = (...values) => this.numbers(values, 8, (value, at) => this.buffer.writeDoubleLE(value, at));
  counts = (...values) =>
    this.bytesOfCount === 4
      ? this.wholes(...values)
      : this.numbers(values, 8, (value, at) => this.buffer.writeBigUInt64LE(BigInt(value), at));
  endLine = () => (this.isBinary ? this : this.text('\n'));
  bytes = () => this.buffer.subarray(0, this.length);

  text(text) {
    this.makeRoom();
    this.length += this.buffer.write(text, this.length);
    return this;
  }

  numbers(values, size, write) {
    if (!this.isBinary) return this.text(`${values.join(' ')} `);
    this.makeRoom();
    for (const value of values) {
      this.length = write(value, this.length);
      if (this.isBigEndian) this.buffer.subarray(this.length - size, this.length).reverse();
    }
    return this;
  }

  makeRoom() {
    if (this.length + 512 > this.buffer.length)
      this.buffer = Buffer.concat([this.buffer], 2 * this.buffer.length);
  }
}
