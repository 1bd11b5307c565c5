import './layout/layout.css';
import type { ReactNode } from 'react';
import { NoticeBar } from './layout/NoticeBar';
import { Workspace } from './layout/Workspace';

export function App(): ReactNode {
  return (
    <div className="app">
      <NoticeBar />
      <Workspace />
    </div>
  );
}
