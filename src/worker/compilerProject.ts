import { strToU8, zipSync } from 'fflate';
import { compileForm } from '../compiler/compileForm';
import { startCompilation } from '../driver/pipeline';
import type { CompileRequest } from '../driver/request';
import { numpyTarget } from '../targets/numpy/numpyTarget';
import { numpyProject } from '../targets/numpy/project/numpyProject';
import { type ProjectFile, starterProject } from '../targets/starter/starterProject';
import { compileFor } from '../targets/useTarget';

/** A zip of a project that assembles the forms, in a folder of its own. */
export function zipProject(request: CompileRequest, ufcHeader: string): Uint8Array<ArrayBuffer> {
  const { source, program, prefix, options, lowered } = startCompilation(request);
  const files = starterProject({
    prefix,
    source,
    dialect: request.dialect,
    // The project is C++ for UFC, whichever output language is chosen.
    forms: lowered.map((form) => compileForm(form, options)),
    elements: program.loneElements,
    precision: options.precision,
    ufcHeader,
  });
  return zipped(request.prefix, files);
}

/** The same in Python, with NumPy and SciPy. */
export function zipNumpyProject(request: CompileRequest): Uint8Array<ArrayBuffer> {
  const { source, program, prefix, options, lowered } = startCompilation(request);
  const unit = {
    prefix,
    source,
    forms: lowered.map((form) => compileFor(numpyTarget, form, options)),
    elements: program.loneElements,
  };
  return zipped(`${request.prefix}-numpy`, numpyProject(unit, request.dialect, options.precision));
}

function zipped(folder: string, files: readonly ProjectFile[]): Uint8Array<ArrayBuffer> {
  const entries = files.map(({ name, text }) => [`${folder}/${name}`, strToU8(text)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
