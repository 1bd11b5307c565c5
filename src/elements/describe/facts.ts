import type { CustomSpec } from '../custom/definition';
import {
  type Element,
  type ElementSpec,
  leavesOf,
  type Mapping,
  type SimpleElement,
  type SobolevSpace,
} from '../element';
import { checkedFamily } from '../familyElement';
import { definersOf } from './dof';
import { expansionLatex, matrixLatex } from './monomials';

/** What a table of elements would say of one. */
export interface Facts {
  readonly dimension: number;
  readonly valueShape: readonly number[];
  /** On each entity, by its dimension. */
  readonly dofsPerEntity: readonly number[];
  /** Those that belong to the whole mesh. */
  readonly globalDofs: number;
  /** As LaTeX. */
  readonly polynomials: string;
  /** As LaTeX. That of a user's definition takes long to work out, so it comes with the element's behaviour. */
  readonly sobolevSpace?: string;
  /** Those of its simple elements, each once. */
  readonly mappings: readonly Mapping[];
  /** The mapping does not preserve some dofs, so the basis on a cell is a combination of the mapped one. */
  readonly dependsOnCell: boolean;
  /** The highest of its polynomials: in total on a simplex, and in each variable on a box. Quadrature elements have none. */
  readonly degree?: number;
  /** The papers that define its families. */
  readonly literature: readonly string[];
}

const SOBOLEV_SPACES: Record<SobolevSpace, string> = {
  L2: 'L^2',
  H1: 'H^1',
  H2: 'H^2',
  HDivDiv: 'H(\\mathrm{div}\\,\\mathrm{div})',
  HEin: 'H(\\mathrm{ein})',
  HDiv: 'H(\\mathrm{div})',
  HCurl: 'H(\\mathrm{curl})',
};

export function factsOf(element: Element): Facts {
  const leaves = leavesOf(element).map((leaf) => leaf.element);
  const definers = definersOf(element.spec);
  const degrees = leaves.filter(({ rule }) => !rule).map(({ degree }) => degree);
  const papers = definers.flatMap((spec) =>
    spec.kind === 'family' ? checkedFamily(spec).source.split('; ') : [],
  );
  return {
    dimension: element.dimension,
    valueShape: element.valueShape,
    dofsPerEntity: leaves[0].entityDofs.map((_, d) =>
      leaves.reduce((count, { entityDofs }) => count + entityDofs[d][0].length, 0),
    ),
    globalDofs: leaves.reduce((count, { isGlobal, dimension }) => count + (isGlobal ? dimension : 0), 0),
    polynomials: productLatex(element, ({ spec }) => polynomialsLatex(spec)),
    sobolevSpace: definers.some(({ kind }) => kind === 'custom') ? undefined : sobolevLatex(element),
    mappings: [...new Set(leaves.map(({ mapping }) => mapping))],
    dependsOnCell: leaves.some(({ functionals }) => functionals.some(({ physical }) => physical)),
    degree: degrees.length > 0 ? Math.max(...degrees) : undefined,
    literature: [...new Set(papers)],
  };
}

export function sobolevLatex(element: Element): string {
  return productLatex(element, ({ sobolevSpace }) => SOBOLEV_SPACES[sobolevSpace]);
}

/** The product of the spaces of an element's parts, or a power if they are all the same. */
function productLatex(
  element: Element,
  spaceOf: (simple: SimpleElement) => string,
  isFactor = false,
): string {
  if (element.kind === 'simple') {
    const space = spaceOf(element);
    return isFactor && / (\+|\\oplus) /.test(space) ? `(${space})` : space;
  }
  const { subElements, valueShape } = element;
  const [first, ...others] = new Set(subElements.map((part) => productLatex(part, spaceOf)));
  if (others.length === 0) {
    const areEntries = subElements.length === element.valueSize;
    return `[${first}]^{${areEntries ? valueShape.join(' \\times ') : subElements.length}}`;
  }
  const product = subElements.map((part) => productLatex(part, spaceOf, true)).join(' \\times ');
  return isFactor ? `(${product})` : product;
}

function polynomialsLatex(spec: ElementSpec): string {
  if (spec.kind === 'quadrature') return '\\text{none}';
  if (spec.kind === 'custom') return spanLatex(spec);
  if (spec.kind === 'symmetric')
    return `[${polynomialsLatex(spec.parts[0])}]^{${spec.size} \\times ${spec.size}}_{\\mathrm{sym}}`;
  if (spec.kind === 'restricted') return `\\text{a part of } ${polynomialsLatex(spec.parts[0])}`;
  if (spec.kind !== 'family') return spec.parts.map(polynomialsLatex).join(' \\oplus ');
  return checkedFamily(spec).spaceLatex(spec.cell, spec.degree);
}

/** Members of a user's space beyond these, and terms of a member beyond these, are left out. */
const MOST_SHOWN = { members: 12, terms: 8 };

function spanLatex({ space, shape }: CustomSpec): string {
  const members = space.slice(0, MOST_SHOWN.members).map((components) => {
    const entries = components.map((polynomial) => {
      const terms = polynomial
        .filter(({ coefficient }) => coefficient)
        .map(({ powers, coefficient: value }) => ({
          powers,
          coefficient: { value, error: 1e-14 * Math.abs(value) },
        }));
      return expansionLatex({
        terms: terms.slice(0, MOST_SHOWN.terms),
        cutShort: terms.length > MOST_SHOWN.terms,
      });
    });
    if (shape.length === 2) return matrixLatex(entries, shape[1]);
    return shape.length === 0 ? entries[0] : `(${entries.join(', ')})`;
  });
  const rest = space.length > members.length ? ['\\dots'] : [];
  return `\\operatorname{span}\\{${[...members, ...rest].join(',\\allowbreak\\ ')}\\}`;
}
