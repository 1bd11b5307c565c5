import './layout/layout.css';
import { type ReactNode, useEffect } from 'react';
import { EmbedHeader } from './header/EmbedHeader';
import { Header } from './header/Header';
import { NoticeBar } from './layout/NoticeBar';
import { StatusLine } from './layout/StatusLine';
import { Workspace } from './layout/Workspace';
import { HelpDrawer } from './reference/HelpDrawer';
import { fileNameOf } from './session/session';
import { useSession } from './session/sessionStore';

export function App(): ReactNode {
  const embedded = useSession((state) => state.embedded);
  const fileName = useSession(({ session }) => fileNameOf(session));
  useEffect(() => {
    document.title = `${fileName} · FFC Playground`;
  }, [fileName]);
  return (
    <div className="app">
      {embedded ? <EmbedHeader /> : <Header />}
      <NoticeBar />
      <div className="app-middle">
        <Workspace />
        <HelpDrawer />
      </div>
      <StatusLine />
    </div>
  );
}
