/** The budgets of a program. Source arrives in links from strangers, so each ends in a quick refusal. */
export const LIMITS = {
  /** Characters of source. */
  source: 2_000_000,
  /** Brackets, operators and blocks inside one another. A long sum or product does not nest. */
  nesting: 100,
  /** A step is one node of the program evaluated, or one item visited by a built-in. */
  steps: 10_000_000,
  /** Calls of the user's functions inside one another. */
  calls: 200,
  /** Items of a list, tuple, dict or array. */
  items: 1_000_000,
  /** Axes of an array. */
  axes: 32,
  /** Characters of a string. */
  characters: 1_000_000,
  integerBits: 4096,
  /** Forms that one source compiles, and elements that it lists for display. */
  forms: 100,
  /** The dimension of the full polynomial space of an enriched element's degree. */
  enrichedPolynomials: 300,
  /** Points of a quadrature rule that a measure spells out. */
  ownQuadraturePoints: 30_000,
  /** Printed characters and warnings past these two are dropped, and the program goes on. */
  printed: 100_000,
  warnings: 100,
  /** Characters of an expression in x, y and z, and the steps that it may take at one point. */
  pointSource: 10_000,
  pointSteps: 20_000,
} as const;
