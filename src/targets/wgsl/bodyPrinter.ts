import { entry, forEachIn, literal, store } from '../../compiler/kernel/build';
import { type Loop, OUTPUT, type Statement } from '../../compiler/kernel/kernel';
import { wrapped } from '../c-syntax/printKernel';
import { sizeOf } from '../loops/walk';
import { Barriers } from './barriers';
import { arrayType, commentOf, wgslName } from './syntax';
import { nestOf, type Schedule } from './schedule';
import type { ValuePrinter } from './valuePrinter';

type ArrayDeclaration = Extract<Statement, { kind: 'array' }>;

/**
 * Prints the statements of a kernel for the invocations that share an item. All of them compute its scalars,
 * they divide its independent loops among them, and the first does whatever else there is.
 */
export class BodyPrinter {
  readonly lines: string[] = [];
  private margin = '  ';
  private inFirstLane = false;
  private readonly barriers = new Barriers();

  constructor(
    private readonly schedule: Schedule,
    private readonly values: ValuePrinter,
    body: readonly Statement[],
  ) {
    values.places.set(OUTPUT, `${OUTPUT}[item]`);
    this.barriers.memoryOf.set(OUTPUT, 'storage');
    body.forEach((statement) => this.together(statement));
    this.leaveFirstLane();
  }

  /** A statement outside every loop. */
  private together(statement: Statement): void {
    if (statement.kind === 'section') {
      this.leaveFirstLane();
      this.comment(statement.comment);
      return statement.body.forEach((inner) => this.together(inner));
    }
    if (statement.kind === 'array') return this.declareShared(statement);
    if (this.schedule.lanes === 1) return this.alone(statement);

    const isNest = statement.kind === 'loop' && statement.independent;
    const runner = isNest || statement.kind === 'define' ? 'all' : 'first';
    const barriers = this.barriers.before(statement, runner);
    if (runner === 'all' || barriers.length > 0) this.leaveFirstLane();
    barriers.forEach((barrier) => this.write(barrier));
    if (runner === 'first') this.enterFirstLane();
    return isNest ? this.spread(statement) : this.alone(statement);
  }

  private declareShared(declaration: ArrayDeclaration): void {
    const { name, shape, zeroed } = declaration;
    const home = this.schedule.arrays.find((array) => array.name === name)?.home;
    if (home === 'function') return this.alone(declaration);
    const slot = this.schedule.itemsPerWorkgroup > 1 ? '[slot]' : '';
    this.values.places.set(
      name,
      home === 'scratch' ? `scratch[item].${wgslName(name)}` : wgslName(name) + slot,
    );
    this.barriers.memoryOf.set(name, home === 'scratch' ? 'storage' : 'workgroup');
    // WGSL zeroes every variable, but not a buffer.
    if (!zeroed || home !== 'scratch') return;
    const axes = shape.map((_, axis) => `${name}_axis${axis}`);
    const zeroing = forEachIn(axes, shape, (indices) => [store(entry(name, ...indices), '=', literal(0))]);
    zeroing.forEach((statement) => this.together(statement));
  }

  /** Neighbouring invocations take neighbouring values of the innermost variable, so their accesses coalesce. */
  private spread(loop: Loop): void {
    const { loops, tasks, body } = nestOf(loop);
    const task = loops.length === 1 ? wgslName(loop.variable) : 'task';
    this.open(`for (var ${task} = lane; ${task} < ${tasks}; ${task} += ${this.schedule.lanes})`);
    loops.forEach(({ variable, count }, level) => {
      const stride = sizeOf(loops.slice(level + 1).map((inner) => inner.count));
      const value = `task${stride > 1 ? ` / ${stride}` : ''}${level > 0 ? ` % ${count}` : ''}`;
      if (loops.length > 1) this.write(`let ${wgslName(variable)} = ${value};`);
    });
    body.forEach((statement) => this.alone(statement));
    this.close();
  }

  /** A statement that one invocation runs whole. */
  private alone(statement: Statement): void {
    switch (statement.kind) {
      case 'define':
        return this.write(`let ${wgslName(statement.name)} = ${this.values.print(statement.value)};`);
      case 'array':
        return this.write(
          `var ${wgslName(statement.name)} = ${statement.shape.length > 0 ? `${arrayType(statement.shape)}()` : '0.0'};`,
        );
      case 'store':
        return this.write(
          `${this.values.print(statement.target)} ${statement.operator} ${this.values.print(statement.value)};`,
        );
      case 'section':
        this.comment(statement.comment);
        return statement.body.forEach((inner) => this.alone(inner));
      case 'loop': {
        const variable = wgslName(statement.variable);
        this.open(`for (var ${variable} = 0; ${variable} < ${statement.count}; ${variable}++)`);
        statement.body.forEach((inner) => this.alone(inner));
        return this.close();
      }
    }
  }

  private enterFirstLane(): void {
    if (!this.inFirstLane) this.open('if (lane == 0)');
    this.inFirstLane = true;
  }

  private leaveFirstLane(): void {
    if (this.inFirstLane) this.close();
    this.inFirstLane = false;
  }

  private comment(text: string): void {
    if (!this.lines.at(-1)?.endsWith('{')) this.lines.push('');
    this.lines.push(this.margin + commentOf(text));
  }

  private open(head: string): void {
    this.lines.push(`${this.margin}${head} {`);
    this.margin += '  ';
  }

  private close(): void {
    this.margin = this.margin.slice(2);
    this.write('}');
  }

  private write(statement: string): void {
    for (const line of wrapped(statement)) this.lines.push(this.margin + line);
  }
}
