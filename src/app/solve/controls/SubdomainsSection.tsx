import type { ReactNode } from 'react';
import { MEASURE_NAMES } from '../../../diagnostics/measureNames';
import { LIST_LIMIT, SUBDOMAIN_LIMIT } from '../../../solver/problemData';
import { Button, NumberField } from '../../ui';
import { withEntry } from './entries';
import { ExpressionField, RemoveButton, Section, type SectionProps } from './section';

const NUMBERS = { min: 0, max: SUBDOMAIN_LIMIT };

/** The numbers of sides and regions. They show only where a form has a numbered integral of that kind. */
export function SubdomainsSection({ outline, state, invalid, onChange }: SectionProps): ReactNode {
  const { numberedKinds, groups } = outline;
  const { regions, subdomains } = state;
  if (numberedKinds.length === 0) return null;
  const add = (): void => onChange({ regions: [...regions, { where: 'x + y < 0.5', number: 1 }] });
  const action = numberedKinds.includes('cell') && (
    <Button variant="quiet" disabled={regions.length >= LIST_LIMIT} onClick={add}>
      Add a region
    </Button>
  );
  return (
    <Section title="Subdomains" action={action}>
      <div className="solve-columns">
        {groups
          .filter(({ kind }) => numberedKinds.includes(kind))
          .map(({ name, kind, number }) => (
            <NumberField
              key={name}
              label={
                <>
                  <code>{MEASURE_NAMES[kind]}</code> {name}
                </>
              }
              {...NUMBERS}
              value={subdomains.find((entry) => entry.name === name)?.number ?? number}
              onChange={(next) => onChange({ subdomains: withEntry(subdomains, { name, number: next }) })}
            />
          ))}
      </div>
      {regions.map((region, k) => (
        <div key={k} className="solve-row">
          <ExpressionField
            label="Where"
            value={region.where}
            invalid={invalid === `region ${k}`}
            onChange={(where) => onChange({ regions: regions.with(k, { ...region, where }) })}
          />
          <NumberField
            label="Number of the region"
            hideLabel
            {...NUMBERS}
            value={region.number}
            onChange={(number) => onChange({ regions: regions.with(k, { ...region, number }) })}
          />
          <RemoveButton
            label="Remove the region"
            onClick={() => onChange({ regions: regions.toSpliced(k, 1) })}
          />
        </div>
      ))}
    </Section>
  );
}
