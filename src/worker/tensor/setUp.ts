import type { Selection, Setup } from './protocol';
import { selectIntegral } from './selectIntegral';

export function setUp(selection: Selection): Setup | undefined {
  const selected = selectIntegral(selection);
  if (!selected) return undefined;
  const { integrals, chosen, form, evaluator } = selected;
  return {
    selection,
    integrals,
    chosen,
    domain: form.domain,
    coefficients: form.coefficients.map(({ name, role, element }) => ({
      name,
      role,
      size: element.valueSize,
    })),
    rules: evaluator.integral.rules.map(({ name, degree, points, weights }) => ({
      name,
      degree,
      points,
      weights,
    })),
  };
}
