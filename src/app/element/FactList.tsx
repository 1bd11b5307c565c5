import { Fragment, type ReactNode } from 'react';
import { domainName } from '../../cells/domain';
import { isSimplex } from '../../cells/polytope';
import { entityName } from '../../elements/describe/entityName';
import type { Exploration } from '../../elements/describe/exploration';
import { MAPPINGS } from '../../elements/mapping';
import { dimensionColour } from '../scene/drawing';
import { Prose, Tex } from '../ui';
import { degreeNotes, type Naming } from './naming';

export function FactList(props: { readonly exploration: Exploration; readonly naming: Naming }): ReactNode {
  const { cell, facts, part, onMesh } = props.exploration;
  const notes = degreeNotes(part.spec, props.naming);
  const counts = facts.dofsPerEntity
    .map((count, dimension) => ({ count, dimension, noun: entityName(cell, { dimension, index: 0 }).noun }))
    .filter(({ count }) => count > 0);
  return (
    <>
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
          {facts.globalDofs > 0 && (
            <div className="muted">Of these, all cells of a mesh share {facts.globalDofs}.</div>
          )}
        </dd>
        {facts.valueShape.length > 0 && (
          <>
            <dt>Values</dt>
            <dd>
              {valuesText(facts.valueShape)}
              {onMesh &&
                String(onMesh.valueShape) !== String(facts.valueShape) &&
                `, and on the mesh ${valuesText(onMesh.valueShape)}`}
            </dd>
          </>
        )}
        <dt>Polynomials</dt>
        <dd>
          <Tex tex={facts.polynomials} />
        </dd>
        {facts.sobolevSpace && (
          <>
            <dt>Sobolev space</dt>
            <dd>
              <Tex tex={facts.sobolevSpace} />
            </dd>
          </>
        )}
        <dt>Mapping</dt>
        <dd>
          {facts.mappings.map((mapping) => (
            <div key={mapping}>
              {mapping}, <Tex tex={`{v = ${MAPPINGS[mapping].latex}}`} />
            </div>
          ))}
          {facts.dependsOnCell && (
            <div className="muted">
              It does not preserve all dofs, so on each cell the basis is a combination of the mapped
              functions.
            </div>
          )}
        </dd>
        {onMesh && (
          <>
            <dt>Mesh</dt>
            <dd>
              Each cell is a {domainName(onMesh.domain)}. The pictures and formulas are of the reference cell.
            </dd>
          </>
        )}
        {facts.literature.length > 0 && (
          <>
            <dt>Literature</dt>
            <dd>{facts.literature.join('; ')}</dd>
          </>
        )}
      </dl>
      <p className="element-hint">
        {facts.degree !== undefined &&
          `Highest polynomial degree: ${facts.degree}${isSimplex(cell) ? '' : ' in each variable'}. `}
        <Prose text={notes.join(' ')} />
      </p>
    </>
  );
}

function valuesText(shape: readonly number[]): string {
  return shape.length === 1 ? `vectors of length ${shape[0]}` : `${shape.join(' × ')} tensors`;
}
