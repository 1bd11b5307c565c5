import { notACoefficient } from '../../diagnostics/catalogue/forms';
import { diffOfAverage } from '../../diagnostics/catalogue/lowering';
import { fail } from '../../diagnostics/diagnostic';
import { type Declaration, declarationKey } from '../declarations';
import { describe } from '../describe';
import { type Expr, type Transform, unnamed } from '../expr';
import { derivation } from '../scalar/derivative';
import { type Algebra, type Field, type Formula, isDifferentiated, type Pass, type Unknown } from './algebra';
import type { Calculus } from './calculus';
import type { Components } from './tensorRules';

/** What a transform does to each scalar, given the values of its own operands. */
export function transformPass(
  algebra: Algebra,
  calculus: Calculus,
  transform: Transform,
  operands: readonly Components[],
): Pass {
  switch (transform.kind) {
    case 'scale':
      return (value) => algebra.multiply(operands[0][0], value);
    case 'lhs':
      // What is affine in u has its linear part as its derivative in the direction u.
      return algebra.variation((unknown) =>
        isFieldOf(unknown, transform.trial) ? algebra.unknown(unknown) : undefined,
      );
    case 'rhs': {
      const atZero = algebra.substitution((unknown, _, value) =>
        isFieldOf(unknown, transform.trial) ? algebra.zero : value,
      );
      return (value) => algebra.negate(atZero(value));
    }
    case 'replace': {
      const values = new Map(transform.targets.map((target, k) => [declarationKey(target), operands[k]]));
      return algebra.substitution((unknown, _, value) => {
        // A variable stays one, so that a later `diff` finds it.
        if (unknown.kind === 'variable') return algebra.unknown({ ...unknown, value });
        if (unknown.kind !== 'field') return value;
        const replacement = values.get(declarationKey(unknown.declaration));
        return replacement ? calculus.inPlaceOf(unknown, replacement[unknown.component]) : value;
      });
    }
    case 'derivative':
      return gateaux(algebra, calculus, transform.operands[0], operands);
  }
}

/** The derivative with respect to each component of a variable or a coefficient. */
export function diffPasses(algebra: Algebra, target: Expr, size: number): Pass[] {
  const node = unnamed(target);
  const declaration = node.operation.kind === 'function' ? node.operation.declaration : undefined;
  const isTarget = (unknown: Unknown): boolean =>
    unknown.kind === 'variable'
      ? unknown.variable === node
      : isFieldOf(unknown, declaration) && !isDifferentiated(unknown);
  return Array.from({ length: size }, (_, component) =>
    derivation(algebra, (unknown, slope) => {
      if (unknown.kind === 'average')
        return slope === algebra.zero ? slope : fail(diffOfAverage(describe(target)));
      return unknown.component === component && isTarget(unknown) ? algebra.one : undefined;
    }),
  );
}

/** d/dε at ε = 0, where each of the `unknowns` moves by ε times its `direction`. */
function gateaux(
  algebra: Algebra,
  calculus: Calculus,
  target: Expr,
  [unknowns, direction]: readonly Components[],
): Pass {
  const keyOf = (field: Field): string => `${declarationKey(field.declaration)}[${field.component}]`;
  const withoutVariables = algebra.substitution((_unknown, _node, value) => value);
  const steps = new Map<string, Formula>();
  unknowns.map(withoutVariables).forEach((node, k) => {
    if (node.kind !== 'terminal' || node.terminal.kind !== 'field' || !isPlain(node.terminal)) {
      fail(notACoefficient(describe(target), false));
    }
    const key = keyOf(node.terminal);
    steps.set(key, algebra.add(steps.get(key) ?? algebra.zero, direction[k]));
  });
  return algebra.variation((unknown) => {
    if (unknown.kind !== 'field') return undefined;
    const step = steps.get(keyOf(unknown));
    return step && calculus.inPlaceOf(unknown, step);
  });
}

function isPlain(field: Field): boolean {
  return !isDifferentiated(field) && field.side === undefined;
}

function isFieldOf(unknown: Unknown, declaration?: Declaration): unknown is Field {
  if (unknown.kind !== 'field' || !declaration) return false;
  return declarationKey(unknown.declaration) === declarationKey(declaration);
}
