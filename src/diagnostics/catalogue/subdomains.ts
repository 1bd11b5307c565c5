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
