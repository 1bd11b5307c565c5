import { Fragment, type ReactNode } from 'react';
import { entityName } from '../../elements/describe/entityName';
import type { Exploration } from '../../elements/describe/exploration';
import { MAPPINGS } from '../../elements/mapping';
import { dimensionColour } from '../scene/drawing';
import { Prose, Tex } from '../ui';
import { degreeNotes, type Naming } from './naming';

export function FactList(props: { readonly exploration: Exploration; readonly naming: Naming }): ReactNode {
  const { cell, facts, part } = props.exploration;
  const counts = facts.dofsPerEntity
    .map((count, dimension) => ({ count, dimension, noun: entityName(cell, { dimension, index: 0 }).noun }))
    .filter(({ count }) => count > 0);
  return (
    <dl className="element-facts">
      <dt>Dimension</dt>
      <dd>{facts.dimension}</dd>
      <dt>Dofs</dt>
      <dd>
        {counts.map(({ count, dimension, noun }, k) => (
          <Fragment key={noun}>
            {k > 0 && ', '}
            <span className="element-count" style={{ color: `var(${dimensionColour(dimension)})` }}>
              {count} {noun === 'cell' ? 'in the cell' : `per ${noun}`}
            </span>
          </Fragment>
        ))}
      </dd>
      <dt>Values</dt>
      <dd>{valuesText(facts.valueShape)}</dd>
      <dt>Polynomials</dt>
      <dd>
        <Tex tex={facts.polynomials} />
      </dd>
      <dt>Sobolev space</dt>
      <dd>{facts.sobolevSpace && <Tex tex={facts.sobolevSpace} />}</dd>
      <dt>Mapping</dt>
      <dd>
        {facts.mappings.map((mapping) => (
          <div key={mapping}>
            {mapping}, <Tex tex={`{v = ${MAPPINGS[mapping].latex}}`} />
          </div>
        ))}
      </dd>
      <dt>Degree</dt>
      <dd>
        <Prose text={degreeNotes(part.spec, props.naming).join(' ')} />
      </dd>
    </dl>
  );
}

function valuesText(shape: readonly number[]): string {
  if (shape.length === 0) return 'scalars';
  return shape.length === 1 ? `vectors of length ${shape[0]}` : `${shape.join(' × ')} tensors`;
}
