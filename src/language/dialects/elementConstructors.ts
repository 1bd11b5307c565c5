import type { Domain } from '../../cells/domain';
import { sizeOf } from '../../common/shape';
import * as problems from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import { MAX_ELEMENT_DIMENSION } from '../../elements/createElement';
import type { Element } from '../../elements/element';
import { degreeOffset, familyNamed } from '../../elements/families';
import type { Shape } from '../../forms/shape';
import type { Given } from '../python/builtin';
import type { Context, Value } from '../python/protocol';
import { str } from '../python/text';
import { isTrue } from '../python/value';
import { readDomain } from './cellValues';
import { build, combine, ElementValue } from './elementValues';
import { FAMILY_SPELLINGS, QUADRATURE } from './familyNames';
import { readShape } from './operands';
import { dialectOf } from './session';
import { chooseWord, findWord, literalSpan, plainWord } from './words';

// The ways to make an element. They share the parameters `family`, `cell` and `degree`.

const ON_CUBES = 'On quadrilaterals and hexahedra use `"Q"` or `"DQ"`.';
const GLOBAL = 'It has one unknown for the whole mesh. For a given number use `Constant`.';
const NOT_HERE = 'The reference lists the families that are.';

/** Families of UFL that are not implemented, and what to do instead. */
const ABSENT_FAMILIES = new Map([
  ...['S', 'Serendipity', 'DPC', 'RTCF', 'RTCE', 'NCF', 'NCE'].map((name) => [name, ON_CUBES] as const),
  ...['R', 'Real'].map((name) => [name, GLOBAL] as const),
  ...[
    'Hermite',
    'Argyris',
    'Morley',
    'Bell',
    'Regge',
    'HHJ',
    'HDiv Trace',
    'DRT',
    'Bernstein',
    'FacetBubble',
  ].map((name) => [name, NOT_HERE] as const),
]);

export function chooseFamily(given: Given, text: string): string {
  const [{ context }, span] = [given, given.spanOf('family')];
  const spellings = FAMILY_SPELLINGS[dialectOf(context)];
  const [word, known] = [plainWord(context, text, span), [...spellings.keys()]];
  if (!spellings.has(word) && !findWord(word, known)) {
    const absent = findWord(word, [...ABSENT_FAMILIES.keys()]);
    if (absent)
      fail(
        problems.unsupportedFeature(`The family \`"${absent}"\``, ABSENT_FAMILIES.get(absent) ?? ''),
        span,
      );
    const newer = FAMILY_SPELLINGS.ufl.get(findWord(word, [...FAMILY_SPELLINGS.ufl.keys()]) ?? '');
    if (newer) refuseNewerFamily(given, word, newer);
  }
  return spellings.get(chooseWord(context, 'element family', word, known, span)) as string;
}

function refuseNewerFamily(given: Given, word: string, family: string): never {
  const span = given.spanOf('family');
  const exists = FAMILY_SPELLINGS.form.has(family);
  const offset = degreeOffset(family, 'form');
  const advice = exists
    ? `Here it is \`"${family}"\`${offset ? ', whose degrees count from 0' : ''}.`
    : family === QUADRATURE
      ? 'Here it is `QuadratureElement(cell, points)`.'
      : 'Here there is no such family.';
  const fixes =
    exists && !offset ? problems.changeTo(`"${family}"`, literalSpan(given.context, span)) : undefined;
  return fail(problems.otherDialect(`"${word}"`, 'ufl', advice, fixes), span);
}

/** The degree is as the dialect counts it. */
export function elementOfFamily(given: Given, family: string, domain: Domain, degree: number): Element {
  const [{ context }, { cell }] = [given, domain];
  // n Gauss points are exact to degree 2n − 1.
  if (family === QUADRATURE)
    return build(context, { kind: 'quadrature', cell, pointsPerAxis: Math.floor(degree / 2) + 1 }, domain);
  if (degree === 0 && dialectOf(context) === 'ufl' && degreeOffset(family, 'form')) {
    const span = given.spanOf('degree');
    fail(problems.degreeCountsFromOne(family, context.textOf(span) === '0' ? span : undefined), span);
  }
  return build(
    context,
    {
      kind: 'family',
      family,
      cell,
      degree: degree + degreeOffset(family, dialectOf(context)),
    },
    domain,
  );
}

export function finiteElement(given: Given): Element {
  const family = chooseFamily(given, given.string('family'));
  for (const name of ['variant', 'lagrange_variant'].filter((each) => given.has(each))) {
    const variant = plainWord(given.context, str(given.context, given.value(name)), undefined);
    if (!['equispaced', 'unset'].includes(variant))
      given.context.warn(problems.variantIgnored(variant), given.spanOf(name));
  }
  const general = familyNamed(family)?.standsFor ?? family;
  const isBroken =
    isTrue(given.context, given.value('discontinuous')) && general !== 'Discontinuous Lagrange';
  if (isBroken && general !== 'Lagrange')
    fail(
      problems.unsupportedFeature(`A discontinuous ${family} element`, 'Use a vector of `"DG"` elements.'),
    );
  return elementOfFamily(
    given,
    isBroken ? 'Discontinuous Lagrange' : family,
    readDomain(given, 'cell'),
    given.integer('degree'),
  );
}

/** Copies of an element. Those of a scalar one take the shape, and others lie side by side in one vector. */
export function repeated(context: Context, element: Element, shape: Shape): Element {
  if (shape.length === 0) return element;
  // One copy too many is enough to be refused.
  const count = Math.min(sizeOf(shape), MAX_ELEMENT_DIMENSION + 1);
  const parts = Array.from({ length: count }, () => element.spec);
  const isFlat = shape.length === 1 && (element.valueShape.length === 0 || dialectOf(context) === 'form');
  return build(
    context,
    isFlat ? { kind: 'mixed', parts } : { kind: 'mixed', parts, shape: [...shape, ...element.valueShape] },
    element.domain,
  );
}

/** The first argument is a family, or in UFL an element. */
function baseElement(given: Given): Element {
  const first = given.value('family');
  return first instanceof ElementValue ? first.element : finiteElement(given);
}

export function vectorOf(given: Given, element = baseElement(given)): Element {
  return repeated(
    given.context,
    element,
    given.has('dim') ? readShape(given, 'dim') : [element.domain.geometricDimension],
  );
}

export function tensorOf(given: Given, element = baseElement(given)): Element {
  const d = element.domain.geometricDimension;
  return shapedLike(given, element, given.has('shape') ? readShape(given, 'shape') : [d, d]);
}

export function shapedLike(given: Given, element: Element, shape: Shape): Element {
  if (isTrue(given.context, given.value('symmetry'))) {
    const cure = 'Use a vector of the independent components, and arrange them with `as_matrix`.';
    fail(problems.unsupportedFeature('A symmetric tensor element', cure), given.spanOf('symmetry'));
  }
  return repeated(given.context, element, shape);
}

/** `MixedElement([A, B])` or `MixedElement(A, B)`. */
export function combination(kind: 'mixed' | 'enriched'): (given: Given) => Value {
  return (given) => {
    const parts = given
      .spread('elements')
      .map((part) =>
        part instanceof ElementValue ? part.element : given.refuse('elements', 'a list of elements'),
      );
    return new ElementValue(combine(given.context, kind, parts));
  };
}
