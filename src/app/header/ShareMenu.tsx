import { type MouseEvent, type ReactNode, useId, useState } from 'react';
import { meshNotInLink } from '../../diagnostics/catalogue/links';
import { keptFileOf } from '../../solver/problemData';
import { exampleAtHand } from '../session/examples';
import { exampleSession } from '../session/exampleSession';
import { embedLink, exampleLink } from '../session/link';
import { bareAddress, navigation } from '../session/navigation';
import { differsInWork, type Session } from '../session/session';
import { currentSession } from '../session/sessionStore';
import { textOf } from '../solve/format';
import { CopyButton, copyText, Menu, Note } from '../ui';
import { shareFragment } from './shareFragment';

/** Mail and chat programs begin to cut addresses at about this length. */
const LONG_LINK = 8000;

interface Sharing {
  readonly session: Session;
  readonly shared: ReturnType<typeof shareFragment>;
}

export function ShareMenu(): ReactNode {
  const [sharing, setSharing] = useState<Sharing>();
  const [copied, setCopied] = useState(false);
  // WebKit lets a page copy only during a click, and the sheet appears after the click has ended.
  const shareIfOpening = ({ target }: MouseEvent): void => {
    if (!(target instanceof Element && target.closest('[aria-expanded="false"]'))) return;
    const session = currentSession();
    const shared = shareFragment(session);
    setSharing({ session, shared });
    setCopied(false);
    if (!('fragment' in shared)) return;
    void copyText(addressOf(shared.fragment)).then(setCopied);
    navigation.showLink(shared.fragment);
  };
  return (
    <span className="share-menu" onClick={shareIfOpening}>
      <Menu label="Share">{sharing && <ShareSheet {...sharing} copied={copied} />}</Menu>
    </span>
  );
}

function ShareSheet({ session, shared, copied }: Sharing & { readonly copied: boolean }): ReactNode {
  if ('refusal' in shared) return <Note kind="error">{shared.refusal}</Note>;

  const embed = addressOf(embedLink(shared.fragment));
  const frame = `<iframe src="${embed.replaceAll('&', '&amp;')}" title="FFC Playground" width="100%" height="520" allow="clipboard-write"></iframe>`;
  const example = untouchedExample(session);
  const keptFile = keptFileOf(session.panels.solve);
  return (
    <div className="sheet share">
      <p role="status">
        {copied && <strong>Link copied. </strong>}
        It holds the source, the options, the view and the problem data. Nothing is sent to a server.
      </p>
      {keptFile && <Note kind="warning">{textOf(meshNotInLink(keptFile.name))}</Note>}
      <CopyRow label="Link" text={addressOf(shared.fragment)} />
      {example && <CopyRow label="Short link" text={addressOf(exampleLink(example))} />}
      <CopyRow label="Embed link" text={embed} />
      <CopyRow label="Embed HTML" text={frame} />
      {shared.fragment.length > LONG_LINK && (
        <Note kind="warning">This link is long, and some mail programs will cut it.</Note>
      )}
    </div>
  );
}

function CopyRow({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  const id = useId();
  return (
    <div className="copy-row field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <input id={id} className="code" readOnly value={text} onFocus={(event) => event.target.select()} />
      <CopyButton variant="plain" text={text} title={`Copy the ${label}`} />
    </div>
  );
}

function addressOf(fragment: string): string {
  return `${bareAddress()}#${fragment}`;
}

function untouchedExample(session: Session): string | undefined {
  const example = exampleAtHand(session.example);
  return example && !differsInWork(session, exampleSession(example)) ? example.id : undefined;
}
