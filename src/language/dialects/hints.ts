import {
  changeTo,
  complexNumbers,
  otherDialect,
  severalMeshes,
  unsupportedFeature,
  unsupportedMeasure,
} from '../../diagnostics/catalogue/dialects';
import { undefinedName } from '../../diagnostics/catalogue/python';
import type { Problem, Span } from '../../diagnostics/diagnostic';
import { closestWord } from '../../diagnostics/suggest';
import { Module } from '../python/module';
import type { Explanation, Value, Variables } from '../python/protocol';
import { lineAtTop } from '../syntax/edits';
import { dialectAttributes } from './attributes';
import {
  COMPLEX_NAMES,
  counterpartOf,
  OMITTED_NAMES,
  SUBMESH_NAMES,
  UNSUPPORTED_MEASURES,
} from './counterparts';
import { DIALECT_NAMES } from './modules';
import type { Session } from './session';
import { explainSolverName } from './solverHints';
import { domainInUse, meshText } from './sourceMesh';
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
  ['real_element', 'from basix.ufl import real_element'],
  ['blocked_element', 'from basix.ufl import blocked_element'],
  ['enriched_element', 'from basix.ufl import enriched_element'],
]);

const MESH_VARIABLES = ['mesh', 'domain', 'msh'];

export function explainName(session: Session, name: string, span: Span, scope: Variables): Explanation {
  const { context } = session;
  const after = context.source.slice(span.end, span.end + 80);
  const known = foreignName(session, name, span) ?? missingLine(session, name, span, after);
  if (known) return known;
  const closest = closestWord(name, scope.visibleNames());
  // A single letter is close to every other, and is more often a declaration left out.
  // `v` is no slip for `V`, nor `I` for the index `i`.
  if (name.length > 2 || (closest?.toLowerCase() === name.toLowerCase() && !customaryMeaning(session, name)))
    return undefinedName(name, span, closest);
  return undefinedName(name, span, undefined, customaryMeaning(session, name));
}

/** How to get what a short name stands for in a textbook. */
function customaryMeaning(session: Session, name: string): string | undefined {
  const isUfl = session.dialect === 'ufl';
  const mesh = meshText(session);
  const declare = (value: string): string => `Declare it first, as in \`${name} = ${value}\`.`;
  const onCell = (declarer: string): string => declare(`${declarer}(${mesh})`);
  if (/^[xyz]$/.test(name)) {
    return isUfl
      ? `For the coordinates, write \`x = SpatialCoordinate(${mesh})\` first. Then x, y and z are \`x[0]\`, \`x[1]\` and \`x[2]\`.`
      : `A .form file has no coordinates. Declare \`${name} = Function(element)\`, and give it the value \`${name}\` in the Solve panel.`;
  }
  if (/^d[yzAV]$/.test(name))
    return '`dx` integrates over the whole cell, in any dimension, and `ds` over the boundary.';
  if (/^[fg]$/.test(name)) return declare(`${isUfl ? 'Coefficient' : 'Function'}(element)`);
  if (/^[uv]$/.test(name)) return declare(`${name === 'u' ? 'Trial' : 'Test'}Function(element)`);
  if (name === 'n') return onCell('FacetNormal');
  if (name === 'h') return onCell(isUfl ? 'CellDiameter' : 'MeshSize');
  if (name === 'I') return declare('Identity(d)');
  return name === 't' || name === 'dt' ? onCell('Constant') : undefined;
}

export function explainAttribute(
  session: Session,
  owner: Value,
  name: string,
  span: Span,
): Problem | undefined {
  if (owner instanceof Module && /^(ufl|ffc)\b/.test(owner.name)) return foreignName(session, name, span);
  if (COMPLEX_NAMES.has(name)) return complexNumbers(`\`${name}\``);
  if (owner instanceof ExprValue && dialectAttributes(session.context, owner, 'ufl')?.has(name)) {
    return otherDialect(name, 'ufl', 'Here `len(v)` and `rank(v)` give the shape.');
  }
  if (SUBMESH_NAMES.has(name)) return severalMeshes(`\`${name}\``);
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
  if (/^d[A-Za-z](_|$)/.test(name) && UNSUPPORTED_MEASURES.has(name))
    return unsupportedMeasure(name, UNSUPPORTED_MEASURES.get(name));
  if (COMPLEX_NAMES.has(name)) return complexNumbers(`\`${name}\``);
  // `mesh.create_submesh` and `MeshView.create` name it in the first or the last place.
  const dotted = /^[\w.]*/.exec(context.source.slice(span.start, span.start + 100))?.[0].split('.') ?? [];
  const ofSubmesh = dotted.find((part) => SUBMESH_NAMES.has(part));
  if (ofSubmesh) return severalMeshes(`\`${ofSubmesh}\``);
  const cure = OMITTED_NAMES.get(name);
  return cure ? unsupportedFeature(`\`${name}\``, cure) : explainSolverName(session, name, span);
}

/** The form part of a tutorial comes without the imports and the mesh above it. */
function missingLine(session: Session, name: string, span: Span, after: string): Problem | undefined {
  const { context, dialect } = session;
  const isUfl = dialect === 'ufl';
  const line =
    IMPORTS.get(name) ??
    (isUfl && name === 'element' && after.startsWith('(') ? 'from basix.ufl import element' : undefined) ??
    (isUfl && MESH_VARIABLES.includes(name) ? `${name} = Mesh(${domainInUse(session).cell})` : undefined);
  if (!line) return undefined;
  const fixes = lineAtTop(context.source, line);
  const problem = { ...undefinedName(name, span, undefined, `Add the line \`${line}\` at the top.`), fixes };
  return !isUfl && /ufl/.test(line) ? { ...problem, dialect: 'ufl' } : problem;
}
