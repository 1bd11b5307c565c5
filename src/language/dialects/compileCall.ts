import { MAX_POINTS_PER_AXIS } from '../../cells/quadrature';
import { compiledTwice, invalidOption } from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import type { ScriptOptions } from '../program';
import { Builtin, type Given } from '../python/builtin';
import { areEqual } from '../python/compare';
import { Dict } from '../python/dict';
import type { Context, Value } from '../python/protocol';
import { list, Sequence, tuple } from '../python/sequence';
import { str } from '../python/text';
import { isInteger, isTrue } from '../python/value';
import { ElementValue } from './elementValues';
import { namedForms } from './results';
import { sessionOf } from './session';
import { FormValue } from './symbolic';
import { chooseWord, plainWord } from './words';

const REPRESENTATIONS = ['auto', 'tensor', 'quadrature'] as const;
const DEFAULTS = new Map<string, Value>([
  ['representation', 'auto'],
  ['language', 'ufc'],
  ['optimize', false],
  ['precision', 15n],
  ['quadrature_points', null],
  ['quadrature_order', null],
  ['split_implementation', false],
  ['blas', false],
]);

/** `FFC_OPTIONS`. A script may change it, so each run has its own. */
export function defaultOptions(context: Context): Dict {
  return Dict.of(
    context,
    [...DEFAULTS].map((entry) => tuple(entry)),
  );
}

/** It only takes note of what to compile, so the two lists that it returns are empty. */
export const COMPILE = new Builtin(
  'compile(forms, prefix=None, representation=None, language=None, options=None)',
  (given) => {
    const { context, site } = given;
    const session = sessionOf(context);
    const items =
      given.value('forms') instanceof Sequence
        ? given.items('forms').filter((item) => item !== null)
        : [given.value('forms')];
    const forms = items.filter((item) => item instanceof FormValue);
    const loneElements = items.filter((item) => item instanceof ElementValue).map(({ element }) => element);
    if (items.length === 0 || forms.length + loneElements.length < items.length) {
      given.refuse(
        'forms',
        'a form, an element or a list of them',
        'Each term of a form ends in a measure, such as `*dx`.',
      );
    }
    for (const element of loneElements) session.usedElements.set(element, 'element');
    if (session.compileCall) context.warn(compiledTwice(), session.compileCall.span);
    const targets = {
      forms: namedForms(session, forms, site.span),
      loneElements,
      prefix: readPrefix(given),
      options: readOptions(given),
    };
    session.compileCall = { targets, span: site.span };
    return tuple([list([]), list([])]);
  },
);

/** Files are named after it, so it may not lead to another folder. */
function readPrefix(given: Given): string | undefined {
  if (!given.has('prefix')) return undefined;
  const prefix = given.string('prefix');
  const isName = /^[\p{L}\p{N}_][\p{L}\p{N}_ .+-]{0,99}$/u.test(prefix);
  return isName
    ? prefix
    : given.refuse('prefix', 'a short file name without a folder', 'Use a name such as `"Poisson"`.');
}

/** Only what departs from the defaults is set, so that the command line decides the rest. */
function readOptions(given: Given): ScriptOptions {
  const { context } = given;
  const dict = given.value('options') ?? sessionOf(context).globals.find('FFC_OPTIONS');
  if (!(dict instanceof Dict)) return given.refuse('options', 'a dict');
  const options: ScriptOptions[] = [];
  const omit: string[] = [];
  for (const [key, value] of dict.entries()) {
    const text = plainWord(context, str(context, key), undefined);
    if (!text.startsWith('no-')) {
      const name = chooseWord(context, 'option', text, [...DEFAULTS.keys()], undefined);
      if (!areEqual(context, value, DEFAULTS.get(name) ?? null)) options.push(option(context, name, value));
    } else if (isTrue(context, value)) omit.push(text.slice('no-'.length));
  }
  for (const name of ['representation', 'language'])
    if (given.has(name)) options.push(option(context, name, given.value(name)));
  return Object.assign(omit.length > 0 ? { omit } : {}, ...options) as ScriptOptions;
}

function option(context: Context, name: string, value: Value): ScriptOptions {
  const whole = (lowest: number, highest: number): number => {
    const number =
      isInteger(value) || (typeof value === 'string' && /^\d+$/.test(value)) ? Number(value) : NaN;
    return number >= lowest && number <= highest
      ? number
      : fail(invalidOption(name, `a whole number from ${lowest} to ${highest}`));
  };
  switch (name) {
    case 'representation':
      return {
        representation: chooseWord(context, name, str(context, value), REPRESENTATIONS, undefined),
      };
    case 'language':
      return { language: plainWord(context, str(context, value), undefined).toLowerCase() };
    case 'optimize':
      return { optimize: isTrue(context, value) };
    case 'split_implementation':
      return { splitImplementation: isTrue(context, value) };
    case 'precision':
      return { precision: whole(1, 17) };
    case 'quadrature_points':
      return value === false ? {} : { quadraturePoints: whole(1, MAX_POINTS_PER_AXIS) };
    case 'quadrature_order':
      return value === false || value === 'auto'
        ? {}
        : { quadratureOrder: whole(0, 2 * MAX_POINTS_PER_AXIS - 1) };
    default:
      return {};
  }
}
