import type { Kernel } from '../../compiler/kernel/kernel';

export const DOUBLE_BYTES = 8;
export const INTEGER_BYTES = 4;
export const VECTOR_BYTES = 16;

/** The doubles of one input or output: item i starts at `address + i·size·8`. */
export interface Region {
  readonly address: number;
  readonly size: number;
}

/** Where the host and a module find each other's data, in bytes. */
export interface MemoryLayout {
  readonly tables: ReadonlyMap<string, number>;
  readonly vertices: Region;
  readonly coefficients: readonly Region[];
  readonly tensors: Region;
  /** A byte for each item and cell. */
  readonly facets: number;
  /** 32-bit item numbers, two a pair. The items of a pair have the same facets, and may be one item. */
  readonly pairs: number;
}

/** Hands out memory, aligned for vectors. */
export class Arena {
  private end = 0;

  get bytes(): number {
    return this.end;
  }

  allocate(bytes: number): number {
    const address = this.end;
    this.end += Math.ceil(bytes / VECTOR_BYTES) * VECTOR_BYTES;
    return address;
  }
}

export function vertexSize({ cellCount, nodeCount, dimension }: Kernel): number {
  return cellCount * nodeCount * dimension;
}

export function layOutMemory(kernel: Kernel, capacity: number, arena: Arena): MemoryLayout {
  const region = (size: number): Region => ({
    address: arena.allocate(capacity * size * DOUBLE_BYTES),
    size,
  });
  return {
    tables: new Map(kernel.tables.map(({ name, values }) => [name, arena.allocate(values.byteLength)])),
    vertices: region(vertexSize(kernel)),
    coefficients: kernel.coefficientSizes.map(region),
    tensors: region(kernel.outputSize),
    facets: arena.allocate(capacity * kernel.facets.length),
    pairs: arena.allocate(2 * capacity * INTEGER_BYTES),
  };
}
