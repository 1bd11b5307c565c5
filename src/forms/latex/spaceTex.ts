import type { Dialect } from '../../diagnostics/diagnostic';
import type { ElementSpec, FamilyName } from '../../elements/element';
import { atom, LEVEL, type Tex, within } from './tex';

const MAX_FACTORS = 8;

const FAMILIES: Record<FamilyName, string> = {
  Lagrange: 'P',
  'Discontinuous Lagrange': 'DG',
  'Crouzeix-Raviart': 'CR',
  'Raviart-Thomas': 'RT',
  'Brezzi-Douglas-Marini': 'BDM',
  'Brezzi-Douglas-Fortin-Marini': 'BDFM',
  Nedelec: 'N1curl',
  'Nedelec 2nd kind H(curl)': 'N2curl',
  Bubble: 'B',
};

/** The finite element space, with its degree counted as the dialect counts it: [P₂]² × P₁. */
export function spaceTex(spec: ElementSpec, dialect: Dialect): Tex {
  if (spec.kind === 'quadrature') return atom(`\\mathrm{Quadrature}_{${spec.pointsPerAxis}}`);
  if (spec.kind === 'family') {
    const countsFromZero =
      dialect === 'form' && (spec.family === 'Raviart-Thomas' || spec.family === 'Nedelec');
    const name = dialect === 'form' && spec.family === 'Nedelec' ? 'Ned' : FAMILIES[spec.family];
    return atom(`\\mathrm{${name}}_{${spec.degree - (countsFromZero ? 1 : 0)}}`);
  }
  const parts = spec.parts.map((part) => spaceTex(part, dialect));
  if (spec.kind === 'mixed' && parts.every(({ text }) => text === parts[0].text)) {
    return atom(`[${parts[0].text}]^{${(spec.shape ?? [parts.length]).join(' \\times ')}}`);
  }
  const factors = parts.slice(0, MAX_FACTORS).map((part) => within(LEVEL.atom, part));
  if (parts.length > MAX_FACTORS) factors.push('\\cdots');
  return { text: factors.join(spec.kind === 'mixed' ? ' \\times ' : ' \\oplus '), level: LEVEL.dot };
}
