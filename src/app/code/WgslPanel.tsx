import { type ReactNode, useMemo } from 'react';
import type { CompilerApi } from '../../worker/compiler';
import { useCompilation } from '../compilation/compilationStore';
import { compilerClient } from '../compilation/compilerClient';
import { NoOutput } from '../layout/NoOutput';
import { CopyButton, Note, Spacer, Toolbar } from '../ui';
import { useLatest } from '../workers/useLatest';
import type { Task } from '../workers/WorkerClient';
import { CodeView } from './CodeView';

/** The shaders are compiled only while this panel is open. */
export function WgslPanel(): ReactNode {
  const request = useCompilation(({ good }) => good?.program.request);
  const task = useMemo(
    (): Task<CompilerApi, string> | undefined => request && ((api) => api.wgsl(request)),
    [request],
  );
  const { value, error } = useLatest(compilerClient, task);
  if (!request) return <NoOutput />;
  if (error) return <Note kind="error">{error.message}</Note>;
  if (value === undefined) return <p className="placeholder">Compiling…</p>;
  return (
    <div className="code-panel">
      <Toolbar>
        <span className="code-place">The same kernels for WebGPU, in single precision</span>
        <Spacer />
        <CopyButton label="Copy WGSL" text={value} />
      </Toolbar>
      <CodeView text={value} language="wgsl" />
    </div>
  );
}
