import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { compileAsSessionChanges } from './compilation/compile';
import { cacheForOffline } from './offline';
import { navigation } from './session/navigation';
import { openDroppedFiles } from './session/openFile';

void navigation.start().then(() => {
  compileAsSessionChanges();
  openDroppedFiles();
  cacheForOffline();

  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
