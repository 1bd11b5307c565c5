import { type ReactNode, useState } from 'react';
import { deleteDraft, type Draft, listDrafts } from '../session/drafts';
import { navigation } from '../session/navigation';
import { openFile } from '../session/openFile';
import { fileNameOf } from '../session/session';
import { Button, chooseFile, Icon, Menu, MenuItem } from '../ui';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function OpenMenu(): ReactNode {
  const choose = async (): Promise<void> => {
    const file = await chooseFile('.form,.ufl,.py,.msh,.txt');
    if (file) await openFile(file);
  };
  return (
    <Menu label="Open">
      <MenuItem onClick={() => void choose()}>
        Open a file… <span className="muted">or drop it on the page</span>
      </MenuItem>
      <Drafts />
    </Menu>
  );
}

function Drafts(): ReactNode {
  const [drafts] = useState(listDrafts);
  return (
    <div className="drafts" role="group" aria-label="Drafts">
      <h2 className="sheet-heading">Drafts in this browser</h2>
      {drafts.length === 0 && <p className="muted">Whatever you edit is saved here as you type.</p>}
      {drafts.map((draft) => (
        <DraftRow key={draft.id} draft={draft} />
      ))}
    </div>
  );
}

/** A deleted draft keeps its row until the menu closes, so a slip can be undone. */
function DraftRow({ draft }: { readonly draft: Draft }): ReactNode {
  const [restore, setRestore] = useState<() => boolean>();
  const { session, savedAt } = draft;
  const name = fileNameOf(session);
  const toggle = (): void => {
    if (!restore) {
      const undo = deleteDraft(draft.id);
      setRestore(() => undo);
    } else if (restore()) setRestore(undefined);
  };
  return (
    <div className="draft">
      <MenuItem disabled={restore !== undefined} onClick={() => navigation.open(session)}>
        {name} <small className="muted">{WHEN.format(savedAt)}</small>
        <code className="muted">{tellingLine(session.source)}</code>
      </MenuItem>
      <Button variant="quiet" aria-label={restore ? undefined : `Delete the draft ${name}`} onClick={toggle}>
        {restore ? 'Undo' : <Icon name="close" />}
      </Button>
    </div>
  );
}

/** The first form, or failing that the first line. */
function tellingLine(source: string): string {
  return (/^[aFLM] ?=.*/m.exec(source) ?? /\S.*/.exec(source))?.[0].slice(0, 100) ?? '';
}
