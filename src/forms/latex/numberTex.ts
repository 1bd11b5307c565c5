import { nearbyFraction } from '../../common/numbers';
import { decimalLatex, fractionLatex } from '../../elements/describe/numberLatex';
import { atom, juxtaposed, LEVEL, negated, superscript, type Tex } from './tex';

const MAX_DENOMINATOR = 12;

/** A number of a source, as a factor and as one would write it by hand: ½, 2π², 0.05, 1.5 × 10⁻⁸. */
export function numberTex(value: number): Tex {
  if (value < 0) return negated(numberTex(-value));
  if (!Number.isFinite(value)) return atom('\\infty');
  return rational(value) ?? multipleOfPi(value) ?? decimal(value);
}

/** Tenths, and halves above one, read better as decimals. */
function rational(value: number): Tex | undefined {
  const ratio = ratioOf(value);
  if (!ratio) return undefined;
  const [text, denominator] = [fractionLatex(ratio), ratio[1]];
  if (denominator === 1) return atom(text);
  return denominator % 5 === 0 || (value > 1 && 8 % denominator === 0)
    ? undefined
    : { text, level: LEVEL.fraction };
}

function multipleOfPi(value: number): Tex | undefined {
  for (const exponent of [1, 2]) {
    const factor = value / Math.PI ** exponent;
    const [numerator, denominator] = ratioOf(factor) ?? [];
    if (!numerator || numerator > 1000) continue;
    const power = exponent === 1 ? atom('\\pi') : superscript(atom('\\pi'), '2');
    return numerator === denominator ? power : juxtaposed(rational(factor) ?? decimal(factor), power);
  }
  return undefined;
}

function ratioOf(value: number): readonly [numerator: number, denominator: number] | undefined {
  return value < 1e6 ? nearbyFraction(value, 1e-14 * value, MAX_DENOMINATOR) : undefined;
}

function decimal(value: number): Tex {
  const text = decimalLatex(value);
  if (text.includes('\\times')) return { text, level: LEVEL.juxtaposition };
  return text.includes('^') ? { text, level: LEVEL.superscript } : atom(text);
}
