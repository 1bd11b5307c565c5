import { strToU8, zipSync } from 'fflate';
import { compileForm } from '../compiler/compileForm';
import { lowerSource } from '../driver/lowerSource';
import type { CompileRequest } from '../driver/request';
import { compileForLanguage } from '../targets/languages';
import { numpyProject } from '../targets/numpy/project/numpyProject';
import { type ProjectFile, starterProject } from '../targets/starter/starterProject';

/** A zip of a project that assembles the forms, in a folder of its own. */
export function zipProject(request: CompileRequest, ufcHeader: string): Uint8Array<ArrayBuffer> {
  const { source, dialect } = request;
  const { program, forms } = lowerSource(source, dialect);
  const options = { ...request.options, ...program.options };
  const files = starterProject({
    prefix: program.prefix ?? request.prefix,
    source,
    dialect,
    // The project is C++ for UFC, whichever output language is chosen.
    forms: forms.map((form) => compileForm(form, options)),
    elements: program.loneElements,
    precision: options.precision,
    ufcHeader,
  });
  return zipped(request.prefix, files);
}

/** The same in Python, with NumPy and SciPy. */
export function zipNumpyProject(request: CompileRequest): Uint8Array<ArrayBuffer> {
  const { source, dialect } = request;
  const { program, forms } = lowerSource(source, dialect);
  const options = { ...request.options, ...program.options, language: 'numpy' };
  const unit = {
    prefix: program.prefix ?? request.prefix,
    source,
    forms: forms.map((form) => compileForLanguage(form, options)),
    elements: program.loneElements,
  };
  return zipped(`${request.prefix}-numpy`, numpyProject(unit, dialect, options.precision));
}

function zipped(folder: string, files: readonly ProjectFile[]): Uint8Array<ArrayBuffer> {
  const entries = files.map(({ name, text }) => [`${folder}/${name}`, strToU8(text)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
