import type { ElementStudyApi } from '../../worker/elementStudy';
import type { Latest } from '../workers/useLatest';
import { WorkerClient } from '../workers/WorkerClient';
import { type Ask, useAnswer } from './useAnswer';

const client = new WorkerClient<ElementStudyApi>(
  () => new Worker(new URL('../../worker/elementStudy.ts', import.meta.url), { type: 'module' }),
);

/** Asks the worker that studies elements on demand. Declare `ask` outside the component. */
export function useStudy<Question, Answer>(
  ask: Ask<ElementStudyApi, Question, Answer>,
  question: Question,
): Latest<Answer> {
  return useAnswer(client, ask, question);
}
