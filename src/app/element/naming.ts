import type { Dialect } from '../../diagnostics/diagnostic';
import type { ElementSpec } from '../../elements/element';

const DISPLAY_NAMES: Partial<Record<string, string>> = {
  Nedelec: 'Nédélec',
  'Nedelec 2nd kind H(curl)': 'Nédélec 2nd kind',
};

export function familyTitle(family: string): string {
  return DISPLAY_NAMES[family] ?? family;
}

/** How much lower a dialect's degree is than that of the polynomials. */
export function degreeShift(family: string, dialect: Dialect): number {
  return dialect === 'form' && (family === 'Raviart-Thomas' || family === 'Nedelec') ? 1 : 0;
}

/** A short name, such as "Vector Lagrange 2", with degrees as the dialect writes them. */
export function elementTitle(spec: ElementSpec, dialect: Dialect): string {
  switch (spec.kind) {
    case 'family':
      return `${familyTitle(spec.family)} ${spec.degree - degreeShift(spec.family, dialect)}`;
    case 'quadrature':
      return `Quadrature ${spec.pointsPerAxis}`;
    case 'custom':
      return spec.name ?? 'Your own element';
    case 'broken':
    case 'restricted':
    case 'symmetric':
      return `${elementTitle(spec.parts[0], dialect)}, ${spec.kind}`;
    case 'enriched':
      return spec.parts.map((part) => elementTitle(part, dialect)).join(' + ');
    case 'mixed': {
      const [first, ...others] = new Set(spec.parts.map((part) => elementTitle(part, dialect)));
      if (others.length > 0 || spec.parts[0].kind === 'mixed') return 'Mixed element';
      return `${spec.shape && spec.shape.length > 1 ? 'Tensor' : 'Vector'} ${first}`;
    }
  }
}

/** What the numbers in the title of an element mean. Code is quoted in backticks. */
export function degreeConventions(spec: ElementSpec, dialect: Dialect): string[] {
  if ('parts' in spec) {
    const all = new Set(spec.parts.flatMap((part) => degreeConventions(part, dialect)));
    return [...all].filter((text) => text !== USUAL || all.size === 1);
  }
  if (spec.kind === 'quadrature') return ['for quadrature, the number of points along each axis'];
  if (spec.kind === 'custom' || degreeShift(spec.family, 'form') === 0) return [USUAL];
  const [family, k] = [familyTitle(spec.family), spec.degree];
  return dialect === 'form'
    ? [`${family} counts from 0 here; in UFL this is ${k}`]
    : [`${family} counts from 1 here; in \`.form\` files this is ${k - 1}`];
}

const USUAL = 'that of the polynomials';
