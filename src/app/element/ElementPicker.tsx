import type { ReactNode } from 'react';
import type { Dialect } from '../../diagnostics/diagnostic';
import type { MenuEntry, Variant } from '../../elements/describe/menuEntries';
import { Select } from '../ui';
import { cellsOf, choiceLike, entryNamed, fitChoice, offerOf, onCell, shapesOf } from './menu';
import { elementTitle, writtenDegree } from './naming';
import type { SourceElement } from './sourceElement';
import { type ElementState, type MenuChoice, NAME_LIMIT } from './state';

interface ElementPickerProps {
  readonly elements: readonly SourceElement[];
  /** What is shown: an element of the source, or else a choice from the menu. */
  readonly source: SourceElement | undefined;
  readonly choice: MenuChoice | undefined;
  readonly menu: readonly MenuEntry[];
  readonly dialect: Dialect;
  /** The table of all families is shown instead. */
  readonly showsOverview: boolean;
  readonly onChange: (element: ElementState['element']) => void;
  readonly onOverview: () => void;
}

/** The options besides the elements of the source, which go by their positions. */
const [FROM_MENU, NONE, OVERVIEW] = [-1, -2, -3];

const VARIANTS: Record<Variant, string> = {
  gll_warped: 'Lobatto points',
  broken: 'broken',
  interior: 'interior dofs only',
  facet: 'facet dofs only',
  edge: 'edge dofs only',
  vertex: 'vertex dofs only',
};

/** Chooses among the elements of the source, or any family, cell and degree. */
export function ElementPicker(props: ElementPickerProps): ReactNode {
  const { elements, source, choice, menu, dialect, showsOverview, onChange, onOverview } = props;
  const options = elements.map(({ name, spec }, value) => {
    const title = elementTitle(spec, { menu, dialect });
    return { value, label: choice || title === name ? name : `${name}: ${title}` };
  });
  return (
    <span className="element-picker">
      <Select
        label="Element"
        hideLabel
        value={showsOverview ? OVERVIEW : source ? elements.indexOf(source) : choice ? FROM_MENU : NONE}
        options={[
          ...(source || choice ? options : [{ value: NONE, label: 'No element yet' }]),
          { value: FROM_MENU, label: choice ? 'Any' : 'Any element…' },
          { value: OVERVIEW, label: 'All families…' },
        ]}
        onChange={(k) =>
          k === OVERVIEW
            ? onOverview()
            : onChange(
                k === FROM_MENU
                  ? (choice ?? choiceLike(source?.spec, menu))
                  : elements[k].name.slice(0, NAME_LIMIT),
              )
        }
      />
      {choice && !showsOverview && <ChoiceFields {...props} choice={choice} />}
    </span>
  );
}

function ChoiceFields(props: ElementPickerProps & { readonly choice: MenuChoice }): ReactNode {
  const { choice, menu, dialect, onChange } = props;
  const edit = (change: Partial<MenuChoice>): void => onChange(fitChoice({ ...choice, ...change }, menu));
  const entry = entryNamed(choice.family, menu);
  const { variants } = offerOf(choice, entry);
  return (
    <>
      <Select
        label="Family"
        hideLabel
        value={choice.family}
        options={menu.map(({ names, title }) => ({ value: names[0], label: title }))}
        onChange={(family) => edit({ family })}
      />
      <Select
        label="Cell"
        hideLabel
        value={choice.cell}
        options={cellsOf(entry, menu)}
        onChange={(cell) => edit(onCell(choice, cell, menu))}
      />
      <Select
        label="Degree"
        hideLabel
        value={choice.degree}
        options={entry.offers
          .filter(({ cell }) => cell === choice.cell)
          .map(({ degree, spec }) => ({
            value: degree,
            label:
              spec.kind === 'quadrature'
                ? `${degree} per axis`
                : `degree ${writtenDegree(entry, degree, dialect)}`,
          }))}
        onChange={(degree) => edit({ degree })}
      />
      <Select
        label="Shape"
        hideLabel
        value={choice.shape}
        options={shapesOf(entry)}
        onChange={(shape) => edit({ shape })}
      />
      {variants.length > 0 && (
        <Select<Variant | 'standard'>
          label="Variant"
          hideLabel
          value={choice.variant ?? 'standard'}
          options={['standard', ...variants.map((value) => ({ value, label: VARIANTS[value] }))]}
          onChange={(variant) => edit({ variant: variant === 'standard' ? undefined : variant })}
        />
      )}
    </>
  );
}
