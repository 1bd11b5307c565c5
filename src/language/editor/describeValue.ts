import { type Domain, domainName, isAffine } from '../../cells/domain';
import type { Dialect } from '../../diagnostics/diagnostic';
import type { Element } from '../../elements/element';
import { degreeOffset } from '../../elements/families';
import { declarationOf, elementOf, type Expr, unnamed } from '../../forms/expr';
import type { Form } from '../../forms/form';
import { indexName } from '../../forms/indices';
import { shapeInWords } from '../../forms/shape';
import { domainOf } from '../dialects/cellValues';
import { EntityValue } from '../dialects/ciarlet/entityValue';
import { ElementValue } from '../dialects/elementValues';
import { ExprValue, FormValue } from '../dialects/symbolic';
import type { Value } from '../python/protocol';
import { nounOf } from '../python/value';

const FORM_KINDS = ['a functional', 'a linear form', 'a bilinear form', 'a trilinear form'];
const ROLES = {
  function: 'a coefficient',
  constant: 'a constant',
  'mesh size': 'the mesh size',
  'facet normal': 'the facet normal',
};
const PARTS_SHOWN = 4;

/** What a value is, in a few words: "the test function", "a 2×2 matrix", "a bilinear form". */
export function kindOf(value: Value): string {
  if (value instanceof FormValue) return formKind(value.form);
  return (value instanceof ExprValue ? roleOf(value.expr) : undefined) ?? nounOf(value).replaceAll('`', '');
}

/** Sentences on the shape and the element of a value of the form language. */
export function factsOf(value: Value, dialect: Dialect): string[] {
  if (value instanceof ElementValue)
    return [elementFact(value.element, dialect), `Its value is ${shapeInWords(value.element.valueShape)}.`];
  const domain = domainOf(value);
  if (domain && !(value instanceof EntityValue)) return [domainFact(domain)];
  if (!(value instanceof ExprValue)) return [];
  const { shape, freeIndices } = value.expr;
  const element = elementOf(value.expr);
  const free = freeIndices.map(({ index }) => `\`${indexName(index)}\``).join(', ');
  return [
    `Shape: ${shapeInWords(shape)}${free && `, with ${free} free`}.`,
    ...(element ? [elementFact(element, dialect)] : []),
  ];
}

function domainFact(domain: Domain): string {
  const { cell, degree, geometricDimension } = domain;
  const map =
    degree > 1
      ? `curved, by a map of degree ${degree}`
      : isAffine(domain)
        ? 'mapped affinely'
        : 'mapped by a function that is linear in each variable';
  return `Each cell is ${cell === 'interval' ? 'an' : 'a'} ${cell} in ${geometricDimension}D, ${map}.`;
}

function formKind(form: Form): string {
  return FORM_KINDS[form.arguments.length] ?? `a form with ${form.arguments.length} arguments`;
}

function roleOf(expr: Expr): string | undefined {
  const { operation, operands } = unnamed(expr);
  if (operation.kind === 'part') return `part ${operation.position} of ${roleOf(operands[0])}`;
  if (operation.kind === 'geometry') return `the ${operation.quantity}`;
  const declaration = declarationOf(expr);
  if (declaration?.kind === 'coefficient') return ROLES[declaration.role];
  return (
    declaration && (['the test function', 'the trial function'][declaration.number] ?? 'a basis function')
  );
}

function elementFact(element: Element, dialect: Dialect): string {
  const dofs = `${element.dimension} degree${element.dimension === 1 ? '' : 's'} of freedom`;
  return `Element: ${specInWords(element.spec, dialect, 0)}, on the ${domainName(element.domain)}, with ${dofs}.`;
}

function specInWords(spec: Element['spec'], dialect: Dialect, depth: number): string {
  if (spec.kind === 'custom') return spec.name ?? 'one of your own';
  if (spec.kind === 'family') return `${spec.family} ${spec.degree - degreeOffset(spec.family, dialect)}`;
  if (spec.kind === 'quadrature') return `values at ${spec.pointsPerAxis} points along each axis`;
  if (depth > 2) return '(…)';
  const parts = spec.parts.map((part) => specInWords(part, dialect, depth + 1));
  if (spec.kind === 'broken') return `${parts[0]}, broken`;
  if (spec.kind === 'restricted') return `${parts[0]}, restricted to its ${spec.to} dofs`;
  if (spec.kind === 'symmetric') return `symmetric ${spec.size}×${spec.size} matrices of ${parts[0]}`;
  if (spec.kind === 'mixed' && parts.length > 1 && parts.every((part) => part === parts[0]))
    return `${parts.length} × ${parts[0]}`;
  const text = [...parts.slice(0, PARTS_SHOWN), ...(parts.length > PARTS_SHOWN ? ['…'] : [])].join(
    spec.kind === 'mixed' ? ' and ' : ' enriched by ',
  );
  return depth > 0 ? `(${text})` : text;
}
