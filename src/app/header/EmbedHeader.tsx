import type { ReactNode } from 'react';
import { bareAddress } from '../session/navigation';
import { currentSession } from '../session/sessionStore';
import { Spacer } from '../ui';
import { shareFragment } from './shareFragment';

export function EmbedHeader(): ReactNode {
  // Packing the session costs too much for every keystroke, so the address is made when it is about to be used.
  const aim = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    const shared = shareFragment(currentSession());
    if ('fragment' in shared) currentTarget.href = `${bareAddress()}#${shared.fragment}`;
  };
  return (
    <header className="header embedded">
      <h1>FFC Playground</h1>
      <Spacer />
      <a href={bareAddress()} target="_blank" rel="noopener" onPointerDown={aim} onClick={aim}>
        Open in the playground
      </a>
    </header>
  );
}
