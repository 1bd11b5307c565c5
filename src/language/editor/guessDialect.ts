import type { Dialect } from '../../diagnostics/diagnostic';
import { SOLVER_MODULES } from '../dialects/solverNames';
import { helpEntry } from '../help/entries';
import { codeOf } from './codeOf';

const WORD = /(?<![.\w])[A-Za-z_]\w*/g;
const DEFINITION = /\b(?:def|as) +(\w+)|^([\w ,()]+)=|^ *from +(?:math|numpy) +import +(.*)/gm;
/** Signs that are too short, or too like a user's own variable, to count. */
const WEAK = new Set([
  'D',
  'mean',
  'trace',
  'vec',
  'shape',
  'element',
  'indices',
  'real',
  'zero',
  'interval',
  'pi',
]);
const UFL_MODULES = new Set(['ufl', 'basix', ...SOLVER_MODULES]);

/** The dialect that a source is plainly written in, if any, by the built-ins that only one of them has. */
export function guessDialect(source: string): Dialect | undefined {
  const code = codeOf(source);
  const own = new Set(
    [...code.matchAll(DEFINITION)].flatMap((match) => match.slice(1).join(' ').match(WORD) ?? []),
  );
  const hasMath = /\b(math|numpy) +import +\*/.test(code);
  const words = [...new Set(code.match(WORD))].filter(
    (word) => word.length > 1 && !own.has(word) && !WEAK.has(word),
  );
  const signsOf = (dialect: Dialect, other: Dialect): number =>
    words.filter((word) => {
      const entry = helpEntry(word, dialect);
      return entry && !helpEntry(word, other) && !(hasMath && entry.topic === 'Nonlinear functions');
    }).length;
  const form = signsOf('form', 'ufl');
  const ufl = signsOf('ufl', 'form') + words.filter((word) => UFL_MODULES.has(word)).length;
  // DOLFIN's `Function` stands in many a tutorial that is otherwise UFL.
  return form > ufl ? 'form' : ufl > form ? 'ufl' : undefined;
}
