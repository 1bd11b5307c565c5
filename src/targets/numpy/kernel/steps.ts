/**
 * Turns loops into operations on whole arrays. Each statement of a loop runs for all iterations before the next one
 * starts, so a loop becomes an axis of what is declared in it, and a sum wherever a target does not depend on it.
 */
import { indexOf } from '../../../compiler/kernel/build';
import type { Entry, Loop, Statement, Value } from '../../../compiler/kernel/kernel';
import { entriesWritten, mapLeaves, namesDeclared, statementsIn, valuesIn } from '../../loops/walk';

export type Axis = Pick<Loop, 'variable' | 'count'>;

type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** A statement with the loops around it, the outermost first. */
export type Step =
  | (Of<'define' | 'store'> & { readonly loops: readonly Axis[] })
  | Of<'array'>
  | (Omit<Of<'section'>, 'body'> & { readonly body: readonly Step[] });

export function stepsOf(statements: readonly Statement[]): Step[] {
  const declaredIn = new Map<string, readonly Axis[]>();
  const widened = (entry: Entry): Entry => ({
    ...entry,
    indices: [
      ...(declaredIn.get(entry.array) ?? []).map(({ variable }) => indexOf(variable)),
      ...entry.indices,
    ],
  });
  const rewritten = (value: Value): Value =>
    mapLeaves(value, (leaf) => (leaf.kind === 'entry' ? widened(leaf) : leaf));

  function flatten(body: readonly Statement[], loops: readonly Axis[]): Step[] {
    const steps = body.flatMap((statement): Step[] => {
      switch (statement.kind) {
        case 'section':
          return [{ ...statement, body: flatten(statement.body, loops) }];
        case 'loop':
          if (!statement.independent && !isSum(statement))
            throw new Error(`The loop over ${statement.variable} is neither independent nor a sum.`);
          return flatten(statement.body, [
            ...loops,
            { variable: statement.variable, count: statement.count },
          ]);
        case 'array':
          declaredIn.set(statement.name, loops);
          return [{ ...statement, shape: [...loops.map(({ count }) => count), ...statement.shape] }];
        case 'define':
          return [{ ...statement, value: rewritten(statement.value), loops }];
        case 'store':
          return [
            { ...statement, target: widened(statement.target), value: rewritten(statement.value), loops },
          ];
      }
    });
    return withoutZeroing(steps);
  }

  return flatten(statements, []);
}

/** Whether the iterations only add to the arrays that they share, and never read them. */
function isSum({ body }: Loop): boolean {
  const own = new Set(namesDeclared(body));
  const shared = new Set(entriesWritten(body).flatMap(({ array }) => (own.has(array) ? [] : [array])));
  return (
    statementsIn(body).every(
      (each) => each.kind !== 'store' || each.operator === '+=' || !shared.has(each.target.array),
    ) && valuesIn(body).every((value) => value.kind !== 'entry' || !shared.has(value.array))
  );
}

export function isZero(value: Value): boolean {
  return value.kind === 'number' && value.value === 0;
}

/** Writes `a = 0` and `a += b` as `a = b`. */
function withoutZeroing(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  for (const step of steps) {
    const before = result.at(-1);
    const isZeroed = before?.kind === 'store' && before.operator === '=' && isZero(before.value);
    if (isZeroed && step.kind === 'store' && isSameRange(before, step))
      result[result.length - 1] = { ...step, operator: '=' };
    else result.push(step);
  }
  return result;
}

type Store = Extract<Step, { kind: 'store' }>;

function isSameRange(first: Store, second: Store): boolean {
  return (
    JSON.stringify(first.target) === JSON.stringify(second.target) &&
    first.loops.every(({ variable, count }) =>
      second.loops.some((loop) => loop.variable === variable && loop.count === count),
    )
  );
}
