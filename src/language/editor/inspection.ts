import { BoundedCache } from '../../common/boundedCache';
import { CompileError, type Dialect } from '../../diagnostics/diagnostic';
import { SourceRun } from '../dialects/sourceRun';
import { LIMITS } from '../limits';
import { attributesOfValue } from '../python/access';
import type { Attributes, Context, Value } from '../python/protocol';
import { parseProgram } from '../syntax/parseProgram';

/** How often a line that does not parse is cut off, with all below it, before giving up. */
const ATTEMPTS = 8;

const inspections = new BoundedCache<Inspection>(2);

export function inspect(source: string, dialect: Dialect): Inspection {
  return inspections.get(`${dialect} ${source}`, () => new Inspection(source, dialect));
}

/** A run of as much of a source as works, which remembers the values that it met. It never fails. */
export class Inspection {
  readonly session: SourceRun;
  /** The first value at each name, by where the name starts. */
  private readonly values = new Map<number, Value>();

  constructor(source: string, dialect: Dialect) {
    this.session = new SourceRun(parsablePart(source), dialect, (value, { start }) => {
      if (!this.values.has(start)) this.values.set(start, value);
    });
    this.attempt(() => this.session.run());
  }

  valueAt(start: number): Value | undefined {
    return this.values.get(start);
  }

  /** What a dotted name holds at the end of the run. */
  resolve(dotted: string): Value | undefined {
    const [first, ...rest] = dotted.normalize('NFKC').split('.');
    return rest.reduce(
      (owner, name) =>
        owner === undefined ? owner : this.attempt(() => this.attributesOf(owner).get(name)?.()),
      this.session.globals.find(first),
    );
  }

  attributesOf(value: Value): Attributes {
    return this.attempt((context) => attributesOfValue(context, value)) ?? new Map();
  }

  /** Computes something with a fresh budget. Where the program would get an error, this gives `undefined`. */
  attempt<T>(compute: (context: Context) => T): T | undefined {
    const { context } = this.session;
    context.stepsLeft = LIMITS.steps;
    try {
      return compute(context);
    } catch (error) {
      context.diagnose(error);
      return undefined;
    }
  }
}

function parsablePart(source: string): string {
  let text = source;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      parseProgram(text, () => {});
      return text;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      text = text.slice(0, Math.max(0, text.lastIndexOf('\n', (error.diagnostic.span?.start ?? 0) - 1)));
    }
  }
  return '';
}
