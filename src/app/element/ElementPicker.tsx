import type { ReactNode } from 'react';
import type { Dialect } from '../../diagnostics/diagnostic';
import type { DegreeRange } from '../../elements/describe/degreeRanges';
import { Select } from '../ui';
import { choiceLike, fitChoice, menuCells, menuDegrees, menuTitle, writtenDegree } from './menu';
import { elementTitle } from './naming';
import type { SourceElement } from './sourceElement';
import { type ElementState, MENU_FAMILIES, type MenuChoice, NAME_LIMIT } from './state';

interface ElementPickerProps {
  readonly elements: readonly SourceElement[];
  /** What is shown: an element of the source, or else a choice from the menu. */
  readonly source: SourceElement | undefined;
  readonly choice: MenuChoice | undefined;
  readonly ranges: readonly DegreeRange[];
  readonly dialect: Dialect;
  readonly onChange: (element: ElementState['element']) => void;
}

/** The options besides the elements of the source, which go by their positions. */
const [FROM_MENU, NONE] = [-1, -2];

const SHAPES = [
  { value: 'single', label: 'single' },
  { value: 'vector', label: 'vector' },
  { value: 'tensor', label: 'tensor' },
] as const;

/** Chooses among the elements of the source, or any family, cell and degree. */
export function ElementPicker({
  elements,
  source,
  choice,
  ranges,
  dialect,
  onChange,
}: ElementPickerProps): ReactNode {
  const options = elements.map(({ name, spec }, value) => ({
    value,
    label: choice ? name : `${name}: ${elementTitle(spec, dialect)}`,
  }));
  const edit = (change: Partial<MenuChoice>): void =>
    choice && onChange(fitChoice({ ...choice, ...change }, ranges));
  return (
    <span className="element-picker">
      <Select
        label="Element"
        hideLabel
        value={source ? elements.indexOf(source) : choice ? FROM_MENU : NONE}
        options={[
          ...(source || choice ? options : [{ value: NONE, label: 'No element yet' }]),
          { value: FROM_MENU, label: choice ? 'Any' : 'Any element…' },
        ]}
        onChange={(k) =>
          onChange(k === FROM_MENU ? choiceLike(source?.spec) : elements[k].name.slice(0, NAME_LIMIT))
        }
      />
      {choice && (
        <>
          <Select
            label="Family"
            hideLabel
            value={choice.family}
            options={MENU_FAMILIES.map((value) => ({ value, label: menuTitle(value) }))}
            onChange={(family) => edit({ family })}
          />
          <Select
            label="Cell"
            hideLabel
            value={choice.cell}
            options={menuCells(choice.family, ranges)}
            onChange={(cell) => edit({ cell })}
          />
          <Select
            label="Degree"
            hideLabel
            value={choice.degree}
            options={menuDegrees(choice.family, choice.cell, ranges).map((value) => ({
              value,
              label:
                choice.family === 'Quadrature'
                  ? `${value} per axis`
                  : `degree ${writtenDegree(choice.family, value, dialect)}`,
            }))}
            onChange={(degree) => edit({ degree })}
          />
          <Select
            label="Shape"
            hideLabel
            value={choice.shape}
            options={SHAPES}
            onChange={(shape) => edit({ shape })}
          />
        </>
      )}
    </span>
  );
}
