import type { Element } from '../elements/element';
import { type Declaration, declarationKey } from './declarations';
import { type Expr, unnamed } from './expr';

/** A declared function, or a part of one: `path` holds the position at each level of its mixed element. */
export interface FunctionPart {
  readonly declaration: Declaration;
  readonly path: readonly number[];
  readonly element: Element;
}

export function wholeFunction(declaration: Declaration): FunctionPart {
  return { declaration, path: [], element: declaration.element };
}

export function partsOf({ declaration, path, element }: FunctionPart): FunctionPart[] {
  if (element.kind === 'simple') return [];
  return element.subElements.map((part, position) => ({
    declaration,
    path: [...path, position],
    element: part,
  }));
}

export function functionPartOf(expr: Expr): FunctionPart | undefined {
  const { operation, operands } = unnamed(expr);
  if (operation.kind === 'function') return wholeFunction(operation.declaration);
  if (operation.kind !== 'part') return undefined;
  const whole = functionPartOf(operands[0]);
  return whole && { ...whole, path: [...whole.path, operation.position], element: operation.element };
}

export function partKey({ declaration, path }: FunctionPart): string {
  return [declarationKey(declaration), ...path].join('/');
}

/** What the user calls the functions among some nodes, and their parts. */
export class FunctionNames {
  private readonly names = new Map<string, string>();
  private readonly splitKeys = new Set<string>();

  constructor(nodes: Iterable<Expr>) {
    for (const node of nodes) {
      if (node.operation.kind !== 'named') continue;
      const part = functionPartOf(node);
      if (!part || this.names.has(partKey(part))) continue;
      this.names.set(partKey(part), node.operation.name);
      part.path.forEach((_, depth) =>
        this.splitKeys.add(partKey({ ...part, path: part.path.slice(0, depth) })),
      );
    }
  }

  nameOf(part: FunctionPart): string | undefined {
    return this.names.get(partKey(part));
  }

  hasNamedParts(part: FunctionPart): boolean {
    return this.splitKeys.has(partKey(part));
  }

  /** Its name or, failing that, those of its parts: `(v, q)`. */
  labelOf(part: FunctionPart): string | undefined {
    const name = this.nameOf(part);
    if (name !== undefined || !this.hasNamedParts(part)) return name;
    const labels = partsOf(part).map((sub) => this.labelOf(sub) ?? '_');
    return `(${labels.join(', ')})`;
  }
}
