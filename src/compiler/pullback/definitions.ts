import type { Declarations } from '../kernel/declarations';
import type { Statement, Value } from '../kernel/kernel';
import type { Workspace } from '../layout/workspace';
import type { Graph, Node, Notation } from './normalForm';

/** Statements that fill an array before the loops over points. */
export interface Preparation {
  /** It runs after the constants with lower ids, which are all that it can need, and before those that read it. */
  readonly position: number;
  write(workspace: Workspace): Statement[];
}

/** The inputs of a kernel, and the quantities and arrays that it computes from them under names of their own. */
export class Definitions {
  readonly preparations: Preparation[] = [];

  constructor(
    readonly graph: Graph,
    readonly declarations: Declarations,
  ) {}

  input(value: Value): Node {
    if (value.kind === 'number') return this.graph.number(value.value);
    return this.graph.terminal(JSON.stringify(value), { kind: 'input', value }, false);
  }

  /** Gives an expression a name. One that has a name already takes the new one instead. */
  named(name: string, notation: Notation, definition: Node, isGeometry: boolean): Node {
    if (definition.kind === 'number') return definition;
    const unnamed = definition.kind === 'terminal' ? (definition.operands[0] ?? definition) : definition;
    return this.graph.abbreviation(
      `${name} = ${unnamed.id}`,
      { kind: 'named', name, notation, isGeometry },
      unnamed,
    );
  }

  prepare(write: Preparation['write']): void {
    this.preparations.push({ position: this.graph.nodeCount, write });
  }
}
