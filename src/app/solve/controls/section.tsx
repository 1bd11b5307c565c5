import type { ReactNode } from 'react';
import { EXPRESSION_LIMIT } from '../../../solver/problemData';
import type { Outline } from '../../../solver/session/outline';
import type { InputId } from '../../../solver/solveError';
import { Button, Icon, TextField } from '../../ui';
import type { SolveState } from '../state';

/** What each group of controls is given. It shows the state, and the outline where the state says nothing. */
export interface SectionProps {
  readonly outline: Outline;
  readonly state: SolveState;
  readonly invalid?: InputId;
  readonly onChange: (change: Partial<SolveState>) => void;
}

export function Section(props: {
  readonly title: string;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className="solve-section" role="group" aria-label={props.title}>
      <div className="solve-section-head">
        <span aria-hidden="true">{props.title}</span>
        {props.action}
      </div>
      {props.children}
    </div>
  );
}

interface ExpressionFieldProps {
  readonly label: ReactNode;
  readonly hideLabel?: boolean;
  readonly value: string;
  readonly invalid: boolean;
  readonly onChange: (value: string) => void;
}

export function ExpressionField(props: ExpressionFieldProps): ReactNode {
  return <TextField code maxLength={EXPRESSION_LIMIT} {...props} />;
}

export function RemoveButton({
  label,
  onClick,
}: {
  readonly label: string;
  readonly onClick: () => void;
}): ReactNode {
  return (
    <Button variant="quiet" className="solve-remove" aria-label={label} title={label} onClick={onClick}>
      <Icon name="close" />
    </Button>
  );
}
