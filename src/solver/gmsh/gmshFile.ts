import type { ElementType } from './elementTypes';

/** All that a Gmsh file says of its mesh, whether or not the solver can use it. */
export interface GmshFile {
  readonly nodes: GmshNodes;
  readonly elements: GmshElements;
  /** Of physical groups, by dimension and then tag. */
  readonly names: readonly ReadonlyMap<number, string>[];
  readonly isPeriodic: boolean;
  readonly isBinary: boolean;
  /** Where a byte of the file is, for a message. `Infinity` is the end. */
  readonly placeOf: (offset: number) => string;
}

export interface GmshNodes {
  readonly tags: Float64Array;
  /** Three for each node. */
  readonly coordinates: Float64Array;
  /** The position of a tag in `tags`, or `NO_NODE`. */
  readonly find: (tag: number) => number;
}

export const NO_NODE = -1;

/** The elements of all dimensions, in the order of the file. Version 2 repeats one for each group that it is in. */
export interface GmshElements {
  readonly types: readonly ElementType[];
  /** The tags of the physical groups of each. */
  readonly groups: readonly (readonly number[])[];
  /** The tags of all the nodes of each element, in Gmsh's order. */
  readonly nodeTags: Float64Array;
  /** Where those of each element begin. */
  readonly starts: Float64Array;
  /** Where each is in the file. */
  readonly offsets: Float64Array;
}
