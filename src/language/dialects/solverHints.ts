import { changeTo, solverName } from '../../diagnostics/catalogue/dialects';
import type { Fix, Span } from '../../diagnostics/diagnostic';
import type { Explanation } from '../python/protocol';
import { callAround } from '../syntax/edits';
import type { Session } from './session';
import { mesh, SOLVER_HINTS, SOLVER_PREFIXES, type SolverHint } from './solverNames';
import { UFL_NAMES } from './uflNames';

/** Explains an unknown name or attribute, if it is a solver's. Such text is UFL, so a `.form` file is told that too. */
export function explainSolverName(session: Session, name: string, span: Span): Explanation | undefined {
  const { source } = session.context;
  // In `mesh.create_unit_square(...)` and `fem.Function(V)`, the last name says more than the first.
  const [path = '', member = ''] = /^(?:\.\w+)*\.(\w+)/.exec(source.slice(span.end, span.end + 100)) ?? [];
  const dotted = { start: span.start, end: span.end + path.length };
  const hint = SOLVER_PREFIXES.has(name) ? (SOLVER_HINTS.get(member) ?? withoutPrefix(member)) : undefined;
  const [general, place] = hint ? [hint, dotted] : [SOLVER_HINTS.get(name), span];
  if (!general) return undefined;
  const found = meshOfBoxes(source, general, place) ?? general;
  const problem = solverName(
    source.slice(place.start, place.end),
    found.advice,
    fixFor(session, found, place),
  );
  return { ...problem, span: place, dialect: session.dialect === 'form' ? 'ufl' : undefined };
}

/** The solvers' meshes take `quadrilateral=True` or `CellType.hexahedron`, which changes the cell to advise. */
function meshOfBoxes(source: string, { edit }: SolverHint, span: Span): SolverHint | undefined {
  const isMesh = edit !== undefined && 'call' in edit;
  const call = isMesh ? callAround(source, span) : undefined;
  const box =
    call && /\b(quadrilateral|hexahedr(?:on|al))\b(?!\s*=\s*False)/.exec(source.slice(call.start, call.end));
  return box ? mesh(box[1] === 'quadrilateral' ? box[1] : 'hexahedron') : undefined;
}

function withoutPrefix(member: string): SolverHint | undefined {
  const name = member === 'Function' ? 'Coefficient' : member;
  return UFL_NAMES.has(name) ? { advice: `Write \`${name}\`.`, edit: { name } } : undefined;
}

function fixFor(session: Session, { edit }: SolverHint, span: Span): Fix[] | undefined {
  const { source } = session.context;
  const call = callAround(source, span);
  if (edit && 'call' in edit) return changeTo(edit.call, call);
  return edit?.name === '' ? [{ title: 'Remove it', span, replacement: '' }] : changeTo(edit?.name, span);
}
