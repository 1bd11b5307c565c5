import { repeatedNode, tooManyInMesh } from '../../diagnostics/catalogue/meshFile';
import { fail } from '../../diagnostics/diagnostic';
import { MESH_RECORD_LIMIT } from '../limits';
import type { ElementType } from './elementTypes';
import { type GmshElements, type GmshNodes, NO_NODE } from './gmshFile';
import { NumberList } from './numberList';
import type { NumberReader } from './numberReader';
import type { TextReader } from './textReader';

/** A table by tag is used while it is at most this many times as long as the list of nodes. */
const SPARSEST_TABLE = 8;

/** Collects nodes and elements as a file of any version is read. */
export class FileBuilder {
  private readonly tags = new NumberList();
  private readonly coordinates = new NumberList();
  private readonly tagOffsets = new NumberList();
  private readonly types: ElementType[] = [];
  private readonly groups: (readonly number[])[] = [];
  private readonly nodeTags = new NumberList();
  private readonly starts = new NumberList();
  private readonly offsets = new NumberList();

  constructor(private readonly text: TextReader) {}

  readNodeTag(numbers: NumberReader): void {
    if (this.tags.length === MESH_RECORD_LIMIT) fail(tooManyInMesh('nodes', MESH_RECORD_LIMIT));
    this.tagOffsets.push(this.text.offset);
    this.tags.push(numbers.count('the tag of a node'));
  }

  /** Coordinates come in the order of the tags. */
  readCoordinates(numbers: NumberReader): void {
    for (let axis = 0; axis < 3; axis++) this.coordinates.push(numbers.real('a coordinate'));
  }

  /** Reads the nodes of an element, which end its record. */
  readElement(numbers: NumberReader, type: ElementType, groups: readonly number[]): void {
    if (this.types.length === MESH_RECORD_LIMIT) fail(tooManyInMesh('elements', MESH_RECORD_LIMIT));
    this.types.push(type);
    this.groups.push(groups);
    this.starts.push(this.nodeTags.length);
    this.offsets.push(this.text.offset);
    for (let k = 0; k < type.nodeCount; k++) this.nodeTags.push(numbers.count('the tag of a node'));
    numbers.endRecord();
  }

  nodes(): GmshNodes {
    const tags = this.tags.toArray();
    const find = finderOf(tags);
    tags.forEach((tag, node) => {
      if (find(tag) !== node) fail(repeatedNode(this.text.placeOf(this.tagOffsets.toArray()[node]), tag));
    });
    return { tags, coordinates: this.coordinates.toArray(), find };
  }

  elements(): GmshElements {
    return {
      types: this.types,
      groups: this.groups,
      nodeTags: this.nodeTags.toArray(),
      starts: this.starts.toArray(),
      offsets: this.offsets.toArray(),
    };
  }
}

/** Finds the first node with a tag. */
function finderOf(tags: Float64Array): GmshNodes['find'] {
  const highest = tags.reduce((most, tag) => Math.max(most, tag), 0);
  if (highest > SPARSEST_TABLE * tags.length) {
    const nodes = new Map<number, number>();
    for (let node = tags.length - 1; node >= 0; node--) nodes.set(tags[node], node);
    return (tag) => nodes.get(tag) ?? NO_NODE;
  }
  const nodes = new Int32Array(highest + 1).fill(NO_NODE);
  for (let node = tags.length - 1; node >= 0; node--) nodes[tags[node]] = node;
  return (tag) => (tag <= highest ? nodes[tag] : NO_NODE);
}
