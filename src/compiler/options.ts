export const REPRESENTATIONS = ['auto', 'tensor', 'quadrature'] as const;
export type Representation = (typeof REPRESENTATIONS)[number];

/**
 * What will run a kernel. It changes the costs by which loops are laid out, never the result.
 * - `native`: a C compiler vectorises the innermost loops, so rows are padded to whole vectors.
 * - `wasm`: each lane of a vector holds a cell, so only the number of operations counts.
 * - `gpu`: all but tiny tensors are filled by outermost loops that are independent, never by unrolled stores.
 * - `arrays`: each loop nest becomes one operation on whole arrays, so nothing is padded, chunked or unrolled.
 */
export type Machine = 'native' | 'wasm' | 'gpu' | 'arrays';

/** What decides the kernels. */
export interface KernelOptions {
  readonly representation: Representation;
  /** `-O`: compute entries of the tensor from earlier ones. */
  readonly optimize: boolean;
  /** Collapsed Gauss-Jacobi points along each axis, for terms that do not fix their own rule. */
  readonly quadraturePoints?: number;
  /** The degree to integrate exactly, for terms that do not fix their own rule. */
  readonly quadratureOrder?: number;
}

export const DEFAULT_KERNEL_OPTIONS: KernelOptions = { representation: 'auto', optimize: false };
