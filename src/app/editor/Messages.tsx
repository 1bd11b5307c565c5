import { type ReactNode, Suspense } from 'react';
import type { Diagnostic, Dialect, Fix, Span } from '../../diagnostics/diagnostic';
import { useCompilation, type Verdict } from '../compilation/compilationStore';
import { compile } from '../compilation/compile';
import { FaultBoundary } from '../layout/FaultBoundary';
import { onDemand } from '../layout/onDemand';
import { currentSession, editSession } from '../session/sessionStore';
import { Button, Note, Prose } from '../ui';
import { goTo } from './caret';
import { DIALECT_NAMES } from './DialectSwitch';

const UnseenSketch = onDemand(() => import('../element/UnseenSketch'));

/** Calls beyond these are counted, not listed. */
const CALLS_SHOWN = 4;

/** What the compiler has to say about the source, and what the source printed. */
export function Messages(): ReactNode {
  const verdict = useCompilation(({ latest }) => latest);
  if (!verdict || (verdict.diagnostics.length === 0 && !verdict.printed && !verdict.likelyDialect))
    return null;
  return (
    <div className="messages" role="group" aria-label="Messages" tabIndex={0}>
      {verdict.likelyDialect && <DialectOffer dialect={verdict.likelyDialect} />}
      {verdict.diagnostics.map((diagnostic, position) => (
        <Message key={position} diagnostic={diagnostic} verdict={verdict} />
      ))}
      {verdict.printed && (
        <div className="printed" role="group" aria-label="Printed output">
          <span className="muted">Printed</span>
          <pre>{verdict.printed}</pre>
        </div>
      )}
    </div>
  );
}

function DialectOffer({ dialect }: { readonly dialect: Dialect }): ReactNode {
  return (
    <Note actions={<SwitchButton dialect={dialect} />}>
      {`This looks like ${DIALECT_NAMES[dialect]}, the dialect of \`.${dialect}\` files.`}
    </Note>
  );
}

function SwitchButton({ dialect }: { readonly dialect: Dialect }): ReactNode {
  return <Button onClick={() => editSession({ dialect })}>Switch to {DIALECT_NAMES[dialect]}</Button>;
}

function Message({
  diagnostic,
  verdict,
}: {
  readonly diagnostic: Diagnostic;
  readonly verdict: Verdict;
}): ReactNode {
  const { severity, span, message, cure, calls = [], fixes = [], dialect, figure } = diagnostic;
  const { source } = verdict.request;
  const actions = (
    <>
      {fixes.map((fix, position) => (
        <Button key={position} onClick={() => applyFix(fix, source)}>
          <span>
            <Prose text={fix.title} />
          </span>
        </Button>
      ))}
      {dialect && !verdict.likelyDialect && !verdict.script && <SwitchButton dialect={dialect} />}
      {verdict.interrupted && <Button onClick={compile}>Try again</Button>}
    </>
  );
  return (
    <Note kind={severity === 'note' ? 'info' : severity} actions={actions}>
      {span && <Place span={span} source={source} />} <Prose text={message} />
      {cure && (
        <div>
          <Prose text={cure} />
        </div>
      )}
      {figure && (
        <FaultBoundary>
          <Suspense>
            <UnseenSketch figure={figure} />
          </Suspense>
        </FaultBoundary>
      )}
      {calls.slice(0, CALLS_SHOWN).map((call, position) => (
        <div key={position} className="muted">
          <Place span={call.span} source={source} /> calls <code>{call.name}</code>
        </div>
      ))}
      {calls.length > CALLS_SHOWN && <div className="muted">and {calls.length - CALLS_SHOWN} more calls</div>}
    </Note>
  );
}

function Place({ span, source }: { readonly span: Span; readonly source: string }): ReactNode {
  return (
    <button type="button" className="place" onClick={() => goTo(span)}>
      Line {source.slice(0, span.start).split('\n').length}
    </button>
  );
}

function applyFix({ span, replacement }: Fix, source: string): void {
  if (source !== currentSession().source) return;
  editSession({ source: source.slice(0, span.start) + replacement + source.slice(span.end) });
  goTo({ start: span.start + replacement.length, end: span.start + replacement.length });
}
