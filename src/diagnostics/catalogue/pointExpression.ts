import type { Problem } from '../diagnostic';

export const emptyExpression = (): Problem => ({
  code: 'empty-expression',
  message: 'There is no value here.',
  cure: 'Give a number, or an expression such as `sin(pi*x)*y`.',
});

export const notAPointValue = (noun: string): Problem => ({
  code: 'not-a-point-value',
  message: `This gives ${noun}, where a number belongs.`,
  cure: 'Give a number, or a vector such as `(y, -x)`.',
});

export const valueNotFinite = (): Problem => ({
  code: 'value-not-finite',
  message: 'The value is not a finite number.',
  cure: 'Look for an overflow.',
});

export const sizeVaries = (size: number, expected: number): Problem => ({
  code: 'size-varies',
  message: `The number of components changes from ${expected} to ${size}.`,
  cure: 'Give the same number of components everywhere.',
});

export const atPoint = (message: string, coordinates: string): string =>
  `At ${coordinates}: ${message.charAt(0).toLowerCase()}${message.slice(1)}`;
