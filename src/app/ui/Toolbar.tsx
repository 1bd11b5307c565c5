import type { ReactNode } from 'react';

/** A row of controls that wraps. */
export function Toolbar({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className="toolbar">{children}</div>;
}

/** Pushes what follows it to the far end of the row. */
export function Spacer(): ReactNode {
  return <span className="spacer" />;
}
