import type { Span } from '../../diagnostics/diagnostic';

export type BinaryOperator = '+' | '-' | '*' | '/' | '//' | '%' | '**' | '@';
export type BitOperator = '&' | '|' | '<<' | '>>';
export type ChainOperator = BinaryOperator | BitOperator;
export type OrderOperator = '<' | '<=' | '>' | '>=';
export type ComparisonOperator = OrderOperator | '==' | '!=' | 'in' | 'not in' | 'is' | 'is not';

/** Where an operation is written, and where its operands are, so that errors can quote them. */
export interface Site {
  readonly span: Span;
  readonly operands?: readonly Span[];
  /** Only a call has these two. */
  readonly keywords?: ReadonlyMap<string, Span>;
  readonly calleeSpan?: Span;
}

/** One more operator and operand. Its site runs from the start of the chain. */
export interface Link<Operator> extends Site {
  readonly operator: Operator;
  readonly operand: Expression;
}

export interface Field {
  readonly expression: Expression;
  readonly conversion?: string;
  readonly format: readonly Piece[];
}

export type Piece = string | Field;

export interface Clause {
  readonly target: Expression;
  readonly iterable: Expression;
  readonly conditions: readonly Expression[];
}

export interface Argument {
  /** A keyword, or `**` for a dict of them. */
  readonly keyword?: string;
  readonly value: Expression;
}

export interface Parameter {
  readonly name: string;
  readonly kind: 'plain' | 'rest' | 'keyword only' | 'keywords';
  readonly fallback?: Expression;
}

export interface FunctionDefinition {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly body: readonly Statement[];
  /** The names that the body assigns, which hide outer ones from its first line on. */
  readonly locals: ReadonlySet<string>;
  /** The names that it declares to belong to the file or to an enclosing function. */
  readonly outerNames?: ReadonlyMap<string, 'global' | 'nonlocal'>;
}

export type Expression = Site &
  (
    | { readonly kind: 'literal'; readonly value: null | boolean | bigint | number | string }
    | { readonly kind: 'f-string'; readonly pieces: readonly Piece[] }
    | { readonly kind: 'name'; readonly name: string }
    /** A group is an expression in parentheses, and its span includes them. */
    | { readonly kind: 'group' | 'starred' | 'not' | 'invert'; readonly operand: Expression }
    | { readonly kind: 'sign'; readonly operator: '+' | '-'; readonly operand: Expression }
    | { readonly kind: 'list' | 'tuple'; readonly items: readonly Expression[] }
    | { readonly kind: 'set'; readonly items: readonly Expression[] }
    | { readonly kind: 'dict'; readonly entries: readonly (readonly [Expression, Expression])[] }
    /** The element of a dict comprehension is a pair. */
    | {
        readonly kind: 'comprehension';
        readonly result: 'list' | 'set' | 'dict' | 'generator';
        readonly element: Expression;
        readonly clauses: readonly Clause[];
      }
    /** Flat, so that a sum of any length needs no recursion. */
    | { readonly kind: 'chain'; readonly first: Expression; readonly links: readonly Link<ChainOperator>[] }
    | {
        readonly kind: 'comparison';
        readonly first: Expression;
        readonly links: readonly Link<ComparisonOperator>[];
      }
    | { readonly kind: 'and' | 'or'; readonly items: readonly Expression[] }
    | {
        readonly kind: 'conditional';
        readonly condition: Expression;
        readonly ifTrue: Expression;
        readonly ifFalse: Expression;
      }
    | { readonly kind: 'lambda'; readonly definition: FunctionDefinition; readonly value: Expression }
    | { readonly kind: 'call'; readonly callee: Expression; readonly arguments: readonly Argument[] }
    | {
        readonly kind: 'attribute';
        readonly owner: Expression;
        readonly name: string;
        readonly nameSpan: Span;
      }
    | { readonly kind: 'subscript'; readonly owner: Expression; readonly key: Expression }
    /** Start, stop and step. */
    | { readonly kind: 'slice'; readonly bounds: readonly (Expression | undefined)[] }
  );

export interface ImportedName {
  /** Dotted for a module, and `*` for all names. */
  readonly name: string;
  readonly alias?: string;
  readonly span: Span;
}

export interface Branch {
  readonly condition: Expression;
  readonly body: Block;
}

/** An `except` clause. One without classes takes every exception. */
export interface Handler {
  readonly classes?: Expression;
  readonly target?: Expression;
  readonly body: Block;
}

export type Statement = Site &
  (
    | { readonly kind: 'expression'; readonly value: Expression }
    | { readonly kind: 'assign'; readonly targets: readonly Expression[]; readonly value: Expression }
    | {
        readonly kind: 'update';
        readonly target: Expression;
        readonly operator: ChainOperator;
        readonly value: Expression;
      }
    | {
        readonly kind: 'def';
        readonly definition: FunctionDefinition;
        readonly decorators: readonly Expression[];
      }
    | {
        readonly kind: 'class';
        readonly name: string;
        readonly bases: readonly Expression[];
        readonly body: Block;
        readonly decorators: readonly Expression[];
      }
    /** `with a, b:` is one inside the other. */
    | {
        readonly kind: 'with';
        readonly manager: Expression;
        readonly target?: Expression;
        readonly body: Block;
      }
    | {
        readonly kind: 'try';
        readonly body: Block;
        readonly handlers: readonly Handler[];
        readonly otherwise: Block;
        readonly cleanUp: Block;
      }
    | { readonly kind: 'raise'; readonly value?: Expression }
    | { readonly kind: 'del'; readonly target: Expression }
    | { readonly kind: 'return'; readonly value?: Expression }
    | { readonly kind: 'if'; readonly branches: readonly Branch[]; readonly otherwise: Block }
    | ({ readonly kind: 'while'; readonly otherwise: Block } & Branch)
    | {
        readonly kind: 'for';
        readonly target: Expression;
        readonly iterable: Expression;
        readonly body: Block;
        readonly otherwise: Block;
      }
    | { readonly kind: 'break' | 'continue' | 'pass' }
    | { readonly kind: 'assert'; readonly condition: Expression; readonly message?: Expression }
    | { readonly kind: 'print'; readonly items: readonly Expression[]; readonly endsLine: boolean }
    | { readonly kind: 'import'; readonly from?: ImportedName; readonly names: readonly ImportedName[] }
  );

export type Block = readonly Statement[];

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };
export type StatementOf<Kind> = Statement & { readonly kind: Kind };
