import { create } from 'zustand';
import type { CompileRequest } from '../../driver/request';
import type { CompilerOutput, CompilerResult } from '../../worker/compilerResult';
import type { GoodProgram } from '../panel';

export interface Verdict extends CompilerResult {
  readonly request: CompileRequest;
  /** The opening of the session that it belongs to. */
  readonly opening: number;
  /** The compiler did not finish, so another try may end otherwise. */
  readonly interrupted?: boolean;
  /** Set if the source is a script, whose verdict changes as it runs. */
  readonly script?: {
    readonly status: string;
    /** The output on screen is that of an earlier text. */
    readonly isStale: boolean;
  };
}

type GoodOutput = CompilerOutput & { readonly program: GoodProgram };

interface CompilationState {
  readonly latest?: Verdict;
  /** The last output of this session. It outlives errors. */
  readonly good?: GoodOutput;
  /** The text has changed since the latest verdict, or its script is running. */
  readonly busy: boolean;
}

export const useCompilation = create<CompilationState>(() => ({ busy: true }));

/** Settles once the browser has painted the first mathematics, or the first error. */
export const firstVerdictShown = new Promise<void>((resolve) => {
  const unsubscribe = useCompilation.subscribe(({ latest }) => {
    if (!latest) return;
    unsubscribe();
    requestAnimationFrame(() => setTimeout(resolve));
  });
});

/** Whether the output on screen is that of an earlier text, because the current one has an error or waits for Run. */
export function useStale(): boolean {
  return useCompilation(
    ({ latest, good }) => latest?.script?.isStale ?? (good !== undefined && latest?.output === undefined),
  );
}

/** Whether the output on screen is that of a script. */
export function useShowsScript(): boolean {
  return useCompilation(({ latest }) => latest?.script !== undefined);
}

export function goodOf(output: CompilerOutput, request: CompileRequest): GoodOutput {
  return {
    ...output,
    program: { request: { ...request, options: output.options }, elements: output.elements },
  };
}
