/** The words of an `ffc` command line, read and written. */
import { MAX_POINTS_PER_AXIS } from '../cells/quadrature';
import { REPRESENTATIONS } from '../compiler/options';
import {
  blasHasNoEffect,
  optionNeedsValue,
  optionOutOfRange,
  optionTakesNoValue,
  unknownOption,
  unknownRepresentation,
} from '../diagnostics/catalogue/command';
import { unknownUfcFunction } from '../diagnostics/catalogue/targets';
import { type Diagnostic, fail } from '../diagnostics/diagnostic';
import { checkedLanguage } from '../targets/languageNames';
import { UFC_FUNCTIONS } from '../targets/ufc/functionNames';
import { type CompileOptions, DEFAULT_OPTIONS } from './request';

export interface Command {
  readonly action: 'compile' | 'run' | 'help' | 'version' | 'include-dir';
  readonly files: readonly string[];
  readonly options: CompileOptions;
  /** −1 is silent, and each level above 0 shows more of the stages. */
  readonly debugLevel: number;
  readonly outputDirectory: string;
  readonly notes: readonly Diagnostic[];
}

interface Flag {
  readonly names: readonly string[];
  /** A value to show in messages, if the flag takes one. */
  readonly example?: string;
  apply(command: Command, value: string): Partial<Command>;
}

const FLAGS: readonly Flag[] = [
  { names: ['-h', '--help'], apply: () => ({ action: 'help' }) },
  { names: ['-v', '--version'], apply: () => ({ action: 'version' }) },
  { names: ['--run'], apply: () => ({ action: 'run' }) },
  { names: ['--include-dir'], apply: () => ({ action: 'include-dir' }) },
  {
    names: ['-d', '--debug', '--debuglevel'],
    example: '1',
    apply: (_, level) => ({ debugLevel: wholeNumber('-d', level, -1, 100) }),
  },
  { names: ['-s', '--silent'], apply: () => ({ debugLevel: -1 }) },
  {
    names: ['-o', '--output-directory'],
    example: 'build',
    apply: (_, outputDirectory) => ({ outputDirectory }),
  },
  { names: ['-O', '--optimize'], apply: (command) => changed(command, { optimize: true }) },
  { names: ['-f'], example: 'precision=8', apply: applyCodeOption },
  {
    names: ['-l', '--language'],
    example: 'dolfin',
    apply: (command, language) => changed(command, { language: checkedLanguage(language) }),
  },
  {
    names: ['-r', '--representation'],
    example: 'quadrature',
    apply: (command, name) =>
      changed(command, {
        representation:
          REPRESENTATIONS.find((known) => known === name) ??
          fail(unknownRepresentation(name, REPRESENTATIONS)),
      }),
  },
];

/** The `-f` options that take a number. */
export const NUMBER_OPTIONS = [
  { name: 'precision', key: 'precision', lowest: 1, highest: 100 },
  { name: 'quadrature_points', key: 'quadraturePoints', lowest: 1, highest: MAX_POINTS_PER_AXIS },
  { name: 'quadrature_order', key: 'quadratureOrder', lowest: 0, highest: 2 * MAX_POINTS_PER_AXIS - 1 },
] as const;

/** Reads the words after `ffc`, as getopt would: values attached or apart, and short flags alone or together. */
export function parseCommand(words: readonly string[]): Command {
  let command: Command = {
    action: 'compile',
    files: [],
    options: DEFAULT_OPTIONS,
    debugLevel: 0,
    outputDirectory: '.',
    notes: [],
  };
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--' || !/^-./.test(word)) {
      command = { ...command, files: [...command.files, ...(word === '--' ? rest.splice(0) : [word])] };
      continue;
    }
    const isLong = word.startsWith('--');
    const [name, attached] = isLong ? splitAtEquals(word) : [word.slice(0, 2), word.slice(2) || undefined];
    const flag =
      FLAGS.find(({ names }) => names.includes(name)) ??
      fail(
        unknownOption(
          name,
          FLAGS.flatMap(({ names }) => names),
        ),
      );
    const value = flag.example
      ? (attached ?? rest.shift()) || fail(optionNeedsValue(name, `${name} ${flag.example}`))
      : '';
    if (!flag.example && attached !== undefined) {
      if (isLong) fail(optionTakesNoValue(name));
      rest.unshift(`-${attached}`);
    }
    command = { ...command, ...flag.apply(command, value) };
  }
  return command;
}

function applyCodeOption(command: Command, text: string): Partial<Command> {
  const [name, value] = splitAtEquals(text);
  const option = `-f ${name}`;
  const numeric = NUMBER_OPTIONS.find((known) => known.name === name);
  if (numeric) {
    const digits = value || fail(optionNeedsValue(option, `${option}=4`));
    return changed(command, { [numeric.key]: wholeNumber(option, digits, numeric.lowest, numeric.highest) });
  }
  const switches = ['split_implementation', 'blas'];
  if (!switches.includes(name) && !name.startsWith('no-'))
    fail(
      unknownOption(
        option,
        [...NUMBER_OPTIONS.map((known) => known.name), ...switches, 'no-foo'].map((known) => `-f ${known}`),
      ),
    );
  if (value !== undefined) fail(optionTakesNoValue(option));
  if (name === 'split_implementation') return changed(command, { splitImplementation: true });
  if (name === 'blas') return { notes: [{ ...blasHasNoEffect(), severity: 'note' }] };
  const omitted = name.slice('no-'.length);
  if (!UFC_FUNCTIONS.includes(omitted)) fail(unknownUfcFunction(omitted, UFC_FUNCTIONS));
  return changed(command, { omit: [...command.options.omit, omitted] });
}

function changed(command: Command, options: Partial<CompileOptions>): Partial<Command> {
  return { options: { ...command.options, ...options } };
}

function splitAtEquals(text: string): [string, string | undefined] {
  const at = text.indexOf('=');
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

function wholeNumber(option: string, text: string, lowest: number, highest: number): number {
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
  return value >= lowest && value <= highest ? value : fail(optionOutOfRange(option, text, lowest, highest));
}

/** The shortest words that give these options. */
export function commandWords(options: CompileOptions): string[] {
  const differs = (key: keyof CompileOptions): boolean => options[key] !== DEFAULT_OPTIONS[key];
  return [
    ...(differs('language') ? ['-l', options.language] : []),
    ...(differs('representation') ? ['-r', options.representation] : []),
    ...(options.optimize ? ['-O'] : []),
    ...NUMBER_OPTIONS.filter(({ key }) => differs(key)).map(({ name, key }) => `-f${name}=${options[key]}`),
    ...(options.splitImplementation ? ['-fsplit_implementation'] : []),
    ...options.omit.map((name) => `-fno-${name}`),
  ];
}
