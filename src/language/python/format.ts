import { invalidFormat } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate } from '../excerpt';
import { Dict } from './dict';
import { toFloat, toInteger } from './numbers';
import { exponentText, fixedText, floatText, generalText, isNegative } from './numberText';
import type { Actuals, Context, Value } from './protocol';
import { isList, Sequence } from './sequence';
import { joinTexts, repr, str } from './text';
import { isInteger, isNumeric, nounOf } from './value';

interface Layout {
  readonly fill: string;
  /** `=` pads between the sign and the digits. */
  readonly align?: string;
  /** What stands before a number that is not negative. */
  readonly plus: string;
  readonly width: number;
  readonly grouping?: string;
  readonly precision?: number;
  readonly type: string;
}

const SPECIFICATION = /^(?:(.)?([<>^=]))?([-+ ])?(0)?(\d{1,6})?([,_])?(?:\.(\d{1,3}))?([bdeEfFgGosxX%])?$/su;
const PERCENT_FIELD = /(%(?:\([^()%]*\))?[-+ 0]{0,4}\d{0,6}(?:\.\d{0,3})?.?)/s;
const PERCENT_PARTS = /^%(?:\((.*)\))?([-+ 0]*)(\d*)(?:\.(\d*))?([diueEfFgGoxXsr])$/s;
const BRACE_FIELD = /(\{\{|\}\}|\{[^{}]*\})/;
const BASES = new Map(Object.entries({ b: 2, o: 8, d: 10, x: 16 }));
const FORMAT_STEPS = 40;

/** One field of an f-string or of `str.format`. */
export function formatField(
  context: Context,
  value: Value,
  conversion: string | undefined,
  specification: string,
): string {
  const converted = conversion ? (conversion === 's' ? str : repr)(context, value) : value;
  if (specification === '') return str(context, converted);
  const match =
    SPECIFICATION.exec(specification) ?? fail(invalidFormat(`\`${abbreviate(specification)}\` is not known`));
  const [, fill, align, sign = '-', zero, width = '0', grouping, precision, type = ''] = match;
  const isWhole = isInteger(converted) && (type === '' || BASES.has(type.toLowerCase()));
  if ((isWhole && precision) || (!isNumeric(converted) && grouping)) {
    fail(invalidFormat(`\`${specification}\` does not apply to ${nounOf(converted)}`));
  }
  return layOut(context, converted, {
    fill: fill ?? zero ?? ' ',
    align: align ?? (isNumeric(converted) ? (zero ? '=' : '>') : '<'),
    plus: sign === '-' ? '' : sign,
    width: Number(width),
    grouping,
    precision: precision === undefined ? undefined : Number(precision),
    type,
  });
}

/** `template.format(...)`. */
export function braceFormat(context: Context, template: string, { positional, keywords }: Actuals): string {
  let next = 0;
  return mapFields(context, template, BRACE_FIELD, (field) => {
    if (field === '{{' || field === '}}') return field[0];
    const [, key, conversion, specification = ''] = /^\{(.*?)(?:!([rsa]))?(?::(.*))?\}$/s.exec(field) ?? [];
    const value = /^\d*$/.test(key) ? positional[key ? Number(key) : next++] : keywords?.get(key);
    if (value === undefined) fail(invalidFormat(`has no value for \`${abbreviate(field)}\``));
    return formatField(context, value, conversion, specification);
  });
}

/** `template % operand`. */
export function percentFormat(context: Context, template: string, operand: Value): string {
  const values = operand instanceof Sequence && !isList(operand) ? operand.items : [operand];
  let next = 0;
  const text = mapFields(context, template, PERCENT_FIELD, (field) => {
    if (field === '%%') return '%';
    const [, key, flags, width, precision, letter] =
      PERCENT_PARTS.exec(field) ?? fail(invalidFormat(`\`${abbreviate(field)}\` is not known`));
    const value = key !== undefined && operand instanceof Dict ? operand.item(context, key) : values[next++];
    if (value === undefined)
      fail(invalidFormat(`has more fields than the ${values.length} that it is given`));
    const isText = letter === 's' || letter === 'r';
    const type = isText ? 's' : 'iu'.includes(letter) ? 'd' : letter;
    const number = type === 'd' && typeof value === 'number' ? toInteger(value) : value;
    const padsWithZeros = flags.includes('0') && !flags.includes('-') && !isText;
    return layOut(context, isText ? (letter === 's' ? str : repr)(context, value) : number, {
      fill: padsWithZeros ? '0' : ' ',
      align: flags.includes('-') ? '<' : padsWithZeros ? '=' : '>',
      plus: ['+', ' '].find((sign) => flags.includes(sign)) ?? '',
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      type,
    });
  });
  if (next < values.length && !(operand instanceof Dict)) {
    fail(invalidFormat(`has fewer fields than the ${values.length} that it is given`));
  }
  return text;
}

function mapFields(
  context: Context,
  template: string,
  pattern: RegExp,
  fieldText: (field: string) => string,
): string {
  context.spend(FORMAT_STEPS + template.length);
  return joinTexts(context, template.split(pattern).entries(), '', ([k, piece]) =>
    k % 2 ? fieldText(piece) : piece,
  );
}

function layOut(context: Context, value: Value, layout: Layout): string {
  const { type, precision, align, width } = layout;
  context.spend(FORMAT_STEPS + (precision ?? 0));
  const isText = typeof value === 'string' && (type === 's' || type === '');
  if (
    !isText &&
    (!isNumeric(value) || type === 's' || (BASES.has(type.toLowerCase()) && !isInteger(value)))
  ) {
    fail(invalidFormat(`\`${type}\` does not apply to ${nounOf(value)}`));
  }
  const sign = isNumeric(value) ? (isNegative(Number(value)) ? '-' : layout.plus) : '';
  const body = isNumeric(value)
    ? numberText(context, value, layout)
    : str(context, value).slice(0, precision);
  context.reserveCharacters(Math.max(width, body.length));
  const room = Math.max(0, width - sign.length - [...body].length);
  const before = align === '<' ? 0 : align === '^' ? Math.floor(room / 2) : room;
  const [left, right] = [before, room - before].map((count) => layout.fill.repeat(count));
  return align === '=' ? sign + left + body : left + sign + body + right;
}

/** Without its sign. */
function numberText(
  context: Context,
  value: bigint | boolean | number,
  { type, precision, grouping }: Layout,
): string {
  const base = BASES.get(type.toLowerCase() || 'd');
  const text =
    base && isInteger(value)
      ? BigInt(value).toString(base).replace('-', '')
      : unsignedFloatText(context, Math.abs(toFloat(value)), type.toLowerCase(), precision);
  if (grouping) context.spend(text.length ** 2 / 16);
  const grouped = grouping
    ? text.replace(/^\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, grouping))
    : text;
  return /[A-Z]/.test(type) ? grouped.toUpperCase() : grouped;
}

function unsignedFloatText(context: Context, x: number, type: string, precision: number | undefined): string {
  const size = type === '%' ? 100 * x : x;
  if (!Number.isFinite(size) || (type === '' && precision === undefined)) return floatText(size);
  context.spend(size && Math.abs(Math.log2(size)));
  const digits = precision ?? 6;
  if (type === 'f' || type === '%') return fixedText(size, digits) + (type === '%' ? '%' : '');
  if (type === 'e') return exponentText(size, digits);
  if (type === 'g') return generalText(size, digits || 1);
  return generalText(size, digits || 1, (digits || 1) - 1).replace(/^\d+$/, '$&.0');
}
