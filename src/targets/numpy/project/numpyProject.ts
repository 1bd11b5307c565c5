import type { Dialect } from '../../../diagnostics/diagnostic';
import type { ProjectFile } from '../../starter/starterProject';
import type { CompiledUnit } from '../../target';
import { numpyTarget } from '../numpyTarget';
import { moduleName } from '../pythonText';
import { MESH_MODULE } from './meshModule';
import { solveScript } from './solveScript';

/** A project that runs with `python solve.py`. The forms must have been compiled for the NumPy target. */
export function numpyProject(unit: CompiledUnit, dialect: Dialect, precision: number): ProjectFile[] {
  const module = moduleName(unit.prefix);
  const [{ name, text }] = numpyTarget.print(unit, { precision, splitImplementation: false, omit: [] });
  return [
    { name: `${module}.${dialect}`, text: unit.source },
    { name, text },
    { name: 'mesh.py', text: MESH_MODULE },
    { name: 'solve.py', text: solveScript(unit, module) },
  ];
}
