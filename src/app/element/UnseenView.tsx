import { type ReactNode, useMemo } from 'react';
import { unflatten } from '../../common/shape';
import type { PolynomialFigure } from '../../diagnostics/diagnostic';
import type { Theme } from '../scene/colourMap';
import { Viewport } from '../scene/Viewport';
import { Tex } from '../ui';
import { valueText } from './readout';
import './study.css';
import { unseenDrawing } from './unseenDrawing';

/** In place of an element that is not unisolvent: the polynomial that its dofs cannot see. */
export default function UnseenView(props: {
  readonly figure: PolynomialFigure;
  readonly theme: Theme;
}): ReactNode {
  const { figure, theme } = props;
  const { drawing, component } = useMemo(() => unseenDrawing(figure, 'large'), [figure]);
  const hasZeroLine = figure.cell !== 'interval' && (figure.shape.length === 0 || component !== undefined);
  return (
    <div className="figure unseen-view">
      <Viewport
        key={figure.cell}
        drawing={drawing}
        theme={theme}
        description="The polynomial on which every dof is zero, with the dofs."
        pictureName="not-unisolvent"
        readout={valueText}
      />
      <div className="figure-notes">
        <h3 className="element-title">Not unisolvent</h3>
        <p>This polynomial is in the space, and every dof gives zero for it:</p>
        <p className="element-card">
          <Tex tex={`p = ${figure.latex}`} />
        </p>
        <p>
          So the dofs cannot tell <Tex tex="v" /> from <Tex tex="v + p" />, and there is no basis that is dual
          to them. Move or replace a dof, so that one of them sees <Tex tex="p" />.
        </p>
        <p className="muted">
          {component !== undefined && `The picture shows component ${unflatten(component, figure.shape)}. `}
          {hasZeroLine && 'The thick line is where it changes its sign.'}
        </p>
      </div>
    </div>
  );
}
