import type { Problem } from '../diagnostic';
import { offerChoices } from './targets';

export const unknownOption = (option: string, options: readonly string[]): Problem => ({
  code: 'unknown-option',
  message: `There is no option \`${option}\`.`,
  cure: offerChoices(option, options),
});

export const optionNeedsValue = (option: string, example: string): Problem => ({
  code: 'option-needs-value',
  message: `The option \`${option}\` needs a value.`,
  cure: `Write, for example, \`${example}\`.`,
});

export const optionTakesNoValue = (option: string): Problem => ({
  code: 'option-takes-no-value',
  message: `The option \`${option}\` takes no value.`,
  cure: `Write \`${option}\` alone, or leave it out.`,
});

export const optionOutOfRange = (
  option: string,
  value: string,
  lowest: number,
  highest: number,
): Problem => ({
  code: 'option-out-of-range',
  message: `\`${option}\` cannot be \`${value}\`.`,
  cure: `Give a whole number from ${lowest} to ${highest}.`,
});

export const unknownRepresentation = (name: string, representations: readonly string[]): Problem => ({
  code: 'unknown-representation',
  message: `There is no representation \`${name}\`.`,
  cure: offerChoices(name, representations),
});

export const blasHasNoEffect = (): Problem => ({
  code: 'blas-has-no-effect',
  message: '`-f blas` has no effect: generated code never calls BLAS.',
});

export const noInputFiles = (): Problem => ({
  code: 'no-input-files',
  message: 'There is no file to compile.',
  cure: 'Name one, as in `ffc Poisson.form`, or see `ffc --help`.',
});

export const fileNotFound = (closest?: string): Problem => ({
  code: 'file-not-found',
  message: 'There is no such file.',
  cure: closest ? `Did you mean \`${closest}\`?` : 'Check its name and its folder.',
});

export const cannotRead = (reason: string): Problem => ({
  code: 'cannot-read',
  message: `The file cannot be read: ${reason}.`,
  cure: 'Name a `.form` or `.ufl` file that you may read.',
});

export const cannotWrite = (path: string, reason: string): Problem => ({
  code: 'cannot-write',
  message: `\`${path}\` cannot be written: ${reason}.`,
  cure: 'Choose another folder with `-o`.',
});

export const outputCollides = (path: string, other: string): Problem => ({
  code: 'output-collides',
  message: `Writing \`${path}\` would overwrite ${other}.`,
  cure: 'Rename this file, or compile it into another folder with `-o`.',
});

export const unexpectedFault = (description: string): Problem => ({
  code: 'unexpected-fault',
  message: `The compiler met a fault of its own: ${description}`,
  cure: 'Please report it, with the file and the options.',
});

export const oneScriptNeeded = (): Problem => ({
  code: 'one-script-needed',
  message: '`--run` takes one script.',
  cure: 'Write `ffc --run script.py`.',
});
