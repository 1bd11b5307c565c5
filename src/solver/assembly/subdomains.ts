import type { IntegralKind } from '../../forms/loweredForm';

/** The subdomain number of every cell, and of every facet. */
export interface Subdomains {
  readonly cells: Int32Array;
  readonly facets: Int32Array;
}

export function numbersOfKind(subdomains: Subdomains, kind: IntegralKind): Int32Array {
  return kind === 'cell' ? subdomains.cells : subdomains.facets;
}
