import {
  type Fingerprint,
  ofNumber,
  ofText,
  productOf,
  quotientOf,
  sumOf,
} from '../../forms/scalar/fingerprint';
import { over, plus, times, variable } from '../kernel/build';
import type { Declarations } from '../kernel/declarations';
import type { Statement, Value } from '../kernel/kernel';
import type { Graph, Node, Notation } from './normalForm';

/**
 * The named numbers that a kernel computes first. To the graph each is an unknown, so the code keeps
 * its name; but it has the fingerprint of its definition, so identities such as K·J = I still hold.
 */
export class CellConstants {
  readonly geometry: Statement[] = [];
  readonly coefficients: Statement[] = [];
  private readonly fingerprints = new Map<string, Fingerprint>();

  constructor(
    readonly graph: Graph,
    readonly declarations: Declarations,
  ) {}

  /** The value may divide only by what is never zero. */
  define(step: 'geometry' | 'coefficients', wanted: string, notation: Notation, value: Value): Node {
    const name = this.declarations.name(wanted);
    const fingerprint = this.fingerprintOf(value);
    this.fingerprints.set(name, fingerprint);
    this[step].push({ kind: 'define', name, value });
    return this.graph.abbreviation(fingerprint, { kind: 'constant', value: variable(name), notation });
  }

  private fingerprintOf(value: Value): Fingerprint {
    const negative = (operand: Value): Fingerprint => productOf(ofNumber(-1), this.fingerprintOf(operand));
    if (value.kind === 'number') return ofNumber(value.value);
    if (value.kind === 'variable') return this.fingerprints.get(value.name) ?? ofText(value.name);
    if (value.kind === 'negate') return negative(value.operand);
    if (value.kind !== 'binary') return ofText(JSON.stringify(value));
    const combine = { '+': sumOf, '-': sumOf, '*': productOf, '/': quotientOf }[value.operator];
    const right = value.operator === '-' ? negative(value.right) : this.fingerprintOf(value.right);
    return combine(this.fingerprintOf(value.left), right);
  }
}

/** A small expression in named constants, written out. */
export function valueOfConstant(node: Node): Value {
  if (node.kind === 'number') return { kind: 'number', value: node.value };
  if (node.kind === 'terminal' && node.terminal.kind === 'constant') return node.terminal.value;
  const [left, right] = node.operands.map(valueOfConstant);
  if (node.kind === 'call')
    return { kind: 'call', name: node.name, operands: node.operands.map(valueOfConstant) };
  return node.kind === 'add'
    ? plus(left, right)
    : node.kind === 'divide'
      ? over(left, right)
      : times(left, right);
}
