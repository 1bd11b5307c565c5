import './options.css';
import { lazy, type ReactNode, Suspense } from 'react';
import { FaultBoundary } from '../layout/FaultBoundary';
import { Menu } from '../ui';

const OptionsSheet = lazy(() => import('./OptionsSheet'));

export function OptionsMenu(): ReactNode {
  return (
    <Menu label="Options">
      <FaultBoundary>
        <Suspense>
          <OptionsSheet />
        </Suspense>
      </FaultBoundary>
    </Menu>
  );
}
