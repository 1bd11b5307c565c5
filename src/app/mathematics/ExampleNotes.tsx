import type { ReactNode } from 'react';
import type { Example } from '../../examples/example';
import { Prose } from '../ui';

export function ExampleNotes({ example }: { readonly example: Example }): ReactNode {
  return (
    <div className="example-notes">
      <p>
        <strong>{example.title}.</strong> <Prose text={example.notice} />
      </p>
      <p>
        <strong>Try.</strong> <Prose text={example.suggestion} />
      </p>
    </div>
  );
}
