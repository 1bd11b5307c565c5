import type { Attributes, Names, PyObject } from './protocol';

export class Module implements PyObject {
  readonly noun = 'a module';
  private readonly members: Attributes;

  constructor(
    readonly name: string,
    readonly names: Names,
    /** A dot reaches these, but `import *` does not. */
    submodules: readonly Module[] = [],
  ) {
    this.members = new Map(
      [...submodules.map((module) => [module.name.slice(name.length + 1), module] as const), ...names].map(
        ([member, value]) => [member, () => value],
      ),
    );
  }

  repr(): string {
    return `<module '${this.name}'>`;
  }

  attributes(): Attributes {
    return this.members;
  }
}
