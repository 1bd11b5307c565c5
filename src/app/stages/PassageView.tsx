import type { ReactNode } from 'react';
import type { Passage } from '../../driver/stages/step';
import { Tex } from '../ui';

export function PassageView({ passage }: { readonly passage: Passage }): ReactNode {
  if (typeof passage === 'string') {
    return <p>{passage.split('$').map((text, k) => (k % 2 ? <Tex key={k} tex={text} /> : text))}</p>;
  }
  const spans = passage.spans?.map(({ start, end }) => `${start}-${end}`).join(' ');
  return (
    <div className="stages-formula" data-span={spans}>
      {passage.pieces.map((piece, k) => (
        <Tex key={k} tex={`\\displaystyle ${piece}`} />
      ))}
    </div>
  );
}
