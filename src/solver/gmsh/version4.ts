import { LIST_LIMIT } from '../problemData';
import { nextCount, readElementType, readGroupTag, type Reading, type Sections, wholeUpTo } from './sections';

const DIMENSIONS = [0, 1, 2, 3];

/**
 * The nodes and elements of version 4.1. They come in blocks, one for each entity (a point, curve, surface or
 * volume of the geometry), and it is the entities that are in physical groups.
 */
export function sectionsOfVersion4(reading: Reading): Sections {
  const { text, numbers, builder } = reading;
  /** By dimension, then tag. */
  const groupsOfEntity = DIMENSIONS.map(() => new Map<number, readonly number[]>());

  /** The end of a line of text is passed over unread, but binary data must all be read. */
  function skipInBinary(read: () => void): void {
    if (text.isBinary) read();
  }

  function skipTags(what: string): void {
    for (let left = numbers.count(`a number of ${what}`); left > 0; left--) numbers.whole('a tag');
  }

  function readEntities(isPartitioned: boolean): void {
    numbers.startRecord('the numbers of entities');
    DIMENSIONS.map(() => numbers.count('a number of entities')).forEach((count, dimension) => {
      for (let k = 0; k < count; k++) readEntity(dimension, isPartitioned);
    });
  }

  function readEntity(dimension: number, isPartitioned: boolean): void {
    numbers.startRecord('the tag of an entity');
    const tag = numbers.whole('the tag of an entity');
    const parentDimension = isPartitioned ? readParentDimension() : dimension;
    for (let k = 0; k < (dimension === 0 ? 3 : 6); k++) numbers.skipReal('a coordinate');
    const count = numbers.count('a number of physical groups');
    if (count > LIST_LIMIT) text.reject(`at most ${LIST_LIMIT} physical groups`, String(count));
    const groups = Array.from({ length: count }, () => readGroupTag(numbers));
    // The cut between two partitions lists the groups of what it cuts through, and is in none of them.
    groupsOfEntity[dimension].set(tag, parentDimension === dimension ? groups : []);
    if (dimension > 0) skipInBinary(() => skipTags('bounding entities'));
  }

  function readParentDimension(): number {
    const dimension = wholeUpTo(reading, 3, 'a dimension');
    numbers.whole('the tag of an entity');
    skipTags('partitions');
    return dimension;
  }

  function readPartitionedEntities(): void {
    nextCount(numbers, 'the number of partitions');
    for (let left = nextCount(numbers, 'the number of ghost entities'); left > 0; left--) {
      numbers.startRecord('a ghost entity');
      numbers.whole('the tag of an entity');
      numbers.whole('a partition');
    }
    readEntities(true);
  }

  function readBlocks(readBlock: (dimension: number, entity: number) => void): void {
    const count = nextCount(numbers, 'the number of blocks');
    skipInBinary(() =>
      ['a total', 'the lowest tag', 'the highest tag'].forEach((what) => numbers.count(what)),
    );
    for (let k = 0; k < count; k++) {
      numbers.startRecord('the head of a block');
      readBlock(wholeUpTo(reading, 3, 'a dimension'), numbers.whole('the tag of an entity'));
    }
  }

  function readNodeBlock(dimension: number): void {
    const parameterCount = dimension * wholeUpTo(reading, 1, '0 or 1');
    const count = numbers.count('the number of nodes');
    for (let k = 0; k < count; k++) {
      numbers.startRecord('the tag of a node');
      builder.readNodeTag(numbers);
      numbers.endRecord();
    }
    for (let k = 0; k < count; k++) {
      numbers.startRecord('the coordinates of a node');
      builder.readCoordinates(numbers);
      for (let p = 0; p < parameterCount; p++) numbers.skipReal('a parametric coordinate');
      numbers.endRecord();
    }
  }

  function readElementBlock(dimension: number, entity: number): void {
    const groups = groupsOfEntity[dimension].get(entity) ?? [];
    const type = readElementType(reading);
    for (let left = numbers.count('the number of elements'); left > 0; left--) {
      nextCount(numbers, 'the tag of an element');
      builder.readElement(numbers, type, groups);
    }
  }

  return {
    $Entities: () => readEntities(false),
    $PartitionedEntities: readPartitionedEntities,
    $Nodes: () => readBlocks(readNodeBlock),
    $Elements: () => readBlocks(readElementBlock),
  };
}
