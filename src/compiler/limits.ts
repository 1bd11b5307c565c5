/** Past these a form is refused, before the work starts. docs/limits.md lists them. */
export const LIMITS = {
  /** Entries of one element tensor. */
  tensorEntries: 4_000_000,
  /** Numbers in the tables of all the kernels of one form. */
  tableEntries: 3_000_000,
  /** Products of derivatives of arguments in one integral. */
  normalTerms: 30_000,
  /** Terms of one form, where one that is in several subdomains counts in each. */
  termsInKernels: 100_000,
  /** Points of one quadrature rule. */
  quadraturePoints: 30_000,
  /** Multiplications spent on the reference tensors of one integral. */
  referenceTensorWork: 1.5e9,
  /** Entries of one geometry tensor, which lives on the stack. */
  geometryTensorEntries: 100_000,
  /** Monomials of one coefficient that the tensor representation expands. */
  monomials: 2_000,
  /** Physical dofs of one element whose matrix must be inverted as one block, on each cell. */
  coupledDofs: 12,
} as const;
