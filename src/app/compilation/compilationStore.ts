import { create } from 'zustand';
import type { GoodProgram } from '../panel';

interface CompilationState {
  readonly latest?: { readonly opening: number };
  readonly good?: { readonly program: GoodProgram };
}

export const useCompilation = create<CompilationState>(() => ({}));
