/** Many small pictures: of all basis functions of an element, and of one element of each family on each cell. */
import type { CellName } from '../../cells/polytope';
import type { DrawnDof } from '../../common/dofSymbol';
import { createElement } from '../createElement';
import { dofOf } from './dof';
import { basisPlot, dofsOf, resolve, type Subject } from './exploration';
import { menuEntries } from './menuEntries';
import type { Plot } from './plot';

export interface BasisPage {
  readonly cell: CellName;
  /** From 0. */
  readonly page: number;
  readonly pages: number;
  /** Quadrature elements have no basis, and so no pictures. */
  readonly pictures: readonly { readonly dof: DrawnDof; readonly plot: Plot }[];
}

const PICTURES_ON_A_PAGE = 64;

/** A page past the last gives the last. */
export function basisPage(subject: Subject & { readonly page: number }): BasisPage {
  const { element, part, inView } = resolve(subject);
  const pages = Math.ceil(part.dimension / PICTURES_ON_A_PAGE);
  const page = Math.min(subject.page, pages - 1);
  const pictures = dofsOf(inView, part.firstDof)
    .slice(page * PICTURES_ON_A_PAGE, (page + 1) * PICTURES_ON_A_PAGE)
    .flatMap((dof) => {
      const plotted = basisPlot(dofOf(element, dof.number), part, { size: 'small' });
      return plotted ? [{ dof, plot: plotted.plot }] : [];
    });
  return { cell: element.cell, page, pages, pictures };
}

/** The element that stands for an entry of the menu on a cell. */
export interface Specimen {
  readonly family: string;
  readonly cell: CellName;
  readonly degree: number;
  readonly dofs: readonly DrawnDof[];
}

/** The lowest degree of each family, on each of its cells. */
export function specimens(): Specimen[] {
  return menuEntries().flatMap(({ names: [family], offers }) =>
    offers
      .filter(({ cell }, k) => cell !== offers[k - 1]?.cell)
      .map(({ cell, degree, spec }) => ({ family, cell, degree, dofs: dofsOf(createElement(spec)) })),
  );
}
