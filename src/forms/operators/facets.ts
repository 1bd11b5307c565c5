import { badSide, jumpUndefined } from '../../diagnostics/catalogue/forms';
import { subject } from '../describe';
import { type Expr, makeExpr } from '../expr';
import { unpairedIndices } from '../indices';
import { type Operand, toExpr, toValue } from '../operand';
import type { Shape } from '../shape';
import { failAt, type Site } from '../site';

export function restrict(site: Site, a: Operand, side: string): Expr {
  if (side !== '+' && side !== '-') failAt(site, badSide(side));
  return makeExpr(site, { kind: 'restricted', side: side === '+' ? 0 : 1 }, [toExpr(site, a)]);
}

/** (a⁺ + a⁻)/2. */
export function avg(site: Site, a: Operand, extendsToBoundary = false): Expr {
  return makeExpr(site, { kind: 'avg', extendsToBoundary }, [toValue(site, a)]);
}

/** a⁺ − a⁻; with a normal, a⁺n⁺ + a⁻n⁻ for a scalar and a⁺·n⁺ + a⁻·n⁻ otherwise. */
export function jump(site: Site, a: Operand, n?: Operand, extendsToBoundary = false): Expr {
  const value = toValue(site, a);
  if (n === undefined) return makeExpr(site, { kind: 'jump', extendsToBoundary }, [value]);
  const normal = toValue(site, n);
  const shape =
    jumpShape(value.shape, normal.shape) ?? failAt(site, jumpUndefined(subject(value), subject(normal)));
  const freeIndices = unpairedIndices(site, [...value.freeIndices, ...normal.freeIndices]);
  return makeExpr(site, { kind: 'jump', extendsToBoundary }, [value, normal], { shape, freeIndices });
}

function jumpShape(value: Shape, normal: Shape): Shape | undefined {
  if (value.length === 0) return normal;
  return normal.length <= 1 && value.at(-1) === (normal[0] ?? 1) ? value.slice(0, -1) : undefined;
}
