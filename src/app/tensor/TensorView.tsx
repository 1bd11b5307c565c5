import { type ReactNode, useMemo, useState } from 'react';
import type { Dof, Evaluation } from '../../worker/tensor/protocol';
import { copyText, Menu, MenuItem, NumberField, Segmented, Toggle } from '../ui';
import { EXPORTERS } from './exportTensor';
import { Facts } from './Facts';
import { formatEntry } from './formatEntry';
import { HeatMap } from './HeatMap';
import { type Cursor, cursorAt, dofsAt, type Sheet, sheetOf } from './sheet';
import type { TensorState } from './state';

interface TensorViewProps {
  readonly evaluation: Evaluation;
  readonly state: TensorState;
  readonly onChange: (change: Partial<TensorState>) => void;
  readonly onLight: (dofs: readonly Dof[]) => void;
}

/** A matrix with more columns than this opens as a picture. */
const MOST_COLUMNS_OF_NUMBERS = 16;
const DISPLAYS = [
  { value: 'numbers', label: 'Numbers' },
  { value: 'picture', label: 'Picture' },
] as const;

export function TensorView({ evaluation, state, onChange, onLight }: TensorViewProps): ReactNode {
  const sheet = useMemo(() => sheetOf(evaluation, state.slice ?? []), [evaluation, state.slice]);
  const [pointedAt, setPointedAt] = useState<Cursor>();
  const [copied, setCopied] = useState<{ evaluation: Evaluation; message: string }>();
  const cursor = pointedAt && cursorAt(sheet, pointedAt.row, pointedAt.column);
  const display = !sheet.columns
    ? 'numbers'
    : (state.display ?? (sheet.columnCount > MOST_COLUMNS_OF_NUMBERS ? 'picture' : 'numbers'));
  const point = (next: Cursor | undefined): void => {
    setPointedAt(next);
    setCopied(undefined);
    onLight(next ? dofsAt(sheet, next) : []);
  };
  const copy = async (format: string, text: string): Promise<void> => {
    const message = (await copyText(text)) ? `Copied as ${format}` : 'The browser refused to copy';
    setCopied({ evaluation, message });
  };
  return (
    <>
      <div className="tensor-bar">
        {sheet.fixed.map((index, k) => (
          <NumberField
            key={k}
            label={`Dof of ${evaluation.axes[k].name}`}
            value={index}
            min={0}
            max={evaluation.axes[k].dofs.length - 1}
            onChange={(next) => onChange({ slice: sheet.fixed.with(k, next) })}
          />
        ))}
        <output className="tensor-readout">
          {copied?.evaluation === evaluation
            ? copied.message
            : readout(sheet, cursor, evaluation.report.device)}
        </output>
        <Toggle
          label="Fractions"
          checked={state.fractions}
          onChange={(fractions) => onChange({ fractions })}
        />
        {sheet.columns && (
          <Segmented
            label="Display"
            value={display}
            options={DISPLAYS}
            onChange={(next) => onChange({ display: next })}
          />
        )}
        <Menu label="Copy as">
          {Object.entries(EXPORTERS).map(([format, write]) => (
            <MenuItem key={format} onClick={() => void copy(format, write(evaluation, state.fractions))}>
              {format}
            </MenuItem>
          ))}
        </Menu>
      </div>
      <HeatMap sheet={sheet} display={display} fractions={state.fractions} cursor={cursor} onCursor={point} />
      <Facts evaluation={evaluation} fractions={state.fractions} />
    </>
  );
}

/** The entry under the cursor to many digits; without one, which argument each index runs over. */
function readout(sheet: Sheet, cursor: Cursor | undefined, device: 'cpu' | 'gpu'): string {
  const { rows, columns, fixed, values, columnCount } = sheet;
  if (!cursor)
    return [rows && `rows ${rows.name}`, columns && `columns ${columns.name}`].filter(Boolean).join(', ');
  const indices = [...fixed, ...(rows ? [cursor.row] : []), ...(columns ? [cursor.column] : [])];
  const value = formatEntry(
    values[cursor.row * columnCount + cursor.column],
    false,
    device === 'cpu' ? 12 : 7,
  );
  return `A${indices.length > 0 ? `[${indices.join(', ')}]` : ''} = ${value}`;
}
