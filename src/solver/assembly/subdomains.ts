import type { IntegralKind } from '../../forms/loweredForm';

/** The cells or facets that an integral with a number runs over, each once. Two subdomains may overlap. */
export type Subdomains = (kind: IntegralKind, number: number) => Int32Array;
