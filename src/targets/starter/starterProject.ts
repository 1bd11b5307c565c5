import { subdomainCount } from '../../compiler/compiledForm';
import { noVertexIntegrals } from '../../diagnostics/catalogue/targets';
import { type Dialect, fail } from '../../diagnostics/diagnostic';
import type { CompiledUnit } from '../target';
import { asciiIdentifier } from '../text/identifiers';
import { ufcTarget } from '../ufc/ufcTarget';
import { mainProgram } from './mainProgram';
import { UNIT_MESH } from './unitMesh';

export interface ProjectFile {
  readonly name: string;
  readonly text: string;
}

export interface StarterRequest extends CompiledUnit {
  readonly dialect: Dialect;
  readonly precision: number;
  /** The text of public/ufc.h. */
  readonly ufcHeader: string;
}

/** A header of such a name would hide one of the project's or of the system's, or a name in main.cpp. */
const TAKEN =
  /^(ufc|unit_mesh|mesh_cell|mesh_point|\w+_type|side|source|assemble|print|alloca|assert|ctype|endian|errno|features|float|limits|locale|math|pthread|sched|std(arg|def|int|io|lib)|strings?|time|unistd|wchar|wctype)$/i;

/** A project that builds and runs with `make run`. It always has the whole UFC interface, in one header. */
export function starterProject(request: StarterRequest): ProjectFile[] {
  if (request.forms.some((form) => subdomainCount(form, 'vertex') > 0))
    fail(noVertexIntegrals('The C++ starter project'));
  const stem = asciiIdentifier(request.prefix);
  const unit = { ...request, prefix: TAKEN.test(stem) ? `${stem}_form` : stem };
  const [{ name, text }] = ufcTarget.print(unit, {
    precision: request.precision,
    splitImplementation: false,
    omit: [],
  });
  return [
    { name: `${unit.prefix}.${request.dialect}`, text: request.source },
    { name, text },
    { name: 'ufc.h', text: request.ufcHeader },
    { name: 'unit_mesh.h', text: UNIT_MESH },
    { name: 'main.cpp', text: mainProgram(unit, name) },
    { name: 'Makefile', text: makefile(name) },
  ];
}

function makefile(header: string): string {
  return `CXXFLAGS = -std=c++11 -O1 -Wall -Wextra

main: main.cpp ${header} unit_mesh.h ufc.h
\t$(CXX) $(CXXFLAGS) -I. main.cpp -o main

run: main
\t./main

clean:
\trm -f main

.PHONY: run clean
`;
}
