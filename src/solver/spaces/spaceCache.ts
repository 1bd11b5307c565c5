import { elementKey } from '../../elements/createElement';
import type { Element } from '../../elements/element';
import type { Mesh } from '../mesh/mesh';
import { functionSpace, type FunctionSpace } from './functionSpace';

/** The function spaces of one mesh, each numbered once. */
export class SpaceCache {
  private readonly spaces = new Map<string, FunctionSpace>();

  constructor(readonly mesh: Mesh) {}

  of(element: Element): FunctionSpace {
    const space = this.spaces.get(elementKey(element)) ?? functionSpace(this.mesh, element);
    this.spaces.set(elementKey(element), space);
    return space;
  }
}
