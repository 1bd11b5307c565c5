import { strToU8, zipSync } from 'fflate';
import { compileForm } from '../compiler/compileForm';
import { lowerSource } from '../driver/lowerSource';
import type { CompileRequest } from '../driver/request';
import { starterProject } from '../targets/starter/starterProject';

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
  const entries = files.map(({ name, text }) => [`${request.prefix}/${name}`, strToU8(text)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
