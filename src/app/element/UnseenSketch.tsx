import { type ReactNode, useMemo } from 'react';
import type { PolynomialFigure } from '../../diagnostics/diagnostic';
import { Sketch } from '../scene/Sketch';
import { Tex } from '../ui';
import './study.css';
import { unseenDrawing } from './unseenDrawing';

/** The polynomial that the dofs of a definition cannot see, small enough to go with the message. */
export default function UnseenSketch({ figure }: { readonly figure: PolynomialFigure }): ReactNode {
  const { drawing } = useMemo(() => unseenDrawing(figure, 'small'), [figure]);
  return (
    <div className="unseen-sketch">
      <Sketch drawing={drawing} description="The polynomial on which every dof is zero, with the dofs." />
      <Tex tex={`p = ${figure.latex}`} />
    </div>
  );
}
