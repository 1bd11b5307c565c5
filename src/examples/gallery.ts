import { FIRST_FORMS } from './chapters/firstForms';
import { MIXED_METHODS } from './chapters/mixedMethods';
import { NONLINEAR_PROBLEMS } from './chapters/nonlinearProblems';
import { OTHER_CELLS } from './chapters/otherCells';
import { OWN_ELEMENTS } from './chapters/ownElements';
import { PLATES } from './chapters/plates';
import { VECTOR_FIELDS } from './chapters/vectorFields';
import { WEAK_CONTINUITY } from './chapters/weakContinuity';
import type { Chapter, Example } from './example';

/** The gallery, in the order of a course. */
export const CHAPTERS: readonly Chapter[] = [
  FIRST_FORMS,
  VECTOR_FIELDS,
  MIXED_METHODS,
  WEAK_CONTINUITY,
  OTHER_CELLS,
  OWN_ELEMENTS,
  PLATES,
  NONLINEAR_PROBLEMS,
];

export const EXAMPLES: readonly Example[] = CHAPTERS.flatMap((chapter) => chapter.examples);

export function findExample(id: string): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}

/** What a first visit shows. */
export const DEFAULT_EXAMPLE = findExample('poisson') as Example;
