import { type Domain, isPlain } from '../../cells/domain';
import { type CellName, entityMap, pointOnEntity } from '../../cells/referenceCell';
import type { DrawnDof } from '../../common/dofSymbol';
import { range } from '../../common/shape';
import { createElement, elementKey } from '../createElement';
import { type Element, type ElementSpec, type Functional, leavesOf } from '../element';
import { tabulateSpace } from '../polynomialSpace';
import { basisLatex } from './basisLatex';
import { basisFunctionOf, componentSubscript, type Dof, dofOf } from './dof';
import { drawnDofs } from './dofSymbols';
import { type Facts, factsOf } from './facts';
import { functionalLatex } from './functionalLatex';
import { plotOf, type PlotOptions, type Plotted, vectorPlot } from './plot';
import { type Field, sampleOn } from './samples';

/** An element, or the part of one that is in view. A part that does not exist is passed over. */
export interface Subject {
  readonly spec: ElementSpec;
  /** The cells of the source's mesh. */
  readonly domain?: Domain;
  /** The way down the tree of a mixed element. */
  readonly path: readonly number[];
}

/** What someone is looking at. A dof or a component that does not exist is passed over. */
export interface Focus extends Subject {
  readonly dof: number | null;
  /** The height of one of the slices of a solid cell, if not that of the dof. */
  readonly slice?: number;
  /** Of the value of the dof's simple element, to plot alone. */
  readonly component?: number;
}

/** An element, or a part of a mixed one. */
export interface Part {
  readonly spec: ElementSpec;
  readonly path: readonly number[];
  readonly firstDof: number;
  readonly dimension: number;
  readonly parts: readonly Part[];
  /** Its parts are all one element, as in a vector element. */
  readonly repeats: boolean;
}

export interface DofDetail extends DrawnDof, Partial<Plotted> {
  readonly kind: Functional['kind'];
  /** Lines of LaTeX. A quadrature element has no basis. */
  readonly functional: readonly string[];
  readonly basis: readonly string[];
  /** The subscripts of the components of its simple element, which are none for a scalar. */
  readonly subscripts: readonly string[];
  /** The weight of a quadrature point. */
  readonly weight?: number;
}

/** All that the element explorer shows, as plain data. */
export interface Exploration {
  readonly cell: CellName;
  readonly tree: Part;
  /** The part in view, which the facts and the dofs are of. */
  readonly part: Part;
  readonly facts: Facts;
  /** Set if the mesh is curved or embedded, with the shape of a value there. All else is of the reference cell. */
  readonly onMesh?: { readonly domain: Domain; readonly valueShape: readonly number[] };
  /** With their numbers in the whole element. */
  readonly dofs: readonly DrawnDof[];
  readonly selected?: DofDetail;
}

export function explore(focus: Focus): Exploration {
  const { element, tree, part, inView } = resolve(focus);
  const dofs = dofsOf(inView, part.firstDof);
  const selected = dofs.find(({ number }) => number === focus.dof);
  const { spec, domain } = focus;
  const physicalPart = (): Element =>
    part.path.reduce(
      (whole, k) => (whole.kind === 'mixed' ? whole.subElements[k] : whole),
      createElement(spec, domain),
    );
  return {
    cell: element.cell,
    tree,
    part,
    facts: factsOf(inView),
    onMesh: domain && !isPlain(domain) ? { domain, valueShape: physicalPart().valueShape } : undefined,
    dofs,
    selected: selected && detailOf(element, selected, part, focus),
  };
}

/** The whole element on the reference cell, and the part of it that is in view. */
export function resolve({ spec, domain, path }: Subject): {
  element: Element;
  tree: Part;
  part: Part;
  inView: Element;
} {
  const element = createElement(referenceSpec(createElement(spec, domain)));
  const tree = partOf(element, [], 0);
  const part = path.reduce<Part | undefined>((parent, k) => parent?.parts.at(k), tree) ?? tree;
  return { element, tree, part, inView: createElement(part.spec) };
}

/** On a surface, three rows of two reference components make a 3 × 3 tensor. On the reference cell they are one vector. */
function referenceSpec(element: Element): ElementSpec {
  const keepsShape = leavesOf(element).every((leaf) => leaf.element.valueSize === leaf.element.referenceSize);
  return element.kind === 'simple' || keepsShape
    ? element.spec
    : { kind: 'mixed', parts: element.subElements.map(referenceSpec) };
}

export function dofsOf(element: Element, firstDof = 0): DrawnDof[] {
  return leavesOf(element).flatMap((leaf) => drawnDofs(leaf.element, firstDof + leaf.dofOffset));
}

function partOf(element: Element, path: readonly number[], firstDof: number): Part {
  const subElements = element.kind === 'mixed' ? element.subElements : [];
  let next = firstDof;
  const parts = subElements.map((subElement, k) => {
    next += subElement.dimension;
    return partOf(subElement, [...path, k], next - subElement.dimension);
  });
  const repeats = new Set(subElements.map(elementKey)).size === 1;
  return { spec: element.spec, path, firstDof, dimension: element.dimension, parts, repeats };
}

function detailOf(element: Element, drawn: DrawnDof, inView: Part, { slice, component }: Focus): DofDetail {
  const dof = dofOf(element, drawn.number);
  const { valueShape, valueSize, rule } = dof.leaf.element;
  return {
    ...drawn,
    kind: dof.functional.kind,
    functional: functionalLatex(dof),
    basis: basisLatex(dof),
    subscripts: range(valueShape.length > 0 ? valueSize : 0).map((k) =>
      componentSubscript(element.valueShape, dof.leaf.valueOffset + k),
    ),
    weight: rule?.weights[dof.number - dof.leaf.dofOffset],
    ...basisPlot(dof, inView, { size: 'large', height: slice, component }),
  };
}

/** The picture of a dof's basis function, if it has one. Unless a height is given, a slice goes through the dof. */
export function basisPlot(dof: Dof, inView: Part, options: PlotOptions): Plotted | undefined {
  const space = basisFunctionOf(dof);
  if (!space) return undefined;
  const { referenceCell: cell, valueShape, livesOnFacets } = dof.leaf.element;
  const orders = range(cell.dimension).map(() => 0);
  const field: Field = { ...space, at: (points) => tabulateSpace(space, orders, points) };
  if (livesOnFacets) {
    const facet = entityMap(cell, dof.functional.entity);
    const samples = sampleOn(field, facet.shape, (point) => pointOnEntity(facet, point), options.size);
    return { plot: { kind: 'facet', samples }, hasPicture: true };
  }
  const axis = valueShape.length === 0 ? axisOf(inView, dof.number, cell.dimension) : undefined;
  if (axis !== undefined) return { plot: vectorPlot(field, options.size, axis), hasPicture: true };
  return plotOf(field, valueShape, { ...options, height: options.height ?? dof.functional.location[2] });
}

/** Which component of a vector field a scalar dof belongs to, if the part in view holds such a field. */
function axisOf(part: Part, dof: number, dimension: number): number | undefined {
  const k = part.parts.findLastIndex(({ firstDof }) => firstDof <= dof);
  if (k < 0) return undefined;
  if (part.parts[k].parts.length > 0) return axisOf(part.parts[k], dof, dimension);
  return part.repeats && dimension > 1 && part.parts.length === dimension ? k : undefined;
}
