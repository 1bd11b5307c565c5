import { type Domain, domainName, isPlain } from '../cells/domain';
import { BoundedCache } from '../common/boundedCache';
import {
  badSymmetricSize,
  cannotDerive,
  elementTooDeep,
  elementTooLarge,
  elementWithoutParts,
  enrichedPartsDiffer,
  partsOnDifferentCells,
} from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import { customElement, customSignature } from './custom/customElement';
import { brokenElement, restrictedElement, symmetricElement } from './derivedElements';
import type { Element, ElementSpec } from './element';
import { enrichedElement } from './enrichedElement';
import { canonicalSpec, familyElement, familySignature } from './familyElement';
import { mixedElement } from './mixedElement';
import { quadratureElement } from './quadratureElement';
import { mappedTo } from './simpleElement';

export const MAX_ELEMENT_DIMENSION = 10_000;
export const MAX_ELEMENT_NESTING = 64;
/** A symmetric tensor is one simple element, whose basis is found by a dense solve. */
const MAX_SYMMETRIC_SIZE = 6;
const MAX_SYMMETRIC_ENTRIES = 1000;

const elements = new BoundedCache<Element>(256);
const mixedKeys = new WeakMap<Element, string>();

/**
 * The element that a specification describes, or a `CompileError` that says why there is none. Without a domain,
 * it is on the plain one of its cell. The cache is bounded, so compare elements by `elementKey` and not by identity.
 */
export function createElement(spec: ElementSpec, domain?: Domain): Element {
  return create(spec, domain && !isPlain(domain) ? domain : undefined, 0);
}

/** Equal for equal elements. The signature is not enough, as it leaves out the shape of a tensor element. */
export function elementKey(element: Element): string {
  if (element.kind === 'simple') return element.signature;
  const key = mixedKeys.get(element) ?? mixedKey(element.subElements, element.valueShape);
  mixedKeys.set(element, key);
  return key;
}

function mixedKey(parts: readonly Element[], shape?: readonly number[]): string {
  return `${shape ?? parts.reduce((size, part) => size + part.valueSize, 0)}[${parts.map(elementKey)}]`;
}

function create(spec: ElementSpec, domain: Domain | undefined, depth: number): Element {
  if (spec.kind === 'mixed')
    return mix(createParts(spec.parts, domain, depth + 1), spec.shape, spec.separate ?? false);
  const element = onPlainDomain(spec, depth);
  if (!domain) return element;
  if (element.cell !== domain.cell) fail(partsOnDifferentCells(domain.cell, element.cell));
  if (element.kind === 'mixed') return create(element.spec, domain, depth);
  return elements.get(`${element.signature} ${domainName(domain)}`, () => mappedTo(domain, element));
}

function onPlainDomain(spec: Exclude<ElementSpec, { kind: 'mixed' }>, depth: number): Element {
  switch (spec.kind) {
    case 'family': {
      const canonical = canonicalSpec(spec);
      return elements.get(familySignature(canonical), () => familyElement(canonical));
    }
    case 'custom':
      return elements.get(customSignature(spec), () => customElement(spec));
    case 'quadrature':
      return elements.get(`quadrature ${spec.cell} ${spec.pointsPerAxis}`, () =>
        quadratureElement(spec.cell, spec.pointsPerAxis),
      );
    case 'enriched':
      return enrich(createParts(spec.parts, undefined, depth + 1));
    default:
      return derive(spec, createParts(spec.parts, undefined, depth + 1)[0]);
  }
}

/** A mixed element is broken or restricted part by part. */
function derive(
  spec: Extract<ElementSpec, { kind: 'broken' | 'restricted' | 'symmetric' }>,
  part: Element,
): Element {
  if (spec.kind === 'symmetric') {
    if (part.kind === 'mixed') fail(cannotDerive('made a symmetric tensor', 'an element that is not scalar'));
    if (!Number.isInteger(spec.size) || spec.size < 1 || spec.size > MAX_SYMMETRIC_SIZE)
      fail(badSymmetricSize(MAX_SYMMETRIC_SIZE));
    if (part.dimension * spec.size ** 2 > MAX_SYMMETRIC_ENTRIES) fail(elementTooLarge(MAX_SYMMETRIC_ENTRIES));
    return elements.get(`symmetric ${spec.size} ${part.signature}`, () => symmetricElement(part, spec.size));
  }
  if (part.kind === 'mixed')
    return mix(
      part.subElements.map((each) => derive(spec, each)),
      part.valueShape,
      !part.isBlocked,
    );
  return spec.kind === 'broken'
    ? elements.get(`broken ${part.signature}`, () => brokenElement(part))
    : elements.get(`${spec.to} of ${part.signature}`, () => restrictedElement(part, spec.to));
}

/** Stops at the first part too many, so that a specification which shares its parts cannot take long. */
function createParts(specs: readonly ElementSpec[], domain: Domain | undefined, depth: number): Element[] {
  if (depth > MAX_ELEMENT_NESTING) fail(elementTooDeep(MAX_ELEMENT_NESTING));
  if (specs.length === 0) fail(elementWithoutParts());
  const parts: Element[] = [];
  let dimension = 0;
  for (const spec of specs) {
    const part = create(spec, domain, depth);
    parts.push(part);
    dimension += part.dimension;
    if (part.cell !== parts[0].cell) fail(partsOnDifferentCells(parts[0].cell, part.cell));
    if (dimension > MAX_ELEMENT_DIMENSION) fail(elementTooLarge(MAX_ELEMENT_DIMENSION));
  }
  return parts;
}

function mix(parts: readonly Element[], shape: readonly number[] | undefined, separate: boolean): Element {
  const key = `${mixedKey(parts, shape)} ${separate} ${parts.map(blocking).join('')}`;
  return elements.get(key, () => mixedElement(parts, shape, separate));
}

/** Which mixed elements within one are blocked. Equality ignores that, so the cache must be told. */
function blocking(element: Element): string {
  return element.kind === 'simple'
    ? ''
    : Number(element.isBlocked) + element.subElements.map(blocking).join('');
}

/** Vector elements are enriched component by component. */
function enrich(parts: readonly Element[]): Element {
  const [first] = parts;
  if (parts.length === 1) return first;
  if (parts.every((part) => part.kind === 'simple'))
    return elements.get(`enriched [${parts.map(elementKey)}]`, () => enrichedElement(parts));
  const columns = parts.map((part) => (part.kind === 'mixed' ? part.subElements : []));
  if (
    parts.some(
      (part, i) => columns[i].length !== columns[0].length || `${part.valueShape}` !== `${first.valueShape}`,
    )
  )
    fail(enrichedPartsDiffer());
  return mix(
    columns[0].map((_, i) => enrich(columns.map((column) => column[i]))),
    first.valueShape,
    parts.some((part) => part.kind === 'mixed' && !part.isBlocked),
  );
}

export function sameElement(a: Element, b: Element): boolean {
  return a === b || elementKey(a) === elementKey(b);
}
