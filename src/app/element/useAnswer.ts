import type { Remote } from 'comlink';
import { useMemo } from 'react';
import { type Latest, useLatest } from '../workers/useLatest';
import type { Task, WorkerClient } from '../workers/WorkerClient';

export type Ask<Api, Question, Answer> = (api: Remote<Api>, question: Question) => Promise<Answer>;

/**
 * Every compilation makes new specifications, so a worker is asked again only if the question reads differently.
 * The text holds the whole of a user's definition, so any edit to that is a new question.
 */
export function useAnswer<Api, Question, Answer>(
  client: WorkerClient<Api>,
  ask: Ask<Api, Question, Answer>,
  question: Question | undefined,
): Latest<Answer> {
  const text = question === undefined ? undefined : JSON.stringify(question);
  const task = useMemo<Task<Api, Answer> | undefined>(
    () => (text === undefined ? undefined : (api) => ask(api, JSON.parse(text) as Question)),
    [ask, text],
  );
  return useLatest(client, task);
}
