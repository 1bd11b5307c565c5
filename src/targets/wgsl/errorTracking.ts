import { sizeOf } from '../../common/shape';
import { OUTPUT, type Statement, type Value } from '../../compiler/kernel/kernel';
import { statementsIn } from '../loops/walk';
import { isInRange } from './range';

/** Estimates are added by nested calls, which a longer sum would nest too deeply. */
export const LONGEST_NESTED_SUM = 8;

interface Assignment {
  readonly name: string;
  readonly value: Value;
  readonly isDefinition: boolean;
}

/**
 * Decides which scalars and arrays of a kernel carry a bound on their error.
 *
 * A function or a division can turn a rounding error into any number, or have no value at all. So all that goes
 * into one is computed as an `Estimate`. A reciprocal or a square root is checked at once. The result of another
 * function may have few digits and do no harm, as ln(J) in 1 + ln(J), so it stays an estimate until it is stored
 * in an array. The sums of products that take most of a kernel's time use plain numbers.
 */
export class ErrorTracking {
  /** The names that go into a function or a divisor. */
  private readonly operands = new Set<string>();
  /** The estimates that come out of a function. */
  private readonly results = new Set<string>();

  constructor(body: readonly Statement[]) {
    const assignments = statementsIn(body).flatMap(assignmentOf);
    this.findOperands(assignments);
    // A loop may read what a later statement wrote, so one pass may not be enough.
    for (let found = -1; found !== this.results.size;) {
      found = this.results.size;
      for (const assignment of assignments)
        if (this.givesResult(assignment)) this.results.add(assignment.name);
    }
  }

  isOperand(name: string): boolean {
    return this.operands.has(name);
  }

  isResult(name: string): boolean {
    return this.results.has(name);
  }

  isEstimate(name: string): boolean {
    return this.isOperand(name) || this.isResult(name);
  }

  typeOf(name: string): 'Estimate' | 'f32' {
    return this.isEstimate(name) ? 'Estimate' : 'f32';
  }

  /** How many numbers of four bytes an array of this shape takes. */
  wordsOf(name: string, shape: readonly number[]): number {
    return sizeOf(shape) * (this.isEstimate(name) ? 2 : 1);
  }

  /** Whether the value is computed from a result, and its check is put off. A long sum checks its terms. */
  carriesResult(value: Value): boolean {
    if (isSum(value) && termsOf(value).length > LONGEST_NESTED_SUM) return false;
    return this.isResultItself(value) || uncheckedOperandsOf(value).some((part) => this.carriesResult(part));
  }

  private findOperands(assignments: readonly Assignment[]): void {
    const valuesOf = new Map<string, Value[]>(assignments.map(({ name }) => [name, []]));
    for (const { name, value } of assignments) valuesOf.get(name)?.push(value);
    valuesOf.delete(OUTPUT);
    const note = (value: Value): void => {
      const name = nameOf(value);
      if (name !== undefined && valuesOf.has(name)) this.operands.add(name);
      operandsOf(value).forEach(note);
    };
    const search = (value: Value): void => {
      if (isFunction(value)) note(value);
      else operandsOf(value).forEach(search);
      if (value.kind === 'binary' && value.operator === '/') note(value.right);
    };
    for (const { value } of assignments) search(value);
    for (const name of this.operands) valuesOf.get(name)?.forEach(note);
  }

  private givesResult({ name, value, isDefinition }: Assignment): boolean {
    const holdsResult = (part: Value): boolean =>
      this.isResultItself(part) || uncheckedOperandsOf(part).some(holdsResult);
    return this.isOperand(name) ? holdsResult(value) : isDefinition && this.carriesResult(value);
  }

  /** A number out of range counts too, since its estimate is far from it. */
  private isResultItself(value: Value): boolean {
    if (value.kind === 'number') return !isInRange(value.value);
    return value.kind === 'call'
      ? isFunction(value) && value.name !== 'sqrt'
      : this.isResult(nameOf(value) ?? '');
  }
}

export function isSum(value: Value): value is Value & { kind: 'binary'; operator: '+' | '-' } {
  return value.kind === 'binary' && (value.operator === '+' || value.operator === '-');
}

/** The terms of a + b - c, from the left. One that is subtracted is a negation. */
export function termsOf(sum: Value): Value[] {
  const terms: Value[] = [];
  for (; isSum(sum); sum = sum.left)
    terms.push(sum.operator === '-' ? { kind: 'negate', operand: sum.right } : sum.right);
  return [sum, ...terms.reverse()];
}

/** `abs` does not count: it is defined everywhere, and magnifies no error. */
function isFunction(value: Value): boolean {
  return value.kind === 'call' && value.name !== 'abs';
}

export function nameOf(value: Value): string | undefined {
  return value.kind === 'variable' ? value.name : value.kind === 'entry' ? value.array : undefined;
}

function operandsOf(value: Value): readonly Value[] {
  if (value.kind === 'binary') return isSum(value) ? termsOf(value) : [value.left, value.right];
  return value.kind === 'negate' ? [value.operand] : value.kind === 'call' ? value.operands : [];
}

function uncheckedOperandsOf(value: Value): readonly Value[] {
  if (value.kind === 'binary' && value.operator === '/') return [value.left];
  return value.kind === 'call' && value.name === 'sqrt' ? [] : operandsOf(value);
}

function assignmentOf(statement: Statement): Assignment[] {
  if (statement.kind === 'define') return [{ ...statement, isDefinition: true }];
  if (statement.kind !== 'store') return [];
  return [{ name: statement.target.array, value: statement.value, isDefinition: false }];
}
