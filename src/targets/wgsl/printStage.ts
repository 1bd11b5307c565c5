import { sizeOf } from '../../common/shape';
import { entry } from '../../compiler/kernel/build';
import type { Loop, Statement } from '../../compiler/kernel/kernel';
import { wrapped } from '../c-syntax/printKernel';
import { namesDeclared } from '../loops/walk';
import type { ErrorTracking } from './errorTracking';
import { isIndependentLoop, nestOf } from './nest';
import type { Places } from './places';
import type { Stage } from './schedule';
import { arrayType, block, commentOf, wgslName } from './syntax';
import type { ValuePrinter } from './valuePrinter';

export interface Printers {
  readonly places: Places;
  readonly values: ValuePrinter;
  readonly tracking: ErrorTracking;
}

/** The statements of a stage, for the invocation `lane` of the item `item`. */
export function printStage(
  { lanes, body, takes, leaves }: Stage,
  { places, values, tracking }: Printers,
): string[] {
  const kept = (name: string): string => places.print(entry(name));

  function alone(statement: Statement): string[] {
    switch (statement.kind) {
      case 'define':
        return wrapped(
          `let ${wgslName(statement.name)} = ${values.printFor(statement.name, statement.value)};`,
        );
      case 'array': {
        const type = arrayType(statement.shape, tracking.typeOf(statement.name));
        return [`var ${wgslName(statement.name)} = ${type === 'f32' ? '0.0' : `${type}()`};`];
      }
      case 'store': {
        const { target, operator } = statement;
        const [place, value] = [places.print(target), values.printFor(target.array, statement.value)];
        return operator === '+=' && tracking.isEstimate(target.array)
          ? [`${place} = plus(${place}, ${value});`]
          : wrapped(`${place} ${operator} ${value};`);
      }
      case 'section':
        return ['', commentOf(statement.comment), ...statement.body.flatMap(alone)];
      case 'loop': {
        const k = wgslName(statement.variable);
        return block(`for (var ${k} = 0; ${k} < ${statement.count}; ${k}++)`, statement.body.flatMap(alone));
      }
    }
  }

  /** Neighbouring invocations take neighbouring values of the innermost variable, so their accesses coalesce. */
  function spread(loop: Loop): string[] {
    const { loops, tasks, body: inner } = nestOf(loop);
    const task = loops.length === 1 ? wgslName(loop.variable) : 'task';
    const variables = loops.map(({ variable, count }, level) => {
      const stride = sizeOf(loops.slice(level + 1).map((each) => each.count));
      return `let ${wgslName(variable)} = task${stride > 1 ? ` / ${stride}` : ''}${level > 0 ? ` % ${count}` : ''};`;
    });
    return block(`for (var ${task} = lane; ${task} < ${tasks}; ${task} += ${lanes})`, [
      ...(loops.length > 1 ? variables : []),
      ...inner.flatMap(alone),
    ]);
  }

  function outermost(statement: Statement): string[] {
    places.locals = new Set(statement.kind === 'loop' ? namesDeclared([statement]) : []);
    const lines = lanes > 1 && isIndependentLoop(statement) ? spread(statement) : alone(statement);
    places.locals = new Set();
    return lines;
  }

  return [
    ...takes.map((name) => `let ${wgslName(name)} = ${kept(name)};`),
    ...body.flatMap(outermost),
    ...(leaves.length > 0 ? ['', commentOf('For later stages')] : []),
    ...leaves.map((name) => `${kept(name)} = ${wgslName(name)};`),
  ];
}
