import { unknownKeyword, wrongArgumentCount } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { closestWord } from '../../diagnostics/suggest';
import type { Parameter } from '../syntax/tree';
import { Dict } from './dict';
import type { Actuals, Context, Synonyms, Value } from './protocol';
import { tuple } from './sequence';

interface Formal {
  readonly name: string;
  readonly kind: Parameter['kind'];
  /** The default as it is written, if there is one. */
  readonly fallback?: string;
}

const STARS = { plain: '', 'keyword only': '', rest: '*', keywords: '**' };

/** The parameters of a function, and the rules by which a call fills them. */
export class Signature {
  private readonly plainCount: number;
  /** The fewest arguments for which a call without keywords needs no matching. */
  private readonly fewest: number;

  constructor(
    readonly name: string,
    readonly formals: readonly Formal[],
  ) {
    this.plainCount = formals.filter(({ kind }) => kind === 'plain').length;
    this.fewest = 1 + formals.findLastIndex(({ fallback }) => fallback === undefined);
  }

  /** From text such as `sum(items, start=0)` or `max(*items, key=None)`. */
  static parse(text: string): Signature {
    const open = text.indexOf('(');
    let isAfterStar = false;
    const formals = (text.slice(open + 1, -1).match(/[^, ][^,]*/g) ?? []).map((part): Formal => {
      const [starred, fallback] = part.split('=');
      const name = starred.replaceAll('*', '');
      const kind = part.startsWith('**')
        ? 'keywords'
        : part.startsWith('*')
          ? 'rest'
          : isAfterStar
            ? 'keyword only'
            : 'plain';
      isAfterStar ||= kind === 'rest';
      return { name, kind, fallback };
    });
    return new Signature(text.slice(0, open), formals);
  }

  get parameterTexts(): string[] {
    return this.formals.map(
      ({ name, kind, fallback }) => `${STARS[kind]}${name}${fallback ? `=${fallback}` : ''}`,
    );
  }

  get text(): string {
    return `${this.name}(${this.parameterTexts.join(', ')})`;
  }

  /** A value for each parameter, or `undefined` where its default applies. */
  bind(
    context: Context,
    { positional, keywords }: Actuals,
    synonyms?: Synonyms,
  ): readonly (Value | undefined)[] {
    const { formals, plainCount, name } = this;
    if (!keywords && positional.length >= this.fewest && positional.length <= plainCount) return positional;
    context.spend(formals.length * (1 + (keywords?.size ?? 0)));
    if (positional.length > plainCount && formals[plainCount]?.kind !== 'rest') {
      const most = `${this.fewest < plainCount ? 'at most ' : ''}${plainCount} argument${plainCount === 1 ? '' : 's'}`;
      this.refuse(`\`${name}\` takes ${most}, but is given ${positional.length}`);
    }
    const values = formals.map(({ kind }, k): Value | undefined => {
      if (kind === 'rest') return tuple(positional.slice(plainCount));
      return kind === 'keywords' ? new Dict() : kind === 'plain' ? positional[k] : undefined;
    });
    for (const [keyword, value] of keywords ?? [])
      this.bindKeyword(context, values, this.parameterFor(keyword, synonyms), value);
    const missing = formals.find(({ fallback }, k) => values[k] === undefined && fallback === undefined);
    if (missing) this.refuse(`\`${name}\` is not given its argument \`${missing.name}\``);
    return values;
  }

  private parameterFor(keyword: string, synonyms: Synonyms | undefined): string {
    if (!synonyms || this.formals.some(({ name }) => name === keyword)) return keyword;
    return this.formals.find(({ name }) => synonyms.get(name)?.includes(keyword))?.name ?? keyword;
  }

  private bindKeyword(context: Context, values: (Value | undefined)[], keyword: string, value: Value): void {
    const position = this.formals.findIndex(({ name, kind }) => name === keyword && STARS[kind] === '');
    const others = values.at(-1);
    if (position >= 0) {
      if (values[position] !== undefined) this.refuse(`\`${this.name}\` is given \`${keyword}\` twice`);
      values[position] = value;
    } else if (this.formals.at(-1)?.kind === 'keywords' && others instanceof Dict) {
      others.setItem(context, keyword, value);
    } else {
      const closest = closestWord(
        keyword,
        this.formals.map(({ name }) => name),
      );
      fail(unknownKeyword(this.name, keyword, this.text, closest));
    }
  }

  private refuse(cause: string): never {
    return fail(wrongArgumentCount(cause, this.text));
  }
}
