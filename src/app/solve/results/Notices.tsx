import type { ReactNode } from 'react';
import type { Report } from '../../../solver/session/report';
import { Button, Note } from '../../ui';
import { textOf } from '../format';

interface NoticesProps {
  readonly report: Report;
  readonly onPin: (field: number) => void;
  /** Offered where there are no controls by which to mend the data. */
  readonly onReset?: () => void;
}

/** Why there is no solution, and what else the user should know. */
export function Notices({ report: { failure, notes }, onPin, onReset }: NoticesProps): ReactNode {
  const pin = failure?.pin;
  const actions =
    pin !== undefined ? (
      <Button variant="primary" onClick={() => onPin(pin)}>
        Pin the constant
      </Button>
    ) : (
      onReset && <Button onClick={onReset}>Reset the data</Button>
    );
  return (
    <>
      {failure && (
        <Note kind={failure.code === 'nothing-to-assemble' ? 'info' : 'error'} actions={actions}>
          {textOf(failure)}
        </Note>
      )}
      {notes.map((note) => (
        <Note key={note.message} kind={note.severity === 'warning' ? 'warning' : 'info'}>
          {textOf(note)}
        </Note>
      ))}
    </>
  );
}
