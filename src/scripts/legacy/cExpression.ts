/** The C of `Expression` and `CompiledSubDomain`. It is parsed into closures over numbers, and no text is ever run. */

import { badCExpression } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { abbreviate } from '../../language/excerpt';
import { C_CONSTANTS, C_FUNCTIONS } from './cLibrary';

/** The components of each variable, in the order of their names. */
export type Variables = readonly (readonly number[])[];

export type CExpression = (variables: Variables) => number;

/** C divides whole numbers without a remainder, so each term knows whether it is one. Truth values are. */
interface Term {
  readonly at: CExpression;
  readonly isWhole: boolean;
}

const [LENGTH_LIMIT, NESTING_LIMIT] = [10_000, 100];
const TOKEN =
  /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\w*)|(?:(?:std|dolfin)::)?([A-Za-z_]\w*)|(&&|\|\||[<>=!]=|\*\*|\+\+|--|\S))/gy;
const WORDS = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
]);

/** From the loosest to the tightest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/', '%']];

const OPERATORS: Record<string, (a: CExpression, b: CExpression) => CExpression> = {
  '||': (a, b) => (v) => Number(a(v) !== 0 || b(v) !== 0),
  '&&': (a, b) => (v) => Number(a(v) !== 0 && b(v) !== 0),
  '==': (a, b) => (v) => Number(a(v) === b(v)),
  '!=': (a, b) => (v) => Number(a(v) !== b(v)),
  '<': (a, b) => (v) => Number(a(v) < b(v)),
  '<=': (a, b) => (v) => Number(a(v) <= b(v)),
  '>': (a, b) => (v) => Number(a(v) > b(v)),
  '>=': (a, b) => (v) => Number(a(v) >= b(v)),
  '+': (a, b) => (v) => a(v) + b(v),
  '-': (a, b) => (v) => a(v) - b(v),
  '*': (a, b) => (v) => a(v) * b(v),
  '/': (a, b) => (v) => a(v) / b(v),
  '%': (a, b) => (v) => a(v) % b(v),
};

export function parseC(text: string, names: readonly string[]): CExpression {
  return new Parser(text, names).whole();
}

class Parser {
  private readonly tokens: string[];
  private next = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly names: readonly string[],
  ) {
    if (text.length > LENGTH_LIMIT) this.refuse(`there are more than ${LENGTH_LIMIT} characters`);
    this.tokens = [...text.replace(/;\s*$/, '').matchAll(TOKEN)].map(
      ([, number, name, sign]) => number ?? sign ?? WORDS.get(name) ?? name,
    );
  }

  whole(): CExpression {
    const { at } = this.choice();
    return this.next < this.tokens.length ? this.unexpected() : at;
  }

  private choice(): Term {
    const condition = this.operation(0);
    if (!this.accept('?')) return condition;
    const yes = this.nested(() => this.choice());
    this.expect(':');
    const no = this.nested(() => this.choice());
    return { at: (v) => (condition.at(v) !== 0 ? yes.at(v) : no.at(v)), isWhole: yes.isWhole && no.isWhole };
  }

  private operation(level: number): Term {
    if (level === LEVELS.length) return this.nested(() => this.signed());
    let left = this.operation(level + 1);
    while (LEVELS[level].includes(this.tokens[this.next])) {
      const sign = this.tokens[this.next++];
      left = this.combined(sign, left, this.operation(level + 1));
    }
    return left;
  }

  private combined(sign: string, left: Term, right: Term): Term {
    const at = OPERATORS[sign](left.at, right.at);
    if (!'+-*/%'.includes(sign)) return { at, isWhole: true };
    if (left.isWhole && right.isWhole) return { at: (v) => this.wholeNumber(at(v)), isWhole: true };
    return sign === '%'
      ? this.refuse('`%` needs whole numbers', 'Write `fmod(a, b)`.')
      : { at, isWhole: false };
  }

  private wholeNumber(value: number): number {
    return Math.abs(value) < 2 ** 31
      ? Math.trunc(value) + 0
      : this.refuse('whole numbers overflow, or are divided by zero', 'Write them with a decimal point.');
  }

  private signed(): Term {
    const sign = ['-', '+', '!'].find((each) => this.accept(each));
    if (!sign) return this.primary();
    const { at, isWhole } = this.nested(() => this.signed());
    if (sign === '!') return { at: (v) => Number(at(v) === 0), isWhole: true };
    return { at: sign === '+' ? at : isWhole ? (v) => 0 - at(v) : (v) => -at(v), isWhole };
  }

  private primary(): Term {
    const token = this.tokens.at(this.next) ?? this.unexpected();
    if (!/^(\.?\d|[\w(])/.test(token)) this.unexpected();
    this.next++;
    if (token === '(') {
      const type = ['double', 'int'].find(
        (each) => each === this.tokens[this.next] && this.tokens[this.next + 1] === ')',
      );
      if (type) this.next += 2;
      const inner = type
        ? this.cast(
            type,
            this.nested(() => this.signed()),
          )
        : this.choice();
      if (!type) this.expect(')');
      return inner;
    }
    if (/^[\d.]/.test(token)) {
      // A leading zero would make a whole number octal.
      const value = /^0\d+$|[^-+.\deE]/.test(token) ? NaN : Number(token);
      return Number.isNaN(value)
        ? this.refuse(`\`${token}\` is not a decimal number`)
        : { at: () => value, isWhole: /^\d+$/.test(token) && value < 2 ** 31 };
    }
    return this.accept('(') ? this.called(token) : this.variable(token);
  }

  private cast(type: string, { at }: Term): Term {
    return type === 'int' ? { at: (v) => this.wholeNumber(at(v)), isWhole: true } : { at, isWhole: false };
  }

  private called(name: string): Term {
    const operands = [this.choice()];
    while (this.accept(',')) operands.push(this.choice());
    this.expect(')');
    if ((name === 'double' || name === 'int') && operands.length === 1) return this.cast(name, operands[0]);
    const { apply, counts, result } =
      C_FUNCTIONS.get(name) ?? this.refuse(`there is no function \`${name}\``);
    if (!counts.includes(operands.length)) this.refuse(`\`${name}\` takes ${counts.join(' or ')} arguments`);
    const [a, b, c] = operands.map(({ at }) => at);
    return {
      at: c ? (v) => apply(a(v), b(v), c(v)) : b ? (v) => apply(a(v), b(v)) : (v) => apply(a(v)),
      isWhole: result === 'whole' || (result === 'as given' && operands.every(({ isWhole }) => isWhole)),
    };
  }

  private variable(name: string): Term {
    const place = this.names.indexOf(name);
    if (place < 0) {
      const value =
        C_CONSTANTS.get(name) ??
        this.refuse(`\`${name}\` is not known`, `Give it as a keyword: \`${name}=1.0\`.`);
      return { at: () => value, isWhole: name === 'true' || name === 'false' };
    }
    if (!this.accept('['))
      return {
        at: (v) =>
          v[place].length === 1 && name !== 'x'
            ? v[place][0]
            : this.refuse(`\`${name}\` is a vector`, `Write \`${name}[0]\`.`),
        isWhole: name === 'on_boundary',
      };
    const index = this.choice();
    this.expect(']');
    if (!index.isWhole) this.refuse('an index is not a whole number');
    return {
      at: (v) => v[place][index.at(v)] ?? this.refuse(`\`${name}\` has no component ${index.at(v)}`),
      isWhole: false,
    };
  }

  private nested(parse: () => Term): Term {
    if (++this.depth > NESTING_LIMIT) this.refuse(`things are nested more than ${NESTING_LIMIT} deep`);
    const term = parse();
    this.depth--;
    return term;
  }

  private accept(token: string): boolean {
    const isNext = this.tokens[this.next] === token;
    if (isNext) this.next++;
    return isNext;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.unexpected();
  }

  private unexpected(): never {
    const token = this.tokens.at(this.next);
    if (token === '^' || token === '**') this.refuse(`\`${token}\` is no power in C`, 'Write `pow(a, b)`.');
    return this.refuse(token === undefined ? 'the end comes too soon' : `\`${token}\` is out of place`);
  }

  private refuse(cause: string, cure?: string): never {
    return fail(badCExpression(abbreviate(this.text), cause, cure));
  }
}
