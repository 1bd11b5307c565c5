import { changeTo, otherDialect, unsupportedFeature } from '../../diagnostics/catalogue/dialects';
import { undefinedName } from '../../diagnostics/catalogue/python';
import type { Problem, Span } from '../../diagnostics/diagnostic';
import { closestWord } from '../../diagnostics/suggest';
import type { Explanation } from '../python/context';
import { Module } from '../python/module';
import type { Scope } from '../python/scope';
import type { Value } from '../python/value';
import { lineAtTop } from '../syntax/edits';
import { counterpartOf, OMITTED_NAMES } from './counterparts';
import { expressionAttributes } from './expressionAttributes';
import { DIALECT_NAMES } from './modules';
import type { Session } from './session';
import { explainSolverName } from './solverHints';
import { ExprValue } from './symbolic';

// Why a name is unknown: it is another language's, it lacks its import or its declaration, or it is misspelt.

const IMPORTS = new Map([
  ['np', 'import numpy as np'],
  ['numpy', 'import numpy'],
  ['math', 'import math'],
  ['ffc', 'import ffc'],
  ['ufl', 'import ufl'],
  ['basix', 'import basix.ufl'],
  ['mixed_element', 'from basix.ufl import mixed_element'],
  ['enriched_element', 'from basix.ufl import enriched_element'],
]);

const MESH_VARIABLES = ['mesh', 'domain', 'msh'];

export function explainName(session: Session, name: string, span: Span, scope: Scope): Explanation {
  const { context, dialect } = session;
  const after = context.source.slice(span.end, span.end + 80);
  const known = foreignName(session, name, span) ?? missingLine(session, name, span, after);
  if (known) return known;
  const closest = closestWord(name, scope.visibleNames());
  // A single letter is close to every other, and is more often a declaration left out.
  if (name.length > 2 || closest?.toLowerCase() === name.toLowerCase())
    return undefinedName(name, span, closest);
  const declarations = new Map([
    ['v', 'TestFunction'],
    ['u', 'TrialFunction'],
    ['f', dialect === 'ufl' ? 'Coefficient' : 'Function'],
  ]);
  const declaration = declarations.get(name);
  return undefinedName(
    name,
    span,
    undefined,
    declaration && `Declare it first, as in \`${name} = ${declaration}(element)\`.`,
  );
}

export function explainAttribute(
  session: Session,
  owner: Value,
  name: string,
  span: Span,
): Problem | undefined {
  if (owner instanceof Module && ['ufl', 'ffc'].includes(owner.name)) return foreignName(session, name, span);
  if (owner instanceof ExprValue && expressionAttributes.ufl(session.context, owner.expr).has(name)) {
    return otherDialect(name, 'ufl', 'Here `len(v)` and `rank(v)` give the shape.');
  }
  return owner instanceof Module ? undefined : explainSolverName(session, name, span);
}

function foreignName(session: Session, name: string, span: Span): Explanation | undefined {
  const { dialect, context } = session;
  const other = dialect === 'ufl' ? 'form' : 'ufl';
  // A lone letter, such as UFL's index `p` or the operator `D`, is more likely the user's own.
  if (
    DIALECT_NAMES[other].has(name) &&
    (name.length > 1 || (name === 'D' && context.source[span.end] === '('))
  ) {
    const { advice, replacement } = counterpartOf(name, dialect);
    return otherDialect(name, other, advice, changeTo(replacement, span));
  }
  const cure = OMITTED_NAMES.get(name);
  return cure ? unsupportedFeature(`\`${name}\``, cure) : explainSolverName(session, name, span);
}

/** The form part of a tutorial comes without the imports and the mesh above it. */
function missingLine(
  { context, dialect }: Session,
  name: string,
  span: Span,
  after: string,
): Problem | undefined {
  const isUfl = dialect === 'ufl';
  const line =
    IMPORTS.get(name) ??
    (isUfl && name === 'element' && after.startsWith('(') ? 'from basix.ufl import element' : undefined) ??
    (isUfl && MESH_VARIABLES.includes(name) ? `${name} = Mesh(triangle)` : undefined);
  if (!line) return undefined;
  const fixes = lineAtTop(context.source, line);
  const problem = { ...undefinedName(name, span, undefined, `Add the line \`${line}\` at the top.`), fixes };
  return !isUfl && /ufl/.test(line) ? { ...problem, dialect: 'ufl' } : problem;
}
