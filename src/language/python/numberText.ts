// Python rounds the exact binary value of a float, with ties to even. JavaScript's methods do neither reliably.

/** The whole number nearest to |x|·10^places. */
export function roundScaled(x: number | bigint, places: number): bigint {
  let [mantissa, halvings] = [x < 0 ? -x : x, 0n];
  for (; typeof mantissa === 'number' && !Number.isInteger(mantissa); halvings++) mantissa *= 2;
  const scale = 10n ** BigInt(Math.abs(places));
  const numerator = BigInt(mantissa) * (places > 0 ? scale : 1n);
  const denominator = (places < 0 ? scale : 1n) << halvings;
  const [quotient, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  return quotient + (twiceRest > denominator ? 1n : twiceRest === denominator ? quotient % 2n : 0n);
}

/** As `%f`, without the sign. */
export function fixedText(x: number, places: number): string {
  const digits = String(roundScaled(x, places)).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** As `%e`, without the sign. */
export function exponentText(x: number, places: number): string {
  const { digits, exponent } = significantDigits(x, places + 1);
  return scientific(digits, exponent);
}

/** As `%g`, without the sign. Exponents from `firstScientific` up are written out. */
export function generalText(x: number, precision: number, firstScientific = precision): string {
  const { digits, exponent } = significantDigits(x, precision);
  if (exponent < -4 || exponent >= firstScientific)
    return scientific(digits.replace(/(?<=.)0+$/, ''), exponent);
  const text = fixedText(x, precision - 1 - exponent);
  return text.includes('.') ? text.replace(/\.?0+$/, '') : text;
}

/** As `repr`: the shortest text that reads back as the same number. */
export function floatText(x: number): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? 'nan' : x > 0 ? 'inf' : '-inf';
  const [sign, size] = [isNegative(x) ? '-' : '', Math.abs(x)];
  const [mantissa, power] = size.toExponential().split('e');
  const exponent = Number(power);
  if (exponent < -4 || exponent >= 16) return sign + scientific(mantissa.replace('.', ''), exponent);
  return `${sign}${size}${Number.isInteger(x) ? '.0' : ''}`;
}

export function isNegative(x: number | bigint): boolean {
  return x < 0 || Object.is(x, -0);
}

function significantDigits(x: number, count: number): { digits: string; exponent: number } {
  if (x === 0) return { digits: '0'.repeat(count), exponent: 0 };
  const exponent = Number(x.toExponential(30).split('e')[1]);
  const digits = String(roundScaled(x, count - 1 - exponent));
  return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
}

function scientific(digits: string, exponent: number): string {
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
