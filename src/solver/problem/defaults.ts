import { sameElement } from '../../elements/createElement';
import { facetDofs } from '../../elements/dofMap';
import { leavesOf } from '../../elements/element';
import type { FormCoefficient, LoweredForm } from '../../forms/loweredForm';
import { RESOLUTIONS } from '../limits';
import { type Mesh, type MeshGroup, membersOfKind } from '../mesh/mesh';
import { cellCountOf, firstShapeFor } from '../mesh/shapes';
import { type DirichletData, type MeshData, WHOLE_BOUNDARY } from '../problemData';
import { fieldsOf, isReal, type Part } from '../spaces/parts';
import { hasTrace } from '../spaces/traces';
import { holdsSlope } from './clamping';
import { couplesToItself, highestDerivative, multiplies } from './couplings';
import { type Equation, isGalerkin, uses } from './equation';

// What stands in for data that the user has not given. Links rely on these rules, and docs/solving.md states them.

/** So many entries of element tensors are solved for while the user types. */
const QUICK_ENTRIES = 400_000;

export function defaultMesh({ domain, forms }: Equation): MeshData {
  const { shape, resolution: finest } = firstShapeFor(domain);
  const entries = forms[0].arguments.reduce((product, { element }) => product * element.dimension, 1);
  const isQuick = (n: number): boolean =>
    n <= finest && cellCountOf(shape, n, domain.cell) * entries <= QUICK_ENTRIES;
  return { shape, resolution: RESOLUTIONS.findLast(isQuick) ?? 1 };
}

/** For a coefficient into which no solution is fed. */
export function defaultValue({ a, L, unknown, domain }: Equation, coefficient: FormCoefficient): string {
  const { element, role } = coefficient;
  const dimension = domain.geometricDimension;
  const onlyInFunctionals = !uses(a, coefficient) && !uses(L, coefficient);
  if (onlyInFunctionals && role === 'function' && unknown && sameElement(element, unknown)) return 'u';
  if (dimension === 1 || element.valueSize !== dimension) return '1';
  if (role === 'constant' || isReal(element)) return dimension === 2 ? '(0, -1)' : '(0, 0, -1)';
  // A swirl, since a constant force is a gradient and would stir no fluid.
  return dimension === 2 ? '(0.5 - y, x - 0.5)' : '(0.5 - y, x - 0.5, 0)';
}

/**
 * Zero for each field in which `a` is of second order and has no boundary terms of its own; where a vector field
 * is among them, for those alone, since a pressure takes none. If `L` has boundary terms, only one side is held.
 * A field is clamped if `a` is of fourth order in it and its dofs hold its slope.
 */
export function defaultConditions(equation: Equation, mesh: Mesh): DirichletData[] {
  const { a, L, unknown } = equation;
  if (!a || !L || !unknown || !isGalerkin(equation)) return [];
  const all = fieldsOf(unknown);
  const partnersOf = (field: Part): Part[] =>
    all.filter((other) => other !== field && multiplies(a, other, field));
  // A multiplier in a Real element takes the place of a condition.
  const isConstrained = (field: Part): boolean => partnersOf(field).some(({ element }) => isReal(element));
  const isSecondOrder = (field: Part): boolean =>
    couplesToItself(a, field, 'cell', 1) && !couplesToItself(a, field, 'exterior facet');
  const isDeflection = (field: Part): boolean =>
    highestDerivative(a, field, 'cell') > 0 && !isMoment(field) && partnersOf(field).some(isMoment);
  const isFreeTrace = (field: Part): boolean =>
    hasTrace(field.element) &&
    highestDerivative(L, field, 'exterior facet') < 0 &&
    partnersOf(field).length > 0 &&
    !all.some(({ element }) => isReal(element));
  const fields = all.filter(
    (field) =>
      facetDofs(field.element, 0).length > 0 &&
      (isSecondOrder(field) || isDeflection(field) || isFreeTrace(field)) &&
      !isConstrained(field),
  );
  const vectors = fields.filter(({ element }) => element.valueSize > 1);
  const side = sideToHold(L, mesh);
  if (side === undefined) return [];
  return (vectors.length > 0 ? vectors : fields).map((field) => ({
    sides: [side],
    part: [...field.path],
    value: '0',
    ...(couplesToItself(a, field, 'cell', 2) && holdsSlope(field.element) && { clamped: true }),
  }));
}

/** Whether a field is mapped as the bending moment of Hellan, Herrmann and Johnson's plate is. */
function isMoment({ element }: Part): boolean {
  return leavesOf(element)[0].element.mapping === 'double contravariant Piola';
}

/** Nothing on a mesh without a boundary, or if every side that `L` does not name would hold all of one that it loads. */
function sideToHold(L: LoweredForm, mesh: Mesh): string | undefined {
  if (membersOfKind(mesh, 'exterior facet').length === 0) return undefined;
  const numbers = L.terms.filter(({ kind }) => kind === 'exterior facet').map(({ subdomain }) => subdomain);
  const sides = mesh.groups.filter(({ kind }) => kind === 'exterior facet');
  const [loaded, others] = [true, false].map((wanted) =>
    sides.filter(({ tag }) => numbers.includes(tag) === wanted),
  );
  if (numbers.length === 0 || others.length === 0) return WHOLE_BOUNDARY;
  const hidesLoad = ({ members }: MeshGroup): boolean => {
    const held = new Set(members);
    return loaded.some((side) => side.members.every((facet) => held.has(facet)));
  };
  return others.find((side) => !hidesLoad(side))?.name;
}
