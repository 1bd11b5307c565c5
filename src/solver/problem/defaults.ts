import { sameElement } from '../../elements/createElement';
import { facetDofs } from '../../elements/dofMap';
import type { FormCoefficient } from '../../forms/loweredForm';
import { RESOLUTIONS } from '../limits';
import type { Mesh } from '../mesh/mesh';
import { cellCountOf } from '../mesh/shapes';
import { type DirichletData, type MeshData, WHOLE_BOUNDARY } from '../problemData';
import { fieldsOf } from '../spaces/parts';
import { couplesToItself } from './couplings';
import { type Equation, isGalerkin, uses } from './equation';

// What stands in for data that the user has not given. Links rely on these rules, and docs/solving.md states them.

const DEFAULT_SHAPES = [
  { shape: 'interval', finest: 16 },
  { shape: 'square', finest: 16 },
  { shape: 'cube', finest: 6 },
] as const;
/** So many entries of element tensors are solved for while the user types. */
const QUICK_ENTRIES = 400_000;

export function defaultMesh({ dimension, forms }: Equation): MeshData {
  const { shape, finest } = DEFAULT_SHAPES[dimension - 1];
  const entries = forms[0].arguments.reduce((product, { element }) => product * element.dimension, 1);
  const isQuick = (n: number): boolean => n <= finest && cellCountOf(shape, n) * entries <= QUICK_ENTRIES;
  return { shape, resolution: RESOLUTIONS.findLast(isQuick) ?? 1 };
}

/** For a coefficient into which no solution is fed. */
export function defaultValue({ a, L, unknown, dimension }: Equation, coefficient: FormCoefficient): string {
  const { element, role } = coefficient;
  const onlyInFunctionals = !uses(a, coefficient) && !uses(L, coefficient);
  if (onlyInFunctionals && role === 'function' && unknown && sameElement(element, unknown)) return 'u';
  if (dimension === 1 || element.valueSize !== dimension) return '1';
  if (role === 'constant') return dimension === 2 ? '(0, -1)' : '(0, 0, -1)';
  // A swirl, since a constant force is a gradient and would stir no fluid.
  return dimension === 2 ? '(0.5 - y, x - 0.5)' : '(0.5 - y, x - 0.5, 0)';
}

/**
 * Zero for each field in which `a` is of second order and has no boundary terms of its own; where a vector field
 * is among them, for those alone, since a pressure takes none. If `L` has boundary terms, only one side is held.
 */
export function defaultConditions(equation: Equation, mesh: Mesh): DirichletData[] {
  const { a, L, unknown } = equation;
  if (!a || !L || !unknown || !isGalerkin(equation)) return [];
  const fields = fieldsOf(unknown).filter(
    (field) =>
      facetDofs(field.element, 0).length > 0 &&
      couplesToItself(a, field, 'cell', 1) &&
      !couplesToItself(a, field, 'exterior facet'),
  );
  const vectors = fields.filter(({ element }) => element.valueSize > 1);
  const loaded = new Set(
    L.terms.filter(({ kind }) => kind === 'exterior facet').map(({ subdomain }) => subdomain),
  );
  const held = mesh.groups.find(({ kind, tag }) => kind === 'exterior facet' && !loaded.has(tag));
  const sides = [loaded.size > 0 && held ? held.name : WHOLE_BOUNDARY];
  return (vectors.length > 0 ? vectors : fields).map(({ path }) => ({ sides, part: [...path], value: '0' }));
}
