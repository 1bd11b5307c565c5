import type { Value, Variables } from './protocol';

/** The variables of the built-ins, the file, one call of a function, or one comprehension. */
export class Scope implements Variables {
  constructor(
    readonly parent: Scope | undefined,
    readonly variables = new Map<string, Value>(),
    /** Names that hide outer ones even before they have a value. */
    private readonly locals?: ReadonlySet<string>,
  ) {}

  /** The scope to which a name belongs, seen from this one. */
  ownerOf(name: string): Scope | undefined {
    return this.variables.has(name) || this.locals?.has(name) ? this : this.parent?.ownerOf(name);
  }

  find(name: string): Value | undefined {
    const value = this.variables.get(name);
    return value !== undefined || this.locals?.has(name) ? value : this.parent?.find(name);
  }

  visibleNames(): string[] {
    return [...this.variables.keys(), ...(this.parent?.visibleNames() ?? [])];
  }
}
