import type { Remote } from 'comlink';
import { Fragment, type ReactNode } from 'react';
import type { Behaviour } from '../../elements/describe/behaviour';
import type { Subject } from '../../elements/describe/exploration';
import type { ElementStudyApi } from '../../worker/elementStudy';
import { Note, Tex } from '../ui';
import { elementTitle, type Naming } from './naming';
import './study.css';
import { useStudy } from './useStudy';

const askForBehaviour = (api: Remote<ElementStudyApi>, subject: Subject): Promise<Behaviour> =>
  api.behaviourOf(subject);

/** What an element keeps continuous, and the rates to expect of it. Those of an earlier element are never shown. */
export default function BehaviourList(props: {
  readonly subject: Subject;
  readonly naming: Naming;
}): ReactNode {
  const { value: behaviour, error, busy } = useStudy(askForBehaviour, props.subject);
  return (
    <section className="element-behaviour" aria-label="Continuity and convergence" aria-busy={busy}>
      {busy ? (
        <p className="muted">Working out what is continuous…</p>
      ) : error ? (
        <Note kind="error">{error.message}</Note>
      ) : (
        behaviour && <Findings behaviour={behaviour} naming={props.naming} />
      )}
    </section>
  );
}

function Findings({
  behaviour,
  naming,
}: {
  readonly behaviour: Behaviour;
  readonly naming: Naming;
}): ReactNode {
  const { parts, sobolevSpace } = behaviour;
  return (
    <>
      {parts.map(({ spec, continuity, completeDegree = -1, rates }, k) => (
        <Fragment key={k}>
          {parts.length > 1 && <h4>{elementTitle(spec, naming)}</h4>}
          <p>{continuity.join(' ')}</p>
          {rates.length > 0 && (
            <p>
              {completeDegree === 0 && 'It holds the constants, but not all linear polynomials. '}
              {completeDegree > 0 && `It holds all polynomials of degree ${completeDegree}. `}
              {rates.join(' ')}
            </p>
          )}
        </Fragment>
      ))}
      {sobolevSpace && (
        <p>
          On a mesh, its functions are in <Tex tex={sobolevSpace} />.
        </p>
      )}
    </>
  );
}
