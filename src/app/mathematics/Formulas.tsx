import type { ReactNode } from 'react';
import type { CompilerOutput } from '../../worker/compilerResult';
import { LinkedRegion } from '../linking/LinkedRegion';
import { Tex } from '../ui';

/** More than anyone reads, and few enough to typeset between two keystrokes. */
const SHOWN = 40;

export function Formulas({ mathematics }: Pick<CompilerOutput, 'mathematics'>): ReactNode {
  const { forms, definitions, spaces } = mathematics;
  return (
    <LinkedRegion className="formulas">
      <div className="formulas-forms">
        {forms.slice(0, SHOWN).map(({ head, pieces }, position) => (
          <div key={position} className="formula">
            <Tex tex={`${head}{}`} />
            <Pieces className="formula-pieces" pieces={pieces} />
          </div>
        ))}
        <Rest count={forms.length} />
      </div>
      {definitions.length > 0 && <Pieces className="formulas-where" pieces={definitions} />}
      <Pieces className="formulas-where" pieces={spaces} />
    </LinkedRegion>
  );
}

/** Formulas in a row, which breaks between them. */
function Pieces({
  className,
  pieces,
}: {
  readonly className: string;
  readonly pieces: readonly string[];
}): ReactNode {
  return (
    <div className={className}>
      {pieces.slice(0, SHOWN).map((piece, position) => (
        <Tex key={position} tex={`\\displaystyle ${piece}`} />
      ))}
      <Rest count={pieces.length} />
    </div>
  );
}

function Rest({ count }: { readonly count: number }): ReactNode {
  return count > SHOWN && <span className="muted">… and {(count - SHOWN).toLocaleString('en')} more</span>;
}
