/** As much of C++ as it takes to print classes in one header, or in a header and an implementation file. */
import type { Line } from '../c-syntax/line';
import type { KernelMark } from '../generatedFile';

export interface Method {
  readonly comment?: readonly string[];
  /** Empty for a constructor. */
  readonly returns: string;
  readonly name: string;
  /** Each is a type and a name. */
  readonly parameters: readonly string[];
  readonly isConst?: boolean;
  readonly overrides?: boolean;
  /** What follows the colon of a constructor. */
  readonly initialisers?: readonly Line[];
  /** Static tables, which stand before the body. */
  readonly tables?: readonly Line[];
  readonly body: readonly Line[];
  readonly kernel?: Omit<KernelMark, 'firstStep'>;
}

export interface ClassDeclaration {
  readonly kind: 'class';
  readonly comment: string;
  readonly name: string;
  readonly base: string;
  readonly methods: readonly Method[];
  /** Data members, with their access. */
  readonly members?: readonly Line[];
}

/** An inline function, or a struct, that only the bodies of methods use. */
export interface HelperFunction {
  readonly kind: 'function';
  readonly name: string;
  readonly lines: readonly Line[];
}

export type Declaration =
  | ClassDeclaration
  | HelperFunction
  | { readonly kind: 'alias'; readonly name: string; readonly target: string }
  /** Plain types, which the header must show. */
  | { readonly kind: 'types'; readonly lines: readonly Line[] }
  | {
      readonly kind: 'namespace';
      readonly comment: string;
      readonly name: string;
      readonly declarations: readonly Declaration[];
    };

/** The override of a const virtual function, from a head such as `int f(int i, int j)`. */
export function override(head: string, body: readonly Line[]): Method {
  const [, returns, name, parameters] = /^(.*) (\w+)\((.*)\)$/.exec(head) as RegExpExecArray;
  return {
    returns,
    name,
    parameters: parameters ? parameters.split(', ') : [],
    isConst: true,
    overrides: true,
    body,
  };
}

export function returning(value: string | number): Line[] {
  return [{ text: `return ${value};` }];
}

/** A body that returns `values[i]`, or `otherwise` past their end. */
export function returningOneOf(values: readonly (string | number)[], otherwise: string | number): Line[] {
  const choices = [...new Set(values)];
  if (choices.every((value) => value === otherwise)) return returning(otherwise);
  // `?:` cannot choose between pointers to two classes.
  if (choices.length === 1 && !String(otherwise).startsWith('new '))
    return returning(
      `i ${values.length === 1 ? '== 0' : `< ${values.length}`} ? ${choices[0]} : ${otherwise}`,
    );
  const cases = values.map((value, i) => `case ${i}:${value === values[i + 1] ? '' : ` return ${value};`}`);
  return ['switch (i)', '{', ...cases, `default: return ${otherwise};`, '}'].map((text) => ({ text }));
}
