import type { Attributes, Names, PyObject } from './protocol';

export class Module implements PyObject {
  readonly noun = 'a module';
  private readonly members: Attributes;

  constructor(
    readonly name: string,
    readonly names: Names,
  ) {
    this.members = new Map([...names].map(([member, value]) => [member, () => value]));
  }

  repr(): string {
    return `<module '${this.name}'>`;
  }

  attributes(): Attributes {
    return this.members;
  }
}
