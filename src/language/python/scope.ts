import type { Value, Variables } from './protocol';

/** The variables of the built-ins, the file, the body of a class, one call of a function, or one comprehension. */
export class Scope implements Variables {
  /** The scopes to which its `global` and `nonlocal` names belong. */
  outerOwners?: ReadonlyMap<string, Scope>;
  /** The first argument of the call, from which `super()` starts. */
  receiver?: Value;
  /** What functions that are defined here see. They do not see the body of a class. */
  closure: Scope = this;

  constructor(
    readonly parent: Scope | undefined,
    readonly variables = new Map<string, Value>(),
    /** Names that hide outer ones even before they have a value. */
    private readonly locals?: ReadonlySet<string>,
  ) {}

  /** The scope of the file, which lies directly inside that of the built-ins. */
  get file(): Scope {
    return this.parent?.parent ? this.parent.file : this;
  }

  /** The scope in which an assignment made here puts a name. */
  homeOf(name: string): Scope {
    return this.outerOwners?.get(name) ?? this;
  }

  /** The scope to which a name belongs, seen from this one. */
  ownerOf(name: string): Scope | undefined {
    const outer = this.outerOwners?.get(name);
    if (outer) return outer.ownerOf(name);
    return this.variables.has(name) || this.locals?.has(name) ? this : this.parent?.ownerOf(name);
  }

  find(name: string): Value | undefined {
    const outer = this.outerOwners?.get(name);
    if (outer) return outer.find(name);
    const value = this.variables.get(name);
    return value !== undefined || this.locals?.has(name) ? value : this.parent?.find(name);
  }

  visibleNames(): string[] {
    return [...this.variables.keys(), ...(this.parent?.visibleNames() ?? [])];
  }
}
