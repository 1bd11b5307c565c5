import { cellDimension } from '../../cells/referenceCell';
import {
  type Element,
  type ElementSpec,
  leavesOf,
  type Mapping,
  type SimpleElement,
  type SobolevSpace,
} from '../element';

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
  if (spec.kind !== 'family') return spec.parts.map(polynomialsLatex).join(' \\oplus ');
  const [d, k] = [cellDimension(spec.cell), spec.degree];
  const scalars = (degree: number): string => `\\mathcal P_{${degree}}`;
  const vectors = (degree: number): string => `${scalars(degree)}^{${d}}`;
  switch (spec.family) {
    case 'Lagrange':
    case 'Discontinuous Lagrange':
    case 'Crouzeix-Raviart':
      return scalars(k);
    case 'Bubble':
      return `${['x(1{-}x)', 'xy(1{-}x{-}y)', 'xyz(1{-}x{-}y{-}z)'][d - 1]}\\,${scalars(k - d - 1)}`;
    case 'Brezzi-Douglas-Marini':
    case 'Nedelec 2nd kind H(curl)':
      return vectors(k);
    case 'Brezzi-Douglas-Fortin-Marini':
      return `\\{\\boldsymbol v \\in ${vectors(k)} : \\boldsymbol v \\cdot \\boldsymbol n \\in ${scalars(k - 1)}\\}`;
    case 'Raviart-Thomas':
      return `${vectors(k - 1)} + \\boldsymbol x\\,${scalars(k - 1)}`;
    case 'Nedelec':
      return `${vectors(k - 1)} + \\boldsymbol x${d === 2 ? `^\\perp ${scalars(k - 1)}` : ` \\times ${vectors(k - 1)}`}`;
  }
}
