import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { editSession, useSession } from '../session/sessionStore';
import { goTo } from './caret';

/** Takes the typing until Monaco has loaded, and then hands it the caret. */
export function PlainEditor(): ReactNode {
  const source = useSession(({ session }) => session.source);
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const element = area.current;
    return () => {
      if (element && element === document.activeElement)
        goTo({ start: element.selectionStart, end: element.selectionEnd });
    };
  }, []);
  return (
    <textarea
      ref={area}
      className="plain-code"
      aria-label="Source of the form"
      value={source}
      wrap="off"
      spellCheck={false}
      autoCapitalize="off"
      onChange={(event) => editSession({ source: event.target.value })}
    />
  );
}
