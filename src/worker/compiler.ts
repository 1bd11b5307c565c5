import { expose } from 'comlink';
import { lowerSource } from '../driver/lowerSource';
import type { CompileRequest } from '../driver/request';
import { complete } from '../language/editor/complete';
import { hover } from '../language/editor/hover';
import { signatureHelp } from '../language/editor/signatureHelp';
import { wgslSource } from '../runtime/wgslSource';
import { zipProject } from './compilerProject';
import { compileForPage } from './compilerRun';

const api = {
  compile: compileForPage,
  wgsl: ({ source, dialect, options }: CompileRequest) =>
    wgslSource(lowerSource(source, dialect).forms, options),
  zipProject,
  complete,
  signatureHelp,
  hover,
};

export type CompilerApi = typeof api;

expose(api);
