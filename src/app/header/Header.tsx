import './header.css';
import type { ReactNode } from 'react';
import { OptionsMenu } from '../options/OptionsMenu';
import { HelpButton } from '../reference/HelpDrawer';
import { Spacer } from '../ui';
import { DownloadMenu } from './DownloadMenu';
import { ExamplesMenu } from './ExamplesMenu';
import { OpenMenu } from './OpenMenu';
import { ShareMenu } from './ShareMenu';
import { ViewMenu } from './ViewMenu';

export function Header(): ReactNode {
  return (
    <header className="header">
      <h1>FFC Playground</h1>
      <ExamplesMenu />
      <OpenMenu />
      <OptionsMenu />
      <ViewMenu />
      <Spacer />
      <ShareMenu />
      <DownloadMenu />
      <HelpButton />
    </header>
  );
}
