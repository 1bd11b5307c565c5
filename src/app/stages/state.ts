import * as v from 'valibot';

/** What links and drafts store of the Stages view. */
export const stagesStateSchema = v.object({
  /** Counts through the integrals of all forms. Past the last, the first is shown. */
  integral: v.pipe(v.number(), v.integer(), v.minValue(0)),
});

export type StagesState = v.InferOutput<typeof stagesStateSchema>;

export const DEFAULT_STAGES_STATE: StagesState = { integral: 0 };
