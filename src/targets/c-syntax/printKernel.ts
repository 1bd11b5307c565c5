import type { Kernel, Statement } from '../../compiler/kernel/kernel';
import type { Span } from '../../diagnostics/diagnostic';
import { localBesselFunctions } from './besselFunctions';
import { LINE_WIDTH, type Line } from './line';
import { printTable } from './printTable';
import { type CSyntax, ValuePrinter } from './printValue';

export interface PrintedKernel {
  /** The static tables, which may stand in the function or in a scope around it. */
  readonly tables: readonly Line[];
  /** The statements of a function with the parameters `A`, `w` and the kernel's facets. */
  readonly body: readonly Line[];
  /** Which of `w`, `cell0`, `cell1`, `facet`, `facet0` and `facet1` the body reads. */
  readonly inputsRead: ReadonlySet<string>;
}

/** Prints a kernel as C99 or C++11. It needs `<math.h>` or `<cmath>`, and in C `besselFunctionsForC`. */
export function printKernel(kernel: Pick<Kernel, 'tables' | 'body'>, syntax: CSyntax): PrintedKernel {
  const values = new ValuePrinter(syntax);
  const body = localBesselFunctions(kernel, syntax.language);

  function print(statements: readonly Statement[], margin: string, spans?: readonly Span[]): void {
    const write = (text: string, own = spans): void => {
      for (const part of wrapped(text)) body.push({ text: margin + part, spans: own });
    };
    for (const statement of statements) {
      switch (statement.kind) {
        case 'define':
          write(`const double ${statement.name} = ${values.print(statement.value)};`, statement.spans);
          break;
        case 'array': {
          const zero = statement.shape.reduce((inner) => `{${inner}}`, '0.0');
          const shape = statement.shape.map((count) => `[${count}]`).join('');
          write(`double ${statement.name}${shape}${statement.zeroed ? ` = ${zero}` : ''};`);
          break;
        }
        case 'store':
          write(`${values.print(statement.target)} ${statement.operator} ${values.print(statement.value)};`);
          break;
        case 'loop': {
          const { variable, count, body: inner } = statement;
          const needsBraces = inner.length > 1 || (inner[0].kind !== 'store' && inner[0].kind !== 'loop');
          write(`for (int ${variable} = 0; ${variable} < ${count}; ++${variable})`);
          if (needsBraces) write('{');
          print(inner, `${margin}  `, spans);
          if (needsBraces) write('}');
          break;
        }
        case 'section':
          if (body.length && !body[body.length - 1].text.endsWith('{')) body.push({ text: '' });
          body.push({ text: `${margin}// ${statement.comment}`, spans: statement.spans ?? spans });
          print(statement.body, margin, statement.spans ?? spans);
      }
    }
  }

  print(kernel.body, '');
  const tables = kernel.tables.flatMap((table) => printTable(table, syntax.precision));
  return { tables, body, inputsRead: values.inputsRead };
}

/** Breaks a long statement before a plus or minus that is outside all indices. */
export function wrapped(statement: string): string[] {
  if (statement.length <= LINE_WIDTH) return [statement];
  const [first, ...terms] = statement.split(/ (?=[+-] (?![^[]*\]))/);
  const lines = [first];
  for (const term of terms) {
    if (lines[lines.length - 1].length + term.length < LINE_WIDTH) lines[lines.length - 1] += ` ${term}`;
    else lines.push(`    ${term}`);
  }
  return lines;
}
