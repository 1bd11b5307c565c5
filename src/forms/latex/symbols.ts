import { leavesOf } from '../../elements/element';
import { type Argument, type Declaration, declarationKey } from '../declarations';
import { declarationOf, type Expr, inputsOf, unnamed } from '../expr';
import {
  FunctionNames,
  type FunctionPart,
  functionPartOf,
  partKey,
  partsOf,
  wholeFunction,
} from '../functionNames';
import type { GeometricQuantity } from '../geometry';
import { memoisedPass } from '../traversal';
import { nameTex } from './nameTex';
import { atom, call, LEVEL, superscript, type Tex } from './tex';

export const GEOMETRY_SYMBOLS: Record<GeometricQuantity, Tex> = {
  coordinate: atom('x'),
  'facet normal': atom('n'),
  'cell normal': atom('\\nu '),
  'cell diameter': { text: 'h_{K}', level: LEVEL.subscript },
  Jacobian: atom('J'),
  'inverse of the Jacobian': { text: 'J^{-1}', level: LEVEL.superscript },
  'Jacobian determinant': { text: '\\det J', level: LEVEL.prefix },
  'shortest edge of the facet': { text: 'h_{F,\\min}', level: LEVEL.subscript },
  'longest edge of the facet': { text: 'h_{F,\\max}', level: LEVEL.subscript },
  'shortest edge': { text: 'h_{\\min}', level: LEVEL.subscript },
  'longest edge': { text: 'h_{\\max}', level: LEVEL.subscript },
  'cell volume': atom('\\lvert K\\rvert '),
  circumradius: { text: 'R_{K}', level: LEVEL.subscript },
  'facet area': atom('\\lvert F\\rvert '),
};

/** The symbols of some forms. No two things share one. */
export class Symbols {
  private readonly names: FunctionNames;
  private readonly assigned = new Map<string, Tex>();
  private readonly uses = new Map<string, number>();
  /** The values that each symbol would stand for, if every variable kept its name. */
  private readonly meanings = new Map<string, Set<Expr | string>>();
  private readonly unknownsByDirection = new Map<string, Expr>();
  private readonly serials: readonly number[];

  /** Whether an expression is a number on each cell, so that interpolating it changes nothing. */
  readonly isConstant = memoisedPass<Expr, boolean>(
    (expr) => (constantElementOf(expr) === undefined ? inputsOf(expr) : []),
    (expr, operands) => constantElementOf(expr) ?? operands.every(Boolean),
  );

  constructor(nodes: readonly Expr[]) {
    this.names = new FunctionNames(nodes);
    const serials = new Set<number>();
    for (const node of nodes) {
      const { operation, operands } = node;
      if (operation.kind === 'named') this.noteMeaning(operation.name, node);
      if (operation.kind === 'function' && operation.declaration.kind === 'coefficient') {
        serials.add(operation.declaration.serial);
      }
      if (operation.kind === 'transformed' && operation.transform.kind === 'derivative') {
        const direction = declarationOf(operands[2]);
        if (direction) this.unknownsByDirection.set(declarationKey(direction), operands[1]);
      }
    }
    this.serials = [...serials].sort((a, b) => a - b);
  }

  /** The symbol of a variable, unless it is assigned more than once. */
  ofVariable(name: string): Tex | undefined {
    const symbol = nameTex(name);
    return this.meanings.get(symbol.text)?.size === 1 ? symbol : undefined;
  }

  isTaken(symbol: string): boolean {
    return this.meanings.has(symbol) || this.uses.has(symbol);
  }

  /** A function whose parts alone have names is the tuple of those. */
  ofFunction(part: FunctionPart): Tex {
    const symbol = this.assigned.get(partKey(part)) ?? this.choose(part);
    this.assigned.set(partKey(part), symbol);
    return symbol;
  }

  /** `w = (u, p)`, if both the whole and its parts have names. */
  withParts(declaration: Declaration): string {
    const whole = wholeFunction(declaration);
    const { text } = this.ofFunction(whole);
    const hasBoth = this.names.nameOf(whole) !== undefined && this.names.hasNamedParts(whole);
    return hasBoth ? `${text} = ${this.tupleOf(whole).text}` : text;
  }

  private choose(part: FunctionPart): Tex {
    const name = this.names.nameOf(part);
    if (name !== undefined) return this.distinct(nameTex(name));
    if (this.names.hasNamedParts(part)) return this.tupleOf(part);
    const { declaration, path } = part;
    if (path.length > 0) return superscript(this.ofFunction(wholeFunction(declaration)), `(${path})`);
    if (declaration.kind === 'argument') return this.unused(this.defaultOf(declaration));
    return this.unused(nameTex(`w${this.serials.indexOf(declaration.serial)}`));
  }

  private tupleOf(whole: FunctionPart): Tex {
    const isNamed = (part: FunctionPart): boolean => this.names.labelOf(part) !== undefined;
    return call(
      '',
      ...partsOf(whole).map((part) => (isNamed(part) ? this.ofFunction(part) : atom('\\cdot'))),
    );
  }

  private defaultOf(argument: Argument): Tex {
    const unknown = this.unknownsByDirection.get(declarationKey(argument));
    const part = unknown && argument.number > 0 ? functionPartOf(unknown) : undefined;
    if (part) return { text: `\\delta ${this.ofFunction(part).text}`, level: LEVEL.fraction };
    return nameTex(argument.number === 1 ? 'u' : 'v');
  }

  /** A symbol of our own choice gives way to the user's. */
  private unused(symbol: Tex): Tex {
    if (this.meanings.has(symbol.text) && !this.uses.has(symbol.text)) this.uses.set(symbol.text, 1);
    return this.distinct(symbol);
  }

  private distinct(symbol: Tex): Tex {
    const count = this.uses.get(symbol.text) ?? 0;
    this.uses.set(symbol.text, count + 1);
    return count === 0 ? symbol : superscript(symbol, count < 3 ? '\\prime'.repeat(count) : `[${count}]`);
  }

  private noteMeaning(name: string, node: Expr): void {
    const { text } = nameTex(name);
    const part = functionPartOf(node);
    const value = unnamed(node);
    const meaning = part
      ? partKey(part)
      : value.operation.kind === 'geometry'
        ? value.operation.quantity
        : value;
    this.meanings.set(text, (this.meanings.get(text) ?? new Set()).add(meaning));
  }
}

function constantElementOf(expr: Expr): boolean | undefined {
  const element =
    expr.operation.kind === 'projection' ? expr.operation.element : functionPartOf(expr)?.element;
  return element && leavesOf(element).every((leaf) => leaf.element.degree === 0 && !leaf.element.rule);
}
