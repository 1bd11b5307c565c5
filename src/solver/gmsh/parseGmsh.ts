import type { Point } from '../../cells/referenceCell';
import * as problems from '../../diagnostics/catalogue/meshFile';
import { fail } from '../../diagnostics/diagnostic';
import { LineReader } from './lineReader';

/** Gmsh's numbers for the simplices of order 1, 2 and 3, by dimension. The corners are their first nodes. */
const SIMPLEX_TYPES = [[15], [1, 8, 26], [2, 9, 21], [4, 11, 29]];

export interface GmshElement {
  readonly line: number;
  readonly dimension: number;
  readonly order: number;
  /** The tags of the nodes at its corners. */
  readonly corners: readonly number[];
  /** The tags of its physical groups. */
  readonly groups: readonly number[];
}

export interface GmshFile {
  readonly nodes: ReadonlyMap<number, Point>;
  readonly elements: readonly GmshElement[];
  /** Of physical groups, under `keyOf`. */
  readonly names: ReadonlyMap<string, string>;
  readonly lineCount: number;
}

/** Tags are distinct only within a dimension. */
export const keyOf = (dimension: number, tag: number): string => `${dimension} ${tag}`;

/** Reads the sections of an ASCII file of version 2.2 or 4.1 that describe a mesh. */
export function parseGmsh(text: string): GmshFile {
  return new GmshParser(new LineReader(text)).parse();
}

class GmshParser {
  private readonly nodes = new Map<number, Point>();
  private readonly elements: GmshElement[] = [];
  private readonly names = new Map<string, string>();
  private readonly groupsOfEntity = new Map<string, number[]>();
  private inBlocks: boolean | undefined;

  constructor(private readonly reader: LineReader) {}

  parse(): GmshFile {
    const { reader, nodes, elements, names } = this;
    while (!reader.atEnd) {
      const heading = reader.nextLine('`$MeshFormat`');
      const hasFormat = this.inBlocks !== undefined;
      if (!hasFormat && heading !== '$MeshFormat' && heading !== '$Comments')
        fail(problems.notAMeshFile(reader.line));
      if (!/^\$(?!End)\w{1,40}$/.test(heading)) reader.reject('a section, such as `$Nodes`', heading);
      const end = `$End${heading.slice(1)}`;
      const isKnown = this.readSection(heading);
      for (let line = reader.nextLine(`\`${end}\``); line !== end; line = reader.nextLine(`\`${end}\``)) {
        if (isKnown) reader.reject(`\`${end}\``, line);
      }
    }
    return { nodes, elements, names, lineCount: reader.line };
  }

  private readSection(heading: string): boolean {
    const { reader } = this;
    const each = (what: string, read: () => void): unknown =>
      reader.repeat(reader.nextCount(`the number of ${what}`), read);
    if (heading === '$MeshFormat') this.readFormat();
    else if (heading === '$PhysicalNames') each('names', () => this.readName());
    else if (heading === '$Entities') this.readEntities();
    else if (heading === '$PartitionedEntities') fail(problems.partitionedMesh(reader.line));
    else if (heading === '$Nodes' && this.inBlocks) each('blocks', () => this.readNodeBlock());
    else if (heading === '$Nodes')
      each('nodes', () => this.readNode(reader.nextCount('the tag of a node'), 0));
    else if (heading === '$Elements' && this.inBlocks) each('blocks', () => this.readElementBlock());
    else if (heading === '$Elements') each('elements', () => this.readElementWithTags());
    else return false;
    return true;
  }

  private readFormat(): void {
    const { reader } = this;
    reader.nextLine('the version');
    const version = reader.word('the version');
    if (!/^(2(\.[0-2]0*)?|4\.10*)$/.test(version)) fail(problems.meshVersion(reader.line, version));
    if (reader.count('0, for ASCII', 1) === 1) fail(problems.binaryMesh(reader.line));
    this.inBlocks = version.startsWith('4');
  }

