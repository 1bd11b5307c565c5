import type { Dialect } from '../../diagnostics/diagnostic';
import type { MenuEntry } from '../../elements/describe/menuEntries';
import type { ElementSpec } from '../../elements/element';
import { entryNamed, type Menu } from './menu';

/** What it takes to name an element: the titles of the families, and the dialect that counts their degrees. */
export interface Naming {
  readonly menu: Menu;
  readonly dialect: Dialect;
}

/** A degree as the dialect writes it. */
export function writtenDegree({ formOffset }: MenuEntry, degree: number, dialect: Dialect): number {
  return degree - (dialect === 'form' ? formOffset : 0);
}

/** A short name, such as "Vector Lagrange 2". It may hold the user's own text, so it is never markup. */
export function elementTitle(spec: ElementSpec, naming: Naming): string {
  const parts = 'parts' in spec ? spec.parts.map((part) => elementTitle(part, naming)) : [];
  switch (spec.kind) {
    case 'family': {
      const entry = entryNamed(spec.family, naming.menu);
      const points = spec.variant === 'gll_warped' ? ' at Lobatto points' : '';
      return `${entry.title} ${writtenDegree(entry, spec.degree, naming.dialect)}${points}`;
    }
    case 'quadrature':
      return `Quadrature ${spec.pointsPerAxis}`;
    case 'custom':
      return spec.name?.trim() || 'Your own element';
    case 'broken':
      return `Broken ${parts[0]}`;
    case 'restricted':
      return `${parts[0]} (${spec.to} dofs)`;
    case 'symmetric':
      return `Symmetric tensor ${parts[0]}`;
    case 'enriched':
      return parts.join(' + ');
    case 'mixed':
      if (new Set(parts).size > 1 || spec.parts[0].kind === 'mixed') return 'Mixed element';
      return `${spec.shape && spec.shape.length > 1 ? 'Tensor' : 'Vector'} ${parts[0]}`;
  }
}

/** Sentences on the numbers in a title that are not simply the degree. Code is quoted in backticks. */
export function degreeNotes(spec: ElementSpec, naming: Naming): string[] {
  if ('parts' in spec) return [...new Set(spec.parts.flatMap((part) => degreeNotes(part, naming)))];
  if (spec.kind === 'quadrature')
    return ['The number of a quadrature element counts its points along each axis.'];
  if (spec.kind === 'custom') return [];
  const { title, formOffset } = entryNamed(spec.family, naming.menu);
  if (formOffset === 0) return [];
  return naming.dialect === 'form'
    ? [`Here ${title} elements are counted from 0. In UFL this one has degree ${spec.degree}.`]
    : [
        `Here ${title} elements are counted from 1. In \`.form\` files this one has degree ${spec.degree - formOffset}.`,
      ];
}
