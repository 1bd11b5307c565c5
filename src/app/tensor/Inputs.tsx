import { type ReactNode, useState } from 'react';
import type { QuadratureRule } from '../../cells/quadratureRule';
import type { Dof, Setup } from '../../worker/tensor/protocol';
import { Button, Menu, NumberField, Select, TextField } from '../ui';
import { CellDrawing } from './CellDrawing';
import { formatEntry } from './formatEntry';
import { isVertex, moved, type Placement, pointName } from './placement';
import { quadraturePoints } from './quadraturePoints';
import {
  DEFAULT_EXPRESSION,
  MAX_COEFFICIENTS,
  MAX_COORDINATE,
  MAX_TEXT_LENGTH,
  type TensorState,
} from './state';

interface InputsProps {
  readonly setup: Setup;
  readonly placement: Placement;
  readonly state: TensorState;
  readonly onChange: (change: Partial<TensorState>) => void;
  readonly litDofs: readonly Dof[];
  /** The position of the coefficient whose expression is at fault. */
  readonly faulty?: number;
}

const MOST_LISTED = 500;

/** The cell, with its rule, and the coefficients. */
export function Inputs({ setup, placement, state, onChange, litDofs, faulty }: InputsProps): ReactNode {
  const [wantedRule, setWantedRule] = useState(0);
  const shownRule = Math.min(wantedRule, setup.rules.length - 1);
  const rule = setup.rules.at(shownRule);
  const write = (name: string, expression: string): void => {
    const others = state.coefficients.filter((coefficient) => coefficient.name !== name);
    onChange({ coefficients: [...others, { name, expression }].slice(-MAX_COEFFICIENTS) });
  };
  return (
    <div className="tensor-inputs">
      <CellDrawing
        placement={placement}
        rule={rule}
        litDofs={litDofs}
        onMove={(position, to) => onChange(moved(state, placement, position, to))}
      />
      <div className="tensor-cell-menus">
        <Menu label={setup.domain.degree > 1 ? 'Nodes' : 'Vertices'}>
          <NodeTable placement={placement} state={state} onChange={onChange} />
        </Menu>
        {rule && (
          <Menu label={`${rule.points.length} ${rule.points.length === 1 ? 'point' : 'points'}`}>
            <RuleTable rule={rule} placement={placement} />
          </Menu>
        )}
        {setup.rules.length > 1 && (
          <Select
            label="Rule drawn"
            value={shownRule}
            options={setup.rules.map(({ degree }, value) => ({ value, label: `degree ${degree}` }))}
            onChange={setWantedRule}
          />
        )}
      </div>
      <div className="tensor-coefficients" role="group" aria-label="Coefficients">
        {setup.coefficients.map(({ name, role, size }, k) =>
          role === 'mesh size' || role === 'facet normal' ? (
            <p key={name} className="muted">
              {name} is the {role}
            </p>
          ) : (
            <TextField
              key={name}
              code
              label={`${name} =`}
              value={state.coefficients.find((coefficient) => coefficient.name === name)?.expression ?? ''}
              placeholder={Array<string>(size).fill(DEFAULT_EXPRESSION).join(', ')}
              maxLength={MAX_TEXT_LENGTH}
              invalid={k === faulty}
              onChange={(expression) => write(name, expression)}
            />
          ),
        )}
      </div>
    </div>
  );
}

function NodeTable({
  placement,
  state,
  onChange,
}: Pick<InputsProps, 'placement' | 'state' | 'onChange'>): ReactNode {
  return (
    <div className="tensor-sheet">
      {placement.points.map((point, position) => (
        <div key={position} className="tensor-coordinates">
          <b className={isVertex(placement, position) ? 'of-dimension-0' : 'muted'}>
            {pointName(placement, position)}
          </b>
          {point.map((x, axis) => (
            <NumberField
              key={axis}
              hideLabel
              label={`${'xyz'[axis]} of ${isVertex(placement, position) ? 'vertex' : 'node'} ${pointName(placement, position)}`}
              value={x}
              step="any"
              min={-MAX_COORDINATE}
              max={MAX_COORDINATE}
              onChange={(next) => onChange(moved(state, placement, position, point.with(axis, next)))}
            />
          ))}
        </div>
      ))}
      <Button onClick={() => onChange({ vertices: null, neighbour: null })}>
        Back to the reference cell
      </Button>
    </div>
  );
}

function RuleTable({
  rule,
  placement,
}: {
  readonly rule: QuadratureRule;
  readonly placement: Placement;
}): ReactNode {
  const points = quadraturePoints(rule, placement);
  const region = placement.kind.endsWith('facet') ? 'facet' : placement.kind;
  return (
    <div className="tensor-sheet" tabIndex={0}>
      <p>
        Exact to degree {rule.degree} on the reference {region}: {rule.name}.
      </p>
      <table className="data-table">
        <thead>
          <tr>
            <th>Point</th>
            <th>Weight on the reference {region}</th>
          </tr>
        </thead>
        <tbody>
          {points.slice(0, MOST_LISTED).map(({ point, weight }, q) => (
            <tr key={q}>
              <td>({point.map((x) => formatEntry(x, true, 6)).join(', ')})</td>
              <td>{formatEntry(weight, true, 8)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {points.length > MOST_LISTED && <p className="muted">and {points.length - MOST_LISTED} more</p>}
    </div>
  );
}
