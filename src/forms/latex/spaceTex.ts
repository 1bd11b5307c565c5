import type { ElementSpec } from '../../elements/element';
import { checkedFamily } from '../../elements/familyElement';
import { textTex } from './nameTex';
import { atom, LEVEL, type Tex, within } from './tex';

const MAX_FACTORS = 8;

/** The finite element space, such as [P₂]² × P₁. `isFromZero` says how the source counts the degrees of RT and Nedelec. */
export function spaceTex(spec: ElementSpec, isFromZero: boolean): Tex {
  if (spec.kind === 'quadrature') return atom(`\\mathrm{Quadrature}_{${spec.pointsPerAxis}}`);
  if (spec.kind === 'family') {
    const { symbol, countsFromZero } = checkedFamily(spec);
    const shifted = isFromZero ? countsFromZero : undefined;
    return atom(`\\mathrm{${shifted?.symbol ?? symbol}}_{${spec.degree - (shifted ? 1 : 0)}}`);
  }
  if (spec.kind === 'custom') return atom(spec.name === undefined ? 'V_{h}' : textTex(spec.name));
  const parts = spec.parts.map((part) => spaceTex(part, isFromZero));
  if (spec.kind === 'broken') return atom(`${within(LEVEL.atom, parts[0])}{}^{\\mathrm{broken}}`);
  if (spec.kind === 'restricted') return atom(`${within(LEVEL.atom, parts[0])}|_{\\mathrm{${spec.to}}}`);
  if (spec.kind === 'symmetric')
    return atom(`[${parts[0].text}]^{${spec.size} \\times ${spec.size}}_{\\mathrm{sym}}`);
  if (spec.kind === 'mixed' && parts.every(({ text }) => text === parts[0].text)) {
    return atom(`[${parts[0].text}]^{${(spec.shape ?? [parts.length]).join(' \\times ')}}`);
  }
  const factors = parts.slice(0, MAX_FACTORS).map((part) => within(LEVEL.atom, part));
  if (parts.length > MAX_FACTORS) factors.push('\\cdots');
  return { text: factors.join(spec.kind === 'mixed' ? ' \\times ' : ' \\oplus '), level: LEVEL.dot };
}
