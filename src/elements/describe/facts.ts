import {
  type Element,
  type ElementSpec,
  leavesOf,
  type Mapping,
  type SimpleElement,
  type SobolevSpace,
} from '../element';
import { checkedFamily } from '../familyElement';

/** What a table of elements would say of one. */
export interface Facts {
  readonly dimension: number;
  readonly valueShape: readonly number[];
  /** On each entity, by its dimension. */
  readonly dofsPerEntity: readonly number[];
  /** As LaTeX. */
  readonly polynomials: string;
  /** As LaTeX. */
  readonly sobolevSpace: string;
  /** Those of its simple elements, each once. */
  readonly mappings: readonly Mapping[];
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
  return {
    dimension: element.dimension,
    valueShape: element.valueShape,
    dofsPerEntity: leaves[0].entityDofs.map((_, d) =>
      leaves.reduce((count, { entityDofs }) => count + entityDofs[d][0].length, 0),
    ),
    polynomials: productLatex(element, ({ spec }) => polynomialsLatex(spec)),
    sobolevSpace: productLatex(element, ({ sobolevSpace }) => SOBOLEV_SPACES[sobolevSpace]),
    mappings: [...new Set(leaves.map(({ mapping }) => mapping))],
  };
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
  if (spec.kind === 'custom') return `\\operatorname{span}\\{p_0, \\dots, p_{${spec.space.length - 1}}\\}`;
  if (spec.kind === 'symmetric') return `${polynomialsLatex(spec.parts[0])}(\\mathbb S)`;
  if (spec.kind === 'restricted') return `\\text{a part of } ${polynomialsLatex(spec.parts[0])}`;
  if (spec.kind !== 'family') return spec.parts.map(polynomialsLatex).join(' \\oplus ');
  return checkedFamily(spec).spaceLatex(spec.cell, spec.degree);
}
