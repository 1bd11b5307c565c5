import { type Element, leavesOf } from '../../elements/element';
import type { FormArgument } from '../../forms/loweredForm';
import type { Axis } from './protocol';

/** The dofs of an argument, on one cell or on the `'+'` cell and then the `'-'` cell. */
export function axisOf(argument: FormArgument, cellCount: number): Axis {
  const { name, element } = argument;
  const leaves = leavesOf(element);
  const marks = cellCount === 2 ? ['⁺', '⁻'] : [''];
  return {
    name,
    dofs: marks.flatMap((_, side) =>
      leaves.flatMap((leaf) =>
        leaf.element.functionals.map(({ entity, location }) => ({ side, entity, location })),
      ),
    ),
    blocks: marks.flatMap((mark, side) =>
      blockLabels(argument, mark).map((label, k) => ({
        label,
        start: side * element.dimension + leaves[k].dofOffset,
        size: leaves[k].element.dimension,
      })),
    ),
  };
}

/** A name for each simple element: the user's for that part, if there is one, with the components that it holds. */
function blockLabels({ name, partNames, element }: FormArgument, mark: string): string[] {
  const whole = componentLabels(name + mark, element);
  if (!partNames || element.kind !== 'mixed') return whole;
  const byPart = element.subElements.flatMap((part, k) =>
    componentLabels(`${partNames[k]}${mark}`, part).map((label) => partNames[k] && label),
  );
  return whole.map((label, k) => byPart[k] ?? label);
}

function componentLabels(name: string, element: Element): string[] {
  if (element.kind === 'simple') return [name];
  return leavesOf(element).map(({ element: { valueSize }, valueOffset }) =>
    valueSize > 1 ? `${name}[${valueOffset}:${valueOffset + valueSize}]` : `${name}[${valueOffset}]`,
  );
}
