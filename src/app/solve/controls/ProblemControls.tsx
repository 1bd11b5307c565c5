import type { ReactNode } from 'react';
import { Button } from '../../ui';
import { CoefficientsSection } from './CoefficientsSection';
import { ConditionsSection } from './ConditionsSection';
import { MeshSection } from './MeshSection';
import { MethodSection } from './MethodSection';
import type { SectionProps } from './section';
import { SubdomainsSection } from './SubdomainsSection';

export function ProblemControls({
  onReset,
  ...props
}: SectionProps & { readonly onReset: () => void }): ReactNode {
  return (
    <div className="solve-controls" role="group" aria-label="Problem data">
      <MeshSection {...props} />
      <CoefficientsSection {...props} />
      {props.outline.fields.length > 0 && <ConditionsSection {...props} />}
      <SubdomainsSection {...props} />
      <MethodSection {...props} />
      <Button className="solve-reset" title="Choose all the data from the forms again" onClick={onReset}>
        Reset the data
      </Button>
    </div>
  );
}
