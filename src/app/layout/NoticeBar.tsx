import type { ReactNode } from 'react';
import { setNotice, useNotice } from '../notices';
import { Button, Note } from '../ui';

export function NoticeBar(): ReactNode {
  const { notice } = useNotice();
  if (!notice) return null;
  const dismiss = (
    <Button variant="quiet" onClick={() => setNotice(undefined)}>
      Dismiss
    </Button>
  );
  return (
    <Note kind={notice.kind} actions={dismiss}>
      {notice.text}
    </Note>
  );
}
