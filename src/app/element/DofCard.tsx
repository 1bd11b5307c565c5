import { type ReactNode, useEffect, useRef } from 'react';
import type { CellName } from '../../cells/referenceCell';
import { entityName } from '../../elements/describe/entityName';
import type { DofDetail } from '../../elements/describe/exploration';
import { EntitySymbol } from '../cells/EntitySymbol';
import { Button, CopyButton, Icon, Tex } from '../ui';

interface DofCardProps {
  readonly cell: CellName;
  readonly dof: DofDetail;
  readonly onClose: () => void;
  /** Controls of its plot. */
  readonly children?: ReactNode;
}

/** The functional of a dof, and the basis function that is dual to it. */
export function DofCard({ cell, dof, onClose, children }: DofCardProps): ReactNode {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [dof.number]);
  const { noun } = entityName(cell, dof.entity);
  const [formula, ...definitions] = dof.functional;
  return (
    <section ref={card} className="element-card" aria-label={`Dof ${dof.number}`}>
      <header>
        <span>
          <strong>Dof {dof.number}</strong> {dof.kind}{' '}
          {noun === 'vertex' ? 'at' : noun === 'cell' ? 'in' : 'on'}{' '}
          <EntitySymbol cell={cell} entity={dof.entity} />
        </span>
        <CopyButton title="Copy as LaTeX" text={() => [...dof.functional, ...dof.basis].join(' \\\\\n')} />
        <Button variant="quiet" aria-label="Deselect the dof" title="Deselect (Esc)" onClick={onClose}>
          <Icon name="close" />
        </Button>
      </header>
      {children}
      <Tex tex={formula} />
      {definitions.length > 0 && <Tex tex={definitions.join(',\\allowbreak\\quad ')} />}
      {dof.basis.map((line) => (
        <Tex key={line} tex={line} />
      ))}
      {dof.weight !== undefined && (
        <p className="muted">
          Its quadrature weight is {dof.weight.toPrecision(6)}. It has no basis function: a quadrature element
          has values at its points only.
        </p>
      )}
    </section>
  );
}
