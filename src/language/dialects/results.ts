import * as problems from '../../diagnostics/catalogue/dialects';
import { objectTooLarge, wrongType } from '../../diagnostics/catalogue/python';
import { fail, type Problem, type Span } from '../../diagnostics/diagnostic';
import { elementKey } from '../../elements/createElement';
import type { Element } from '../../elements/element';
import type { Form } from '../../forms/form';
import { elementOf, requireForm } from '../../forms/operators';
import { postOrder } from '../../forms/traversal';
import { LIMITS } from '../limits';
import type { NamedElement, NamedForm, Targets } from '../program';
import type { Value } from '../python/protocol';
import { Sequence } from '../python/sequence';
import { nounOf } from '../python/value';
import { lineStart } from '../syntax/edits';
import { ElementValue, SpaceValue } from './elementValues';
import { Blocks } from './formParts';
import { OPERATORS } from './operators';
import type { Session } from './session';
import { ExprValue, FormValue, MeasureValue } from './symbolic';

// What a program has defined, once it has run.

const FORM_VARIABLES = ['a', 'L', 'M'];
/** What UFL files call the Jacobian and the residual of a nonlinear problem. */
const RESIDUAL_VARIABLES = ['J', 'F'];

export function targetsOf(session: Session): Targets {
  const targets = session.compileCall?.targets;
  const listed = targets?.forms ?? listedForms(session);
  const forms = listed ?? withResidual(session, conventionalForms(session)) ?? residualForms(session);
  if (forms) {
    warnOfUnusedForms(session, forms, listed !== undefined);
    return targets ?? { forms, loneElements: [], options: {} };
  }
  const element = session.globals.variables.get('element');
  const stray = [...session.globals.variables].findLast(([, value]) => value instanceof FormValue);
  const problem = stray && strayForm(session, stray[0], stray[1] as FormValue);
  const span = stray && session.assignments.get(stray[0])?.span;
  if (!(element instanceof ElementValue))
    fail(
      problem ?? problems.nothingToCompile(session.dialect, session.context.source.trim() === ''),
      span ?? lastLine(session),
    );
  if (problem) session.context.warn(problem, span);
  return { forms: [], loneElements: [element.element], options: {} };
}

/** Each form under the name of a variable that holds it, preferably `a`, `L` or `M`. */
export function namedForms(session: Session, values: readonly FormValue[], fallback: Span): NamedForm[] {
  if (values.length > LIMITS.forms) fail(objectTooLarge('list of forms', LIMITS.forms, 'forms'), fallback);
  const { variables } = session.globals;
  const free = new Set([...FORM_VARIABLES, ...variables.keys()]);
  session.context.spend(free.size * (1 + values.length / 4));
  return values.map((value, position) => {
    const name = [...free].find((variable) => variables.get(variable) === value) ?? `form_${position}`;
    free.delete(name);
    return { name, form: value.form, span: session.assignments.get(name)?.origin ?? fallback };
  });
}

/** The elements that variables hold, then those that were used without a name. */
export function elementsOf(session: Session): NamedElement[] {
  const held = [...session.globals.variables].filter(
    (entry): entry is [string, ElementValue] => entry[1] instanceof ElementValue,
  );
  const found = new Map<string, Element>();
  const keys = new Set<string>();
  const add = (name: string, element: Element, evenIfKnown: boolean): void => {
    if (found.size >= LIMITS.forms || (!evenIfKnown && keys.has(elementKey(element)))) return;
    keys.add(elementKey(element));
    found.set(found.has(name) ? `${name} (${found.size + 1})` : name, element);
  };
  for (const [name, value] of held) add(name, value.element, !(value instanceof SpaceValue));
  for (const [element, text] of session.usedElements) add(text, element, false);
  return [...found].map(([name, element]) => ({ name, element }));
}

function listedForms(session: Session): NamedForm[] | undefined {
  const listed = session.dialect === 'ufl' ? session.globals.variables.get('forms') : undefined;
  const origin = session.assignments.get('forms')?.origin;
  if (!(listed instanceof Sequence) || !origin || listed.items.length === 0) return undefined;
  const forms = listed.items.flatMap((item, k) => {
    if (item instanceof Blocks || item === null) return blocksIn(item, '').map(({ value }) => value);
    return item instanceof FormValue ? [item] : refuseAsForm(session, `forms[${k}]`, item, origin);
  });
  return forms.length > 0 ? namedForms(session, forms, origin) : undefined;
}

/** These names also serve for lengths, matrices and velocities, so only what looks like an integrand is blamed. */
function conventionalForms(session: Session): NamedForm[] | undefined {
  const forms = formsNamed(session, FORM_VARIABLES);
  for (const name of FORM_VARIABLES) {
    const [value, origin] = [session.globals.variables.get(name), session.assignments.get(name)?.origin];
    if (value instanceof MeasureValue) refuseAsForm(session, name, value, origin);
    if (!(value instanceof ExprValue) || elementOf(value.expr)) continue;
    const { shape, arguments: held } = value.expr;
    const hasOtherUse = forms !== undefined || formsNamed(session, RESIDUAL_VARIABLES) !== undefined;
    if (!hasOtherUse || (held.length > 0 && shape.length === 0)) refuseAsForm(session, name, value, origin);
    if (shape.length === 0 && value.expr.domain) session.context.warn(problems.notCompiled(name), origin);
  }
  return forms;
}

