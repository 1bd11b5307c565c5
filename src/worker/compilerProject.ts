import { strToU8, zipSync } from 'fflate';
import { compileSource } from '../driver/compileSource';
import type { CompileRequest } from '../driver/request';
import { starterProject } from '../targets/starter/starterProject';

/** A zip of a project that assembles the forms, in a folder of its own. */
export function zipProject(request: CompileRequest, ufcHeader: string): Uint8Array<ArrayBuffer> {
  const { program, prefix, options, forms } = compileSource(request);
  const { source, dialect } = request;
  const files = starterProject({
    prefix,
    source,
    dialect,
    forms,
    elements: program.loneElements,
    precision: options.precision,
    ufcHeader,
  });
  const entries = files.map(({ name, text }) => [`${request.prefix}/${name}`, strToU8(text)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
