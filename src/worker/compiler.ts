import { expose } from 'comlink';
import { lowerSource } from '../driver/lowerSource';
import type { CompileRequest } from '../driver/request';
import { complete } from '../language/editor/complete';
import { hover } from '../language/editor/hover';
import { signatureHelp } from '../language/editor/signatureHelp';
import { compileForPage } from './compilerRun';

/** What the first screen does not need is loaded when it is first asked for. */
const api = {
  compile: compileForPage,
  complete,
  signatureHelp,
  hover,

  async wgsl({ source, dialect, options }: CompileRequest): Promise<string> {
    const { wgslSource } = await import('../runtime/wgslSource');
    return wgslSource(lowerSource(source, dialect).forms, options);
  },

  async zipProject(request: CompileRequest, ufcHeader: string): Promise<Uint8Array<ArrayBuffer>> {
    const { zipProject } = await import('./compilerProject');
    return zipProject(request, ufcHeader);
  },

  async zipNumpyProject(request: CompileRequest): Promise<Uint8Array<ArrayBuffer>> {
    const { zipNumpyProject } = await import('./compilerProject');
    return zipNumpyProject(request);
  },
};

export type CompilerApi = typeof api;

expose(api);
