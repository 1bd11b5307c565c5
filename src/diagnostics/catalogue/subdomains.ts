import type { Problem } from '../diagnostic';
import { MEASURE_NAMES } from '../measureNames';

export const overlappingSubdomains = (
  form: string,
  kind: keyof typeof MEASURE_NAMES,
  numbers: readonly number[],
): Problem => ({
  code: 'overlapping-subdomains',
  message: `${numbers.map((number) => `\`${MEASURE_NAMES[kind]}(${number})\``).join(' and ')} overlap, so there \`${form}\` has the terms of both.`,
  cure: 'If that is not meant, make them disjoint under Subdomains.',
});

export const numberedOutOfEquation = (
  group: string,
  kind: keyof typeof MEASURE_NAMES,
  number: number,
  form: string,
): Problem => {
  const measure = MEASURE_NAMES[kind];
  return {
    code: 'numbered-out-of-equation',
    message: `You gave \`${group}\` the number ${number}, so \`${measure}\` in \`${form}\` leaves it out.`,
    cure: `If the number is only for a functional, write that term with \`${measure}(${number})\` too.`,
  };
};
