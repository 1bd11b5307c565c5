import type { ElementType } from './elementTypes';
import { nextCount, readElementType, readGroupTag, type Reading, type Sections, wholeUpTo } from './sections';

/** The nodes and elements of version 2, where each element names its group. Counts are text even in a binary file. */
export function sectionsOfVersion2(reading: Reading): Sections {
  const { text, numbers, builder } = reading;
  /** The elements of a group share one list. */
  const groupLists = new Map<number, readonly number[]>([[0, []]]);

  function readNodes(isParametric: boolean): void {
    for (let left = nextCount(text, 'the number of nodes'); left > 0; left--) {
      numbers.startRecord('the tag of a node');
      builder.readNodeTag(numbers);
      builder.readCoordinates(numbers);
      if (isParametric) skipParameters();
      numbers.endRecord();
    }
  }

  /** A node on a curve has one parameter, one on a surface two, and any other none. */
  function skipParameters(): void {
    const dimension = wholeUpTo(reading, 3, 'a dimension');
    numbers.whole('the tag of an entity');
    for (let k = 0; k < dimension % 3; k++) numbers.skipReal('a parametric coordinate');
  }

  /** The first tag is that of the physical group, with 0 for none. */
  function readTagsAndNodes(type: ElementType, tagCount: number): void {
    const group = tagCount > 0 ? readGroupTag(numbers) : 0;
    for (let k = 1; k < tagCount; k++) numbers.whole('a tag');
    if (!groupLists.has(group)) groupLists.set(group, [group]);
    builder.readElement(numbers, type, groupLists.get(group) as readonly number[]);
  }

  function readTextElements(): void {
    for (let left = nextCount(text, 'the number of elements'); left > 0; left--) {
      nextCount(text, 'the tag of an element');
      readTagsAndNodes(readElementType(reading), text.count('a number of tags'));
    }
  }

  /** A run of elements has one head, with their type and their number of tags. */
  function readBinaryElements(): void {
    for (let left = nextCount(text, 'the number of elements'); left > 0;) {
      numbers.startRecord('the type of an element');
      const type = readElementType(reading);
      const length = wholeUpTo(reading, left, 'the length of a run of elements');
      const tagCount = numbers.count('a number of tags');
      for (let k = 0; k < length; k++, left--) {
        numbers.count('the tag of an element');
        readTagsAndNodes(type, tagCount);
      }
    }
  }

  return {
    $Nodes: () => readNodes(false),
    $ParametricNodes: () => readNodes(true),
    $Elements: text.isBinary ? readBinaryElements : readTextElements,
  };
}
