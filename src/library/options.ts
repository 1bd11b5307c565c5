import type { Representation } from '../compiler/options';
import { unknownChoice, wrongInput } from '../diagnostics/catalogue/library';
import { type Dialect, fail } from '../diagnostics/diagnostic';
import { commandWords, parseCommand } from '../driver/commandOptions';
import { type CompileOptions, DEFAULT_OPTIONS } from '../driver/request';
import { choose } from './values';

/** The options of the command line, and the dialect of source text. */
export interface Options extends CompileOptions {
  readonly dialect: Dialect;
}

export const FFC_OPTIONS: Options = Object.freeze({
  ...DEFAULT_OPTIONS,
  omit: Object.freeze([]),
  dialect: 'form',
});

/** The manual's `representation, language, options`, of which the first two may be left out. */
export type Settings<O = Partial<Options>> =
  | readonly [options?: O]
  | readonly [representation: Representation | undefined, options?: O]
  | readonly [representation: Representation | undefined, language: string | undefined, options?: O];

const TYPES: Record<keyof Options, string> = {
  representation: 'string',
  language: 'string',
  dialect: 'string',
  optimize: 'boolean',
  splitImplementation: 'boolean',
  precision: 'number',
  quadraturePoints: 'number',
  quadratureOrder: 'number',
  omit: 'array',
};

/** The settings as one object. Names given by position win. */
export function merged<O extends Partial<Options>>(settings: Settings<O>): Partial<O> {
  const [representation, language] = settings.map((setting) =>
    typeof setting === 'object' ? undefined : setting,
  );
  const options = settings.findLast((setting) => typeof setting === 'object');
  const entries = [...Object.entries(options ?? {}), ...Object.entries({ representation, language })];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<O>;
}

/** Fills in the defaults. Values pass through the command line's parser, so both accept the same. */
export function checkedOptions(given: Partial<Options>): Options {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(TYPES, name)) fail(unknownChoice('option', name, Object.keys(TYPES)));
    const type = TYPES[name as keyof Options];
    if ((Array.isArray(value) ? 'array' : typeof value) !== type)
      fail(wrongInput(`The option \`${name}\``, `of type ${type}`));
  }
  const options = { ...FFC_OPTIONS, ...given };
  return {
    ...parseCommand(commandWords(options)).options,
    dialect: choose('dialect', options.dialect, ['form', 'ufl']),
  };
}