/**
 * `F` and `J` join the other forms if there is no `L` or no `a`, as in UFL. Generated classes are named by arity,
 * so neither joins a form of its own arity; and `J` is never left to stand beside an `L` that is not its residual.
 */
function withResidual(session: Session, forms: NamedForm[] | undefined): NamedForm[] | undefined {
  if (!forms || session.dialect !== 'ufl') return forms;
  const ofArity = (among: readonly NamedForm[], arity: number): NamedForm | undefined =>
    among.find(({ form }) => form.arguments.length === arity);
  const [F, J] = ['F', 'J'].map((name, k) => ofArity(formsNamed(session, [name]) ?? [], k + 1));
  const [L, a] = [ofArity(forms, 1), ofArity(forms, 2)];
  const takesF = F && !L && (!a || !J || isMadeFrom(a.form, F.form));
  const takesJ = J && !a && (!L || !F || isMadeFrom(L.form, F.form));
  return [...forms, ...(takesF ? [F] : []), ...(takesJ ? [J] : [])];
}

function isMadeFrom(form: Form, part: Form): boolean {
  const partsOf = ({ content }: Form): Form[] =>
    content.kind === 'sum'
      ? content.summands.map(([, summand]) => summand)
      : content.kind === 'transformed'
        ? [content.operand]
        : [];
  return postOrder([form], partsOf).includes(part);
}

/** A list of what to compile is deliberate, so beside one only `a`, `L` and `M` are missed. */
function warnOfUnusedForms(session: Session, compiled: readonly NamedForm[], isListed: boolean): void {
  const { globals, assignments, readForms, dialect, context } = session;
  for (const [name, value] of globals.variables) {
    const span = assignments.get(name)?.span;
    if (!(value instanceof FormValue) || !span || readForms.has(value) || name.startsWith('_')) continue;
    if (compiled.some(({ form }) => form === value.form) || (isListed && !FORM_VARIABLES.includes(name)))
      continue;
    const arity = value.form.arguments.length;
    const suited = ['M', 'L', 'a'][arity];
    const isFree =
      !isListed &&
      !globals.variables.has(suited) &&
      !compiled.some(({ form }) => form.arguments.length === arity);
    const meant = isFree && !RESIDUAL_VARIABLES.includes(name) ? suited : undefined;
    context.warn(problems.formUnused(name, meant, dialect, span), span);
  }
}

function residualForms(session: Session): NamedForm[] | undefined {
  const forms = session.dialect === 'ufl' ? formsNamed(session, RESIDUAL_VARIABLES) : undefined;
  const residual = forms?.find(({ name }) => name === 'F');
  if (!forms || residual?.form.arguments.length !== 1) return undefined;
  session.context.warn(
    problems.residualCompiled(forms.map(({ name }) => name)),
    session.assignments.get('F')?.span,
  );
  return forms;
}

function formsNamed(session: Session, names: readonly string[]): NamedForm[] | undefined {
  const forms = names.flatMap((name) => {
    const value = session.globals.variables.get(name);
    const span = session.assignments.get(name)?.origin ?? lastLine(session);
    return blocksIn(value, name).map((each) => ({ name: each.name, form: each.value.form, span }));
  });
  if (forms.length > LIMITS.forms)
    fail(objectTooLarge('list of forms', LIMITS.forms, 'forms'), forms[0].span);
  return forms.length > 0 ? forms : undefined;
}

/** A form, or the blocks of one that are not empty, named as `a_0_1`. */
function blocksIn(value: Value | undefined, name: string): { name: string; value: FormValue }[] {
  if (value instanceof Blocks) return value.items.flatMap((item, k) => blocksIn(item, `${name}_${k}`));
  return value instanceof FormValue ? [{ name, value }] : [];
}

function refuseAsForm(
  { dialect, context }: Session,
  name: string,
  value: Value,
  span: Span | undefined,
): never {
  const content =
    value instanceof ExprValue ? value.expr : value instanceof MeasureValue ? value.measure : undefined;
  if (content)
    requireForm({ wording: OPERATORS[dialect].wording, span, source: context.source }, content, name);
  return fail(wrongType(`\`${name}\` is ${nounOf(value)}`, 'not a form'), span);
}

function strayForm({ context }: Session, name: string, { form }: FormValue): Problem {
  const arity = form.arguments.length;
  const line =
    arity === 2 && name === 'F' ? 'a, L = lhs(F), rhs(F)' : `${['M', 'L'][arity] ?? 'a'} = ${name}`;
  return problems.formNotNamed(name, line, context.source.length);
}

function lastLine({ context }: Session): Span {
  const text = context.source.trimEnd();
  return { start: lineStart(text, text.length), end: text.length };
}
