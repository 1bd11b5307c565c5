import './options.css';
import { type ReactNode, Suspense } from 'react';
import { FaultBoundary } from '../layout/FaultBoundary';
import { onDemand } from '../layout/onDemand';
import { Menu } from '../ui';

const OptionsSheet = onDemand(() => import('./OptionsSheet'));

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