  private readName(): void {
    const { reader } = this;
    const line = reader.nextLine('a physical name');
    const key = keyOf(reader.count('a dimension', 3), reader.whole('the tag of a physical group'));
    const name = /^\S+\s+\S+\s+["“”](.*)["“”]$/.exec(line)?.[1] ?? reader.reject('a name in quotes', line);
    this.names.set(key, name.trim());
  }

  private readEntities(): void {
    const { reader } = this;
    reader.nextLine('the numbers of entities');
    reader
      .repeat(4, () => reader.count('a number of entities'))
      .forEach((count, dimension) =>
        reader.repeat(count, () => {
          const tag = reader.nextCount('the tag of an entity');
          reader.repeat(dimension === 0 ? 3 : 6, () => reader.word('a coordinate'));
          const groups = reader.repeat(reader.count('a number of physical groups', 100), () =>
            this.readGroup(),
          );
          this.groupsOfEntity.set(keyOf(dimension, tag), groups);
        }),
      );
  }

  /** A sign on the tag gives only a direction. */
  private readGroup(): number {
    return Math.abs(this.reader.whole('the tag of a physical group'));
  }

  private readNode(tag: number, parameterCount: number): void {
    const { reader } = this;
    if (this.nodes.has(tag)) fail(problems.repeatedNode(reader.line, tag));
    this.nodes.set(
      tag,
      reader.repeat(3, () => reader.real('a coordinate')),
    );
    reader.repeat(parameterCount, () => reader.real('a parametric coordinate'));
    reader.endLine();
  }

  private readNodeBlock(): void {
    const { reader } = this;
    const { dimension } = this.readEntityOfBlock();
    const parameterCount = dimension * reader.count('0 or 1', 1);
    const tags = reader.repeat(reader.count('the number of nodes'), () => {
      const tag = reader.nextCount('the tag of a node');
      reader.endLine();
      return tag;
    });
    for (const tag of tags) {
      reader.nextLine('the coordinates of a node');
      this.readNode(tag, parameterCount);
    }
  }

  private readElementBlock(): void {
    const { reader } = this;
    const { dimension, tag } = this.readEntityOfBlock();
    const groups = this.groupsOfEntity.get(keyOf(dimension, tag)) ?? [];
    const type = this.readType();
    reader.repeat(reader.count('the number of elements'), () => {
      reader.nextCount('the tag of an element');
      this.readElement(type, groups);
    });
  }

  private readEntityOfBlock(): { dimension: number; tag: number } {
    this.reader.nextLine('the head of a block');
    return { dimension: this.reader.count('a dimension', 3), tag: this.reader.whole('the tag of an entity') };
  }

  private readElementWithTags(): void {
    const { reader } = this;
    reader.nextCount('the tag of an element');
    const type = this.readType();
    // The first tag is that of the physical group, with 0 for none.
    const [group] = reader.repeat(reader.count('a number of tags'), () => this.readGroup());
    this.readElement(type, group ? [group] : []);
  }

  private readType(): { dimension: number; order: number } {
    const type = this.reader.count('the type of an element');
    const dimension = SIMPLEX_TYPES.findIndex((types) => types.includes(type));
    if (dimension < 0) fail(problems.notASimplex(this.reader.line, type));
    return { dimension, order: SIMPLEX_TYPES[dimension].indexOf(type) + 1 };
  }

  private readElement({ dimension, order }: { dimension: number; order: number }, groups: number[]): void {
    const { reader } = this;
    let nodeCount = 1;
    for (let d = 1; d <= dimension; d++) nodeCount = (nodeCount * (order + d)) / d;
    const corners = reader.repeat(nodeCount, () => reader.count('the tag of a node')).slice(0, dimension + 1);
    reader.endLine();
    this.elements.push({ line: reader.line, dimension, order, corners, groups });
  }
}
