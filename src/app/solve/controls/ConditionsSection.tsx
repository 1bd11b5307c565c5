import type { ReactNode } from 'react';
import { type DirichletData, LIST_LIMIT, WHOLE_BOUNDARY } from '../../../solver/problemData';
import type { Outline } from '../../../solver/session/outline';
import { Button, Select, Toggle } from '../../ui';
import { ExpressionField, RemoveButton, Section, type SectionProps } from './section';

export function ConditionsSection({ outline, state, invalid, onChange }: SectionProps): ReactNode {
  const { parts, fields } = outline;
  const fits = ({ part }: DirichletData): boolean => parts.some(({ path }) => String(path) === String(part));
  const conditions = state.dirichlet?.filter(fits) ?? outline.dirichlet;
  const firstField = parts[fields.length > 1 ? 1 : 0];
  const add = (): void =>
    onChange({
      dirichlet: [...conditions, { sides: [WHOLE_BOUNDARY], part: [...firstField.path], value: '0' }],
    });
  const action = (
    <Button
      variant="quiet"
      aria-label="Add a condition"
      disabled={conditions.length >= LIST_LIMIT}
      onClick={add}
    >
      Add
    </Button>
  );
  return (
    <Section title="Dirichlet conditions" action={action}>
      {conditions.length === 0 && <small className="muted">None: no dof is fixed.</small>}
      {conditions.map((condition, k) => (
        <Condition
          key={k}
          outline={outline}
          condition={condition}
          invalid={invalid === `condition ${k}`}
          onChange={(change) => onChange({ dirichlet: conditions.with(k, { ...condition, ...change }) })}
          onRemove={() => onChange({ dirichlet: conditions.toSpliced(k, 1) })}
        />
      ))}
      {state.pinned
        .filter((field) => field < fields.length)
        .map((field) => (
          <Toggle
            key={field}
            label={
              <>
                Pin <code>{fields[field].name}</code> to a mean of zero
              </>
            }
            checked
            onChange={() => onChange({ pinned: state.pinned.filter((other) => other !== field) })}
          />
        ))}
    </Section>
  );
}

interface ConditionProps {
  readonly outline: Outline;
  readonly condition: DirichletData;
  readonly invalid: boolean;
  readonly onChange: (change: Partial<DirichletData>) => void;
  readonly onRemove: () => void;
}

function Condition({
  outline: { parts, groups },
  condition,
  invalid,
  onChange,
  onRemove,
}: ConditionProps): ReactNode {
  const { sides, part, value, clamped = false } = condition;
  const chosen = parts.findIndex(({ path }) => String(path) === String(part));
  const ofMesh = groups.filter(({ kind }) => kind === 'exterior facet').map(({ name }) => name);
  // A side that this mesh lacks stays in view, so that it can be switched off.
  const offered = [...new Set([WHOLE_BOUNDARY, ...ofMesh, ...sides])];
  const toggle = (side: string): void => {
    const others = sides.filter(
      (other) => other !== side && other !== WHOLE_BOUNDARY && side !== WHOLE_BOUNDARY,
    );
    onChange({ sides: (sides.includes(side) ? others : [...others, side]).slice(-LIST_LIMIT) });
  };
  return (
    <div className="solve-condition">
      <div className="solve-row">
        {parts.length === 1 ? (
          <code>{parts[0].name}</code>
        ) : (
          <Select
            label="Part of the solution"
            hideLabel
            value={chosen}
            options={parts.map(({ name }, value) => ({ value, label: name }))}
            onChange={(k) => onChange({ part: [...parts[k].path] })}
          />
        )}
        =
        <ExpressionField
          label="Boundary value"
          hideLabel
          value={value}
          invalid={invalid}
          onChange={(text) => onChange({ value: text })}
        />
        <RemoveButton label="Remove the condition" onClick={onRemove} />
      </div>
      <div className="solve-sides" role="group" aria-label="Sides">
        <span className="muted">on</span>
        {offered.map((side) => (
          <Button key={side} aria-pressed={sides.includes(side)} onClick={() => toggle(side)}>
            {side === WHOLE_BOUNDARY ? 'all' : side}
          </Button>
        ))}
      </div>
      {(clamped || parts[chosen]?.hasSlopeDofs) && (
        <Toggle
          label="Clamped: hold the slope too"
          checked={clamped}
          onChange={(isClamped) => onChange({ clamped: isClamped })}
        />
      )}
    </div>
  );
}
