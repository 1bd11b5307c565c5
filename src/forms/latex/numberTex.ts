import { atom, juxtaposed, LEVEL, negated, superscript, type Tex } from './tex';

const MAX_DENOMINATOR = 12;

/** A number as one would write it by hand: ½, 2π², 0.05, 1.5 × 10⁻⁸. */
export function numberTex(value: number): Tex {
  if (value < 0) return negated(numberTex(-value));
  if (!Number.isFinite(value)) return atom('\\infty');
  return rational(value) ?? multipleOfPi(value) ?? decimal(value);
}

/** Tenths, and halves above one, read better as decimals. */
function rational(value: number): Tex | undefined {
  const [numerator, denominator] = ratioOf(value) ?? [];
  if (denominator === 1) return atom(String(numerator));
  if (!denominator || denominator % 5 === 0 || (value > 1 && 8 % denominator === 0)) return undefined;
  return { text: `\\tfrac{${numerator}}{${denominator}}`, level: LEVEL.fraction };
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

function ratioOf(value: number): [numerator: number, denominator: number] | undefined {
  for (let denominator = 1; denominator <= MAX_DENOMINATOR && value < 1e6; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(value * denominator - numerator) <= 1e-14 * numerator) return [numerator, denominator];
  }
  return undefined;
}

function decimal(value: number): Tex {
  if (value >= 1e-4 && value < 1e6) return atom(String(Number(value.toPrecision(6))));
  const [mantissa, exponent] = value.toExponential(5).split('e').map(Number);
  const power = superscript(atom('10'), String(exponent));
  return mantissa === 1 ? power : { text: `${mantissa} \\times ${power.text}`, level: LEVEL.juxtaposition };
}
