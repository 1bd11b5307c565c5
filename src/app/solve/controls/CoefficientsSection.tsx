import type { ReactNode } from 'react';
import { withEntry } from './entries';
import { ExpressionField, Section, type SectionProps } from './section';

const FIRST_VALUES = { iterate: 'first guess', 'previous step': 'at t = 0' };

export function CoefficientsSection({ outline, state, invalid, onChange }: SectionProps): ReactNode {
  if (outline.coefficients.length === 0) return null;
  const geometric = outline.coefficients.filter(({ text }) => text === undefined).map(({ name }) => name);
  return (
    <Section title="Coefficients">
      <div className="solve-columns">
        {outline.coefficients.map(
          ({ name, text, fedWith }, k) =>
            text !== undefined && (
              <ExpressionField
                key={k}
                label={
                  <>
                    <code>{name}</code>
                    {fedWith && <small> {FIRST_VALUES[fedWith]}</small>}
                  </>
                }
                value={state.coefficients.find((entry) => entry.name === name)?.value ?? text}
                invalid={invalid === `coefficient ${name}`}
                onChange={(value) =>
                  onChange({ coefficients: withEntry(state.coefficients, { name, value }) })
                }
              />
            ),
        )}
      </div>
      {geometric.length > 0 && (
        <small className="muted">
          From the geometry: <code>{geometric.join(', ')}</code>
        </small>
      )}
    </Section>
  );
}
