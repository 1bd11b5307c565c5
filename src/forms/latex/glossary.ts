import { type Domain, isManifold } from '../../cells/domain';
import type { CellName } from '../../cells/referenceCell';
import { type Declaration, declarationKey } from '../declarations';
import type { Expr } from '../expr';
import { ExprWriter, type References } from './exprWriter';
import { nameTex } from './nameTex';
import { spaceTex } from './spaceTex';
import type { Symbols } from './symbols';
import { tagged } from './tags';
import { atom, call, type Tex } from './tex';
import { customSpecsOf, tripleTex } from './tripleTex';

const LIMITS = { definitions: 24, spaces: 12, members: 12, triples: 4 };

const PLURALS: Record<CellName, string> = {
  interval: 'intervals',
  triangle: 'triangles',
  quadrilateral: 'quadrilaterals',
  hexahedron: 'hexahedra',
  tetrahedron: 'tetrahedra',
};

/** Keeps every abbreviation, and explains nothing. */
export const NO_GLOSSARY: References = {
  abbreviate: () => true,
  declare: () => undefined,
  explain: () => undefined,
};

/** What stands below the forms: the definitions of the user's own quantities and operators, and the spaces. */
export class Glossary implements References {
  /** By pattern, so that ε(u) and ε(v) have one definition. */
  private readonly entries = new Map<string, { head: string; expr: Expr }>();
  private readonly patternsByHead = new Map<string, string>();
  private readonly declarations = new Map<string, Declaration>();
  private readonly remarks = new Set<string>();

  constructor(
    private readonly symbols: Symbols,
    private readonly countsFromZero: boolean,
  ) {}

  abbreviate({ text: head }: Tex, expr: Expr): boolean {
    const [body, ...parameters] = expr.operands;
    const placeholders = new Map(parameters.map((parameter, k) => [parameter, atom(`#${k}`)]));
    const pattern = `${nameOf(expr)}=${new ExprWriter(this.symbols, NO_GLOSSARY, placeholders).write(body).text}`;
    if ((this.patternsByHead.get(head) ?? pattern) !== pattern) return false;
    this.patternsByHead.set(head, pattern);
    const known = this.entries.get(pattern);
    if (!known || head.length < known.head.length) this.entries.set(pattern, { head, expr });
    return true;
  }

  declare(declaration: Declaration): void {
    this.declarations.set(declarationKey(declaration), declaration);
  }

  explain(symbol: string, meaning: string): void {
    this.remarks.add(`${symbol}\\text{ ${meaning}}`);
  }

  /** Writing one definition may call for others, which join the end of the list. The user's own elements come last. */
  definitions(): string[] {
    const lines: string[] = [];
    for (const { head, expr } of this.entries.values()) {
      if (lines.length === LIMITS.definitions) return [...lines, '\\cdots'];
      lines.push(this.definitionOf(head, expr));
    }
    const specs = [...this.declarations.values()].flatMap(({ element }) => customSpecsOf(element.spec));
    return [...lines, ...[...new Set(specs)].slice(0, LIMITS.triples).flatMap(tripleTex)];
  }

  /** Call it last, when every function has been met. */
  spaces(): string[] {
    const declarations = [...this.declarations.values()].sort((a, b) => rankOf(a) - rankOf(b));
    const members = new Map<string, string[]>();
    for (const declaration of declarations) {
      const space = this.spaceOf(declaration, declarations);
      members.set(space, [...(members.get(space) ?? []), this.symbols.withParts(declaration)]);
    }
    const lines = [...members].map(([space, names]) => `${cut(names, LIMITS.members).join(',\\, ')}${space}`);
    return [...cut(lines, LIMITS.spaces), ...cut([...this.remarks], LIMITS.spaces)];
  }

  /** An operator that is only ever applied to compound expressions is defined on a spare letter. */
  private definitionOf(head: string, expr: Expr): string {
    const [body, ...parameters] = expr.operands;
    const compound = parameters.filter(
      ({ operation }) => !['named', 'number', 'function'].includes(operation.kind),
    );
    const spare = [...'XYZABCwz'].filter((letter) => !this.symbols.isTaken(letter));
    const placeholders = new Map(
      compound.slice(0, spare.length).map((parameter, k) => [parameter, atom(spare[k])]),
    );
    const writer = new ExprWriter(this.symbols, this, placeholders);
    const left = placeholders.size > 0 ? call(nameOf(expr), ...parameters.map(writer.write)).text : head;
    return tagged(`${left} = ${writer.write(body).text}`, body.site.span);
  }

  private spaceOf(declaration: Declaration, all: readonly Declaration[]): string {
    const { spec, valueShape, cell } = declaration.element;
    const role = declaration.kind === 'coefficient' ? declaration.role : 'function';
    if (role === 'constant')
      return ` \\in \\mathbb{R}${valueShape.length ? `^{${valueShape.join(' \\times ')}}` : ''}`;
    if (role !== 'function') return `\\text{ the ${role}}`;
    const isLikeFirst =
      spaceTex(all[0].element.spec, this.countsFromZero).text === spaceTex(spec, this.countsFromZero).text;
    const saysCell = isLikeFirst || cell !== all[0].element.cell;
    return ` \\in ${spaceTex(spec, this.countsFromZero).text}${saysCell ? `\\text{ on ${cellsInWords(declaration.element.domain)}}` : ''}`;
  }
}

function cellsInWords(domain: Domain): string {
  const curved = domain.degree > 1 ? ` of degree ${domain.degree}` : '';
  return PLURALS[domain.cell] + curved + (isManifold(domain) ? ` in ${domain.geometricDimension}D` : '');
}

function nameOf({ operation }: Expr): string {
  return operation.kind === 'named' || operation.kind === 'applied' ? nameTex(operation.name).text : '';
}

/** Arguments first, and each kind in its own order. */
function rankOf(declaration: Declaration): number {
  return declaration.kind === 'argument' ? -1 / (1 + declaration.number) : declaration.serial;
}

function cut(items: readonly string[], limit: number): readonly string[] {
  return items.length > limit ? [...items.slice(0, limit), '\\ldots'] : items;
}
