import './mathematics.css';
import { type ReactNode, useEffect } from 'react';
import type { Example } from '../../examples/example';
import { isScript } from '../../language/editor/isScript';
import { useCompilation } from '../compilation/compilationStore';
import { NoOutput } from '../layout/NoOutput';
import { Pane } from '../layout/Pane';
import { exampleAtHand, isScriptId, loadScriptChapter, useChapters } from '../session/examples';
import { editSession, useSession } from '../session/sessionStore';
import { Button, CopyButton, Icon } from '../ui';
import { ExampleNotes } from './ExampleNotes';
import { Formulas } from './Formulas';

export function MathematicsPane(): ReactNode {
  const good = useCompilation((state) => state.good);
  const example = useExample();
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

/** The example that the source began as, unless a script has been pasted over a form file, or the reverse. */
function useExample(): Example | undefined {
  const id = useSession(({ session }) => session.example ?? '');
  const fits = useSession(({ session }) => isScript(session.source) === isScriptId(id));
  useEffect(() => {
    if (isScriptId(id)) void loadScriptChapter();
  }, [id]);
  return useChapters((state) => (fits ? exampleAtHand(id, state) : undefined));
}
