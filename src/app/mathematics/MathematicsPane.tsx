import './mathematics.css';
import type { ReactNode } from 'react';
import { findExample } from '../../examples/gallery';
import { useCompilation } from '../compilation/compilationStore';
import { NoOutput } from '../layout/NoOutput';
import { Pane } from '../layout/Pane';
import { editSession, useSession } from '../session/sessionStore';
import { Button, CopyButton, Icon } from '../ui';
import { ExampleNotes } from './ExampleNotes';
import { Formulas } from './Formulas';

export function MathematicsPane(): ReactNode {
  const good = useCompilation((state) => state.good);
  const example = useSession(({ session }) => findExample(session.example ?? ''));
  return (
    <Pane
      id="mathematics"
      label="Mathematics"
      actions={good && <CopyButton label="Copy LaTeX" text={good.latex} />}
    >
      <div className="pane-body" role="group" aria-label="Formulas" tabIndex={0}>
        {good ? <Formulas mathematics={good.mathematics} /> : <NoOutput />}
        {example && (
          <div className="mathematics-notes">
            <ExampleNotes example={example} />
            <Button
              variant="quiet"
              aria-label="Hide the notes"
              onClick={() => editSession({ example: null })}
            >
              <Icon name="close" />
            </Button>
          </div>
        )}
      </div>
    </Pane>
  );
}
