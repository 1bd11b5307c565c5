/** A row of A⁰ is all that one entry of a block takes from it. Equal rows give equal entries. */
export interface DistinctRows {
  /** For each distinct row, the first entry that has it. */
  readonly firstEntries: readonly number[];
  /** For each entry, the number of its row. */
  readonly rowOfEntry: Int32Array;
}

/** Each column runs over the facets and then the `size` entries. */
export function distinctRows(columns: readonly Float64Array[], size: number): DistinctRows {
  const hashes = new Float64Array(size);
  let multiplier = 1;
  for (const column of columns) {
    for (let start = 0; start < column.length; start += size) {
      multiplier = 1 + ((multiplier * Math.PI) % 1);
      for (let e = 0; e < size; e++) hashes[e] += multiplier * column[start + e];
    }
  }

  function areEqual(a: number, b: number): boolean {
    for (const column of columns) {
      for (let start = 0; start < column.length; start += size)
        if (column[start + a] !== column[start + b]) return false;
    }
    return true;
  }

  const firstEntries: number[] = [];
  const rowOfHash = new Map<number, number>();
  const rowOfEntry = new Int32Array(size).map((_, e) => {
    const row = rowOfHash.get(hashes[e]);
    if (row !== undefined && areEqual(firstEntries[row], e)) return row;
    rowOfHash.set(hashes[e], firstEntries.length);
    return firstEntries.push(e) - 1;
  });
  return { firstEntries, rowOfEntry };
}
