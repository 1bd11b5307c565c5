import { otherDialect, solverName } from '../../diagnostics/catalogue/dialects';
import { unknownModule } from '../../diagnostics/catalogue/python';
import { type Dialect, fail, type Span } from '../../diagnostics/diagnostic';
import { LINALG } from '../modules/linalg';
import { MATH } from '../modules/math';
import { NUMPY } from '../modules/numpy';
import { PYTHON_NAMES } from '../python/builtins';
import { failAs } from '../python/catchable';
import { Module } from '../python/module';
import type { Names, Value } from '../python/protocol';
import { removal } from '../syntax/edits';
import { COMPILE } from './compileCall';
import { FORM_NAMES } from './formNames';
import type { Session } from './session';
import { RUN_AS_SCRIPT, SOLVER_MODULES } from './solverNames';
import { UFL_MODULES } from './uflModules';
import { UFL_NAMES } from './uflNames';

export const MODULE_NAMES = ['math', 'numpy', 'ffc', 'ufl', 'basix.ufl', '__future__'];

const FEATURES =
  'division print_function absolute_import unicode_literals annotations with_statement generators nested_scopes';
const FUTURE = new Module('__future__', new Map(FEATURES.split(' ').map((feature) => [feature, null])));

const SHARED_MODULES = new Map([MATH, NUMPY, LINALG, FUTURE].map((module) => [module.name, module]));

export const DIALECT_NAMES: Record<Dialect, Names> = { form: FORM_NAMES, ufl: UFL_NAMES };

/** What a file may use without an import. */
export function builtInNames(dialect: Dialect): Names {
  return new Map<string, Value>([...PYTHON_NAMES, ...DIALECT_NAMES[dialect], ['compile', COMPILE]]);
}

export function importModule({ context, dialect, globals }: Session, name: string, span: Span): Module {
  if (name === 'ffc') {
    const options = globals.parent?.find('FFC_OPTIONS') ?? null;
    context.spend(4 * FORM_NAMES.size);
    return new Module(
      name,
      new Map<string, Value>([
        ...(dialect === 'form' ? FORM_NAMES : []),
        ['compile', COMPILE],
        ['FFC_OPTIONS', options],
      ]),
    );
  }
  const module = SHARED_MODULES.get(name) ?? (dialect === 'ufl' ? UFL_MODULES.get(name) : undefined);
  if (module) return module;
  const fixes = removal(context.source, span);
  if (UFL_MODULES.has(name))
    fail(otherDialect(name, 'ufl', 'Here the form language needs no import.', fixes), span);
  if (!SOLVER_MODULES.has(name.split('.')[0]))
    failAs('ModuleNotFoundError', { ...unknownModule(name, MODULE_NAMES), fixes }, span);
  const problem = solverName(name, `A form file needs no such import. ${RUN_AS_SCRIPT}`);
  return fail(dialect === 'form' ? { ...problem, dialect: 'ufl' } : problem, span);
}
