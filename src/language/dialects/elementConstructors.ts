import type { Domain } from '../../cells/domain';
import { cellDimension } from '../../cells/polytope';
import { sizeOf } from '../../common/shape';
import * as problems from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import { MAX_ELEMENT_DIMENSION } from '../../elements/createElement';
import { type Element, POINT_VARIANTS, type PointVariant } from '../../elements/element';
import { degreeOffset, familyNamed } from '../../elements/families';
import { sameShape, type Shape, shapeInWords } from '../../forms/shape';
import type { Given } from '../python/builtin';
import { Dict } from '../python/dict';
import { itemsOf } from '../python/iteration';
import type { Context } from '../python/protocol';
import { str } from '../python/text';
import { isInteger, isTrue } from '../python/value';
import { readDomain } from './cellValues';
import { broken, build, combine, ElementValue } from './elementValues';
import { BROKEN_RAVIART_THOMAS, EXTERIOR_FAMILIES, FAMILY_SPELLINGS, QUADRATURE } from './familyNames';
import { readShape } from './operands';
import { dialectOf } from './session';
import { chooseWord, findWord, literalSpan, plainWord } from './words';

// The ways to make an element. They share the parameters `family`, `cell` and `degree`.

/** Families of UFL that are not implemented. */
const ABSENT_FAMILIES = 'Bell Bernstein FacetBubble BDMCF BDMCE AAF AAE MTW AWc AWnc iso'.split(' ');
const WITHOUT_FAMILY =
  'The reference lists the families that are, and `CiarletElement` defines one of your own.';

export function chooseFamily(given: Given, text: string): string {
  const [{ context }, span] = [given, given.spanOf('family')];
  const spellings = FAMILY_SPELLINGS[dialectOf(context)];
  const [word, known] = [plainWord(context, text, span), [...spellings.keys()]];
  if (!spellings.has(word) && !findWord(word, known)) {
    const absent = findWord(word, ABSENT_FAMILIES);
    if (absent) fail(problems.unsupportedFeature(`The family \`"${absent}"\``, WITHOUT_FAMILY), span);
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
  if (family === BROKEN_RAVIART_THOMAS)
    return broken(context, elementOfFamily(given, 'Raviart-Thomas', domain, degree));
  if (EXTERIOR_FAMILIES.has(family))
    fail(problems.formDegreeNeeded(family, cellDimension(cell)), given.spanOf('family'));
  if (degree === 0 && dialectOf(context) === 'ufl' && degreeOffset(family, 'form')) {
    const span = given.spanOf('degree');
    fail(problems.degreeCountsFromOne(family, context.textOf(span) === '0' ? span : undefined), span);
  }
  const variant = readVariant(given, family);
  return build(
    context,
    {
      kind: 'family',
      family,
      cell,
      degree: degree + degreeOffset(family, dialectOf(context)),
      ...(variant && { variant }),
    },
    domain,
  );
}

export function finiteElement(given: Given): Element {
  const named = chooseFamily(given, given.string('family'));
  const domain = readDomain(given, 'cell');
  const [family, degree] = ofFormDegree(given, named, domain, given.integer('degree'));
  if (!isTrue(given.context, given.value('discontinuous')))
    return elementOfFamily(given, family, domain, degree);
  const general = familyNamed(family)?.standsFor ?? family;
  if (general === 'Lagrange' || general === 'Discontinuous Lagrange')
    return elementOfFamily(given, 'Discontinuous Lagrange', domain, degree);
  const element = elementOfFamily(given, family, domain, degree);
  return ['DPC', QUADRATURE, BROKEN_RAVIART_THOMAS].includes(family)
    ? element
    : broken(given.context, element);
}

/** The family and the degree that a name of exterior calculus means. With a `form_degree`, `"P"` is one too. */
function ofFormDegree(
  given: Given,
  named: string,
  { cell }: Domain,
  degree: number,
): [family: string, degree: number] {
  // A string in that place is the `quad_scheme`.
  if (!given.has('form_degree') || typeof given.value('form_degree') === 'string') return [named, degree];
  const sequence =
    EXTERIOR_FAMILIES.get(named === 'Lagrange' ? 'P Lambda' : named) ??
    given.refuse(
      'family',
      '`"P Lambda"`, `"P- Lambda"` or `"Q- Lambda"`',
      'Only these take a `form_degree`.',
    );
  const [k, dimension] = [given.integer('form_degree'), cellDimension(cell)];
  if (k < 0 || k > dimension) given.refuse('form_degree', `a whole number from 0 to ${dimension}`);
  return k < dimension
    ? [sequence.families[k], degree]
    : [sequence.families[3], degree - Number(sequence.isTrimmed)];
}

/** Where the points are to lie. A variant that is not implemented changes only the basis, so it gets a warning. */
function readVariant(given: Given, family: string): PointVariant | undefined {
  const name = ['variant', 'lagrange_variant', 'dpc_variant'].find(
    (each) => given.has(each) && given.value(each) !== 'unset',
  );
  if (!name) return undefined;
  const word = plainWord(given.context, str(given.context, given.value(name)), undefined);
  const variant = findWord(word, POINT_VARIANTS);
  if (variant === 'equispaced' || (variant && familyNamed(family)?.hasPointVariants)) return variant;
  given.context.warn(problems.variantIgnored(word), given.spanOf(name));
  return undefined;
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
  if (!isTrue(given.context, given.value('symmetry'))) return repeated(given.context, element, shape);
  const [size] = shape;
  if (!sameShape(shape, [size, size]))
    fail(problems.symmetryOfShape(shapeInWords(shape)), given.spanOf('symmetry'));
  checkSymmetry(given, size);
  given.context.spend(element.dimension ** 2);
  return build(given.context, { kind: 'symmetric', parts: [element.spec], size }, element.domain);
}

/** UFL also takes a dict of the entries that are equal. Here it must pair each entry off the diagonal with its mirror image. */
function checkSymmetry(given: Given, size: number): void {
  const [{ context }, symmetry] = [given, given.value('symmetry')];
  if (!(symmetry instanceof Dict)) return;
  const pairs = symmetry.entries().map(([entry, image]) => {
    const [i, j, k, l, ...more] = [entry, image]
      .flatMap((index) => itemsOf(context, index))
      .map((each) => (isInteger(each) ? Number(each) : NaN));
    const isMirrored =
      i === l && j === k && i !== j && more.length === 0 && Math.min(i, j) >= 0 && Math.max(i, j) < size;
    return isMirrored ? String([i, j].sort()) : undefined;
  });
  if (pairs.includes(undefined) || new Set(pairs).size !== (size * (size - 1)) / 2) {
    const cure = 'Use a vector of the independent components, and arrange them with `as_matrix`.';
    fail(
      problems.unsupportedFeature('A symmetry other than that of a symmetric matrix', cure),
      given.spanOf('symmetry'),
    );
  }
}

/** `MixedElement([A, B])` or `MixedElement(A, B)`. */
export function combination(kind: 'mixed' | 'enriched'): (given: Given) => ElementValue {
  return (given) => {
    const parts = given
      .spread('elements')
      .map((part) =>
        part instanceof ElementValue ? part.element : given.refuse('elements', 'a list of elements'),
      );
    return new ElementValue(combine(given.context, kind, parts));
  };
}
