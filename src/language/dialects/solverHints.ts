import { changeTo, solverName } from '../../diagnostics/catalogue/dialects';
import type { Fix, Span } from '../../diagnostics/diagnostic';
import type { Explanation } from '../python/context';
import { callAround, lineStart, removal } from '../syntax/edits';
import type { Session } from './session';
import { SOLVER_HINTS, SOLVER_PREFIXES, type SolverHint } from './solverNames';
import { ElementValue } from './elementValues';
import { UFL_NAMES } from './uflNames';

/** Explains an unknown name or attribute, if it is a solver's. Such text is UFL, so a `.form` file is told that too. */
export function explainSolverName(session: Session, name: string, span: Span): Explanation | undefined {
  const { source } = session.context;
  // In `mesh.create_unit_square(...)` and `fem.Function(V)`, the last name says more than the first.
  const [path = '', member = ''] = /^(?:\.\w+)*\.(\w+)/.exec(source.slice(span.end, span.end + 100)) ?? [];
  const dotted = { start: span.start, end: span.end + path.length };
  const hint = SOLVER_PREFIXES.has(name) ? (SOLVER_HINTS.get(member) ?? withoutPrefix(member)) : undefined;
  const [found, place] = hint ? [hint, dotted] : [SOLVER_HINTS.get(name), span];
  if (!found) return undefined;
  const problem = solverName(
    source.slice(place.start, place.end),
    found.advice,
    fixFor(session, found, place),
  );
  return { ...problem, span: place, dialect: session.dialect === 'form' ? 'ufl' : undefined };
}

function withoutPrefix(member: string): SolverHint | undefined {
  const name = member === 'Function' ? 'Coefficient' : member;
  return UFL_NAMES.has(name) ? { advice: `Write \`${name}\`.`, edit: { name } } : undefined;
}

function fixFor(session: Session, { edit }: SolverHint, span: Span): Fix[] | undefined {
  const { source } = session.context;
  const call = callAround(source, span);
  if (edit === 'remove') return removal(source, span);
  if (edit === 'declare') return call && declaration(session, call);
  if (edit && 'call' in edit) return changeTo(edit.call, call);
  return edit?.name === '' ? [{ title: 'Remove it', span, replacement: '' }] : changeTo(edit?.name, span);
}

/** What gives a function its values is replaced by a plain declaration, or dropped if there is one already. */
function declaration({ context: { source }, globals }: Session, call: Span): Fix[] | undefined {
  const before = source.slice(lineStart(source, call.start), call.start);
  if (before.endsWith('.')) {
    const method = { start: call.start - 1, end: call.end };
    return before.includes('=')
      ? [{ title: 'Remove the values', span: method, replacement: '' }]
      : removal(source, call);
  }
  const spaces = [...globals.variables]
    .filter(([, value]) => value instanceof ElementValue)
    .map(([name]) => name);
  const last = /(\w+)\)$/.exec(source.slice(Math.max(call.start, call.end - 100), call.end))?.[1] ?? '';
  const choices = spaces.includes(last) ? [last] : spaces.slice(-3).reverse();
  return choices.flatMap((space) => changeTo(`Coefficient(${space})`, call) ?? []);
}
