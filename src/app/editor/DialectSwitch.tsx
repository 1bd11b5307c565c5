import type { ReactNode } from 'react';
import type { Dialect } from '../../diagnostics/diagnostic';
import { editSession, useSession } from '../session/sessionStore';
import { type Choice, Segmented } from '../ui';

export const DIALECT_NAMES: Readonly<Record<Dialect, string>> = { form: 'FFC', ufl: 'UFL' };

export const DIALECTS: readonly Choice<Dialect>[] = [
  { value: 'form', label: 'FFC .form' },
  { value: 'ufl', label: 'UFL .ufl' },
];

export function DialectSwitch(): ReactNode {
  const current = useSession(({ session }) => session.dialect);
  return (
    <Segmented
      label="Dialect"
      value={current}
      options={DIALECTS}
      onChange={(dialect) => editSession({ dialect })}
    />
  );
}
