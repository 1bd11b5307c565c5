import { cellDimension, type CellName } from '../../cells/referenceCell';
import { createElement, elementKey } from '../createElement';
import { type Element, type ElementSpec, type Functional, leavesOf } from '../element';
import { basisLatex } from './basisLatex';
import { basisFunctionOf, dofOf } from './dof';
import { type Facts, factsOf } from './facts';
import { functionalLatex } from './functionalLatex';
import { sampleDensely, type Samples, sampleSparsely } from './samples';

/** What someone is looking at. A part or a dof that does not exist is passed over. */
export interface Focus {
  readonly spec: ElementSpec;
  /** The way down the tree of a mixed element. */
  readonly path: readonly number[];
  readonly dof: number | null;
  /** The height of one of the slices of a tetrahedron, if not that of the dof. */
  readonly slice?: number;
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

export interface DofSummary extends Pick<Functional, 'kind' | 'entity' | 'location' | 'direction'> {
  /** In the whole element. */
  readonly number: number;
  /** That of its simple element. */
  readonly degree: number;
}

export interface DofDetail extends DofSummary {
  /** Lines of LaTeX. A quadrature element has no basis. */
  readonly functional: readonly string[];
  readonly basis: readonly string[];
  /** The weight of a quadrature point. */
  readonly weight?: number;
  readonly plot?: Plot;
}

export type Plot =
  | { readonly kind: 'scalar'; readonly samples: Samples }
  | {
      readonly kind: 'vector';
      readonly arrows: Samples & { readonly spacing: number };
      /** On a triangle. */
      readonly samples?: Samples;
      /** The axis along which the field points, if the samples are of that component alone. */
      readonly axis?: number;
    };

/** All that the element explorer shows, as plain data. */
export interface Exploration {
  readonly cell: CellName;
  readonly tree: Part;
  /** The part in view, which the facts and the dofs are of. */
  readonly part: Part;
  readonly facts: Facts;
  readonly dofs: readonly DofSummary[];
  readonly selected?: DofDetail;
}

export function explore(focus: Focus): Exploration {
  const element = createElement(focus.spec);
  const tree = partOf(element, [], 0);
  const part = focus.path.reduce<Part | undefined>((parent, k) => parent?.parts.at(k), tree) ?? tree;
  const inView = createElement(part.spec);
  const dofs = leavesOf(inView).flatMap(({ element: { functionals, degree }, dofOffset }) =>
    functionals.map(({ kind, entity, location, direction }, k) => {
      return { number: part.firstDof + dofOffset + k, kind, entity, location, direction, degree };
    }),
  );
  const selected = dofs.find(({ number }) => number === focus.dof);
  return {
    cell: element.cell,
    tree,
    part,
    facts: factsOf(inView),
    dofs,
    selected: selected && detailOf(element, selected, part, focus.slice),
  };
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

function detailOf(element: Element, summary: DofSummary, inView: Part, slice?: number): DofDetail {
  const dof = dofOf(element, summary.number);
  const formulas = { ...summary, functional: functionalLatex(dof), basis: basisLatex(dof) };
  const space = basisFunctionOf(dof);
  if (!space) return { ...formulas, weight: dof.leaf.element.rule?.weights[dof.number - dof.leaf.dofOffset] };
  const axis = space.valueSize === 1 ? axisOf(inView, dof.number, cellDimension(element.cell)) : undefined;
  if (space.valueSize === 1 && axis === undefined)
    return {
      ...formulas,
      plot: { kind: 'scalar', samples: sampleDensely(space, slice ?? summary.location[2]) },
    };
  const samples = cellDimension(space.shape) === 2 ? sampleDensely(space) : undefined;
  return { ...formulas, plot: { kind: 'vector', arrows: sampleSparsely(space), samples, axis } };
}

/** Which component of a vector field a scalar dof belongs to, if the part in view holds such a field. */
function axisOf(part: Part, dof: number, dimension: number): number | undefined {
  const k = part.parts.findLastIndex(({ firstDof }) => firstDof <= dof);
  if (k < 0) return undefined;
  if (part.parts[k].parts.length > 0) return axisOf(part.parts[k], dof, dimension);
  return part.repeats && dimension > 1 && part.parts.length === dimension ? k : undefined;
}
