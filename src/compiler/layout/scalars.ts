import type { Span } from '../../diagnostics/diagnostic';
import { isNumber, nodesUnder } from '../../forms/scalar/scalar';
import { literal, negate, over, plus, times, variable } from '../kernel/build';
import type { Declarations } from '../kernel/declarations';
import type { Statement, Value } from '../kernel/kernel';
import { isCellConstant, type Node } from '../pullback/normalForm';

/** An expression with more operands than this gets a name, so that lines stay short. */
const LONGEST_EXPRESSION = 5;

/** The values of some expressions, and the statements that must come before them. */
interface Written {
  readonly statements: Statement[];
  readonly values: Value[];
}

/** The statement that names a node. */
export interface Definition {
  readonly node: Node;
  readonly statement: Statement;
}

interface Spelling {
  readonly value: Value;
  readonly length: number;
}

/** Turns scalar graphs into statements. What is constant on the cell is computed once, before all loops. */
export class ScalarWriter {
  private readonly hoisted = new Map<Node, { name: string; spans: Set<Span> }>();

  constructor(private readonly declarations: Declarations) {}

  /** A constant of the cell. Its name starts with the prefix, unless it has one already. */
  constant(node: Node, prefix: string, spans: readonly Span[] = []): Value {
    if (isNegation(node)) return negate(this.constant(node.operands[1], prefix, spans));
    const given = givenValue(node);
    if (given) return given;
    const label = this.hoisted.get(node) ?? { name: this.newName(node, prefix), spans: new Set() };
    this.hoisted.set(node, label);
    if (node.kind !== 'terminal') for (const span of spans) label.spans.add(span);
    return variable(label.name);
  }

  /** The definitions of all constants that have been asked for, in the order of their ids. */
  constants(): Definition[] {
    return this.write([...this.hoisted.keys()], givenValue).definitions;
  }

  /** Expressions in the body of a loop, which has a value for every unknown and perhaps for other nodes. */
  inLoop(roots: readonly Node[], valueOf: (node: Node) => Value | undefined): Written {
    const { definitions, values } = this.write(roots, (node) =>
      isCellConstant(node) ? this.constant(node, 'g') : valueOf(node),
    );
    return { statements: definitions.map(({ statement }) => statement), values };
  }

  private newName(node: Node, prefix: string): string {
    const isNamed = node.kind === 'terminal' && node.terminal.kind === 'named';
    return isNamed ? this.declarations.name(node.terminal.name) : this.declarations.numbered(prefix);
  }

  private write(
    roots: readonly Node[],
    outside: (node: Node) => Value | undefined,
  ): { definitions: Definition[]; values: Value[] } {
    const spellings = new Map<Node, Spelling>();
    const spellingOf = (node: Node): Spelling => spellings.get(node) as Spelling;
    const nodes = nodesUnder(roots, (node) => {
      const value = spellings.get(node)?.value ?? outside(node);
      if (value) spellings.set(node, { value, length: 1 });
      return value !== undefined;
    });
    const uses = countUses(roots, nodes);
    const isWhole = new Set([
      ...roots,
      ...nodes.flatMap((node) => (node.kind === 'terminal' ? node.operands : [])),
    ]);
    const definitions: Definition[] = [];
    for (const node of nodes) {
      const operands = node.operands.map(spellingOf);
      const value = operation(
        node,
        operands.map((operand) => operand.value),
      );
      const length = operands.reduce((total, operand) => total + operand.length, 0);
      const label = this.hoisted.get(node);
      const isLong = length > LONGEST_EXPRESSION && !isWhole.has(node);
      if (label || isLong || node.kind === 'terminal' || (uses.get(node) ?? 0) > 1) {
        const name = label?.name ?? this.newName(node, 't');
        const spans = label?.spans.size ? [...label.spans] : undefined;
        definitions.push({ node, statement: { kind: 'define', name, value, spans } });
        spellings.set(node, { value: variable(name), length: 1 });
      } else spellings.set(node, { value, length });
    }
    return { definitions, values: roots.map((root) => spellingOf(root).value) };
  }
}

/** The value of a node that takes no computing. */
function givenValue(node: Node): Value | undefined {
  if (node.kind === 'number') return literal(node.value);
  return node.kind === 'terminal' && node.terminal.kind === 'input' ? node.terminal.value : undefined;
}

/** A change of sign is free, so its uses count for its operand. */
function countUses(roots: readonly Node[], nodes: readonly Node[]): Map<Node, number> {
  const uses = new Map<Node, number>();
  const use = (node: Node): void => {
    const unsigned = isNegation(node) ? node.operands[1] : node;
    uses.set(unsigned, (uses.get(unsigned) ?? 0) + 1);
  };
  roots.forEach(use);
  for (const node of nodes) if (!isNegation(node)) node.operands.forEach(use);
  return uses;
}

function isNegation(node: Node): boolean {
  return node.kind === 'multiply' && isNumber(node.operands[0], -1);
}

function operation(node: Node, operands: Value[]): Value {
  if (node.kind === 'terminal') return operands[0];
  if (node.kind === 'call') return { kind: 'call', name: node.name, operands };
  return (node.kind === 'add' ? plus : node.kind === 'divide' ? over : times)(operands[0], operands[1]);
}
