import type { Remote } from 'comlink';
import { type ReactNode, useMemo, useState } from 'react';
import { referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import type { Subject } from '../../elements/describe/exploration';
import type { BasisPage } from '../../elements/describe/gallery';
import type { ElementStudyApi } from '../../worker/elementStudy';
import { moveFocusAmongItems } from '../cells/roving';
import { Sketch } from '../scene/Sketch';
import { Note, Select, Tex } from '../ui';
import { dofMarkers, dofMarks } from './dofDrawing';
import { plotDrawing } from './plotDrawing';
import './study.css';
import { useStudy } from './useStudy';

interface BasisGalleryProps {
  readonly subject: Subject;
  readonly selected: number | undefined;
  readonly onSelect: (dof: number | null) => void;
}

const askForPage = (api: Remote<ElementStudyApi>, question: Subject & { page: number }): Promise<BasisPage> =>
  api.basisPage(question);

/** All basis functions at once, each scaled to its own largest value. */
export default function BasisGallery({ subject, selected, onSelect }: BasisGalleryProps): ReactNode {
  const [page, setPage] = useState(0);
  const { value: shown, error, busy } = useStudy(askForPage, { ...subject, page });
  const sketches = useMemo(() => {
    if (!shown) return [];
    const cell = referenceCell(shown.cell);
    return shown.pictures.map(({ dof, plot }) => ({
      number: dof.number,
      drawing: {
        ...plotDrawing([cell], plot, dof.location),
        markers: dofMarkers(cell, dofMarks([dof]), false),
      },
    }));
  }, [shown]);
  const tabStop = (sketches.find(({ number }) => number === selected) ?? sketches.at(0))?.number;
  return (
    <div className="element-study element-gallery" aria-busy={busy}>
      {error && <Note kind="error">{error.message}</Note>}
      {shown && shown.pages > 1 && (
        <Select
          label="Page"
          value={shown.page}
          options={range(shown.pages).map((value) => ({ value, label: `${value + 1} of ${shown.pages}` }))}
          onChange={setPage}
        />
      )}
      {shown?.pictures.length === 0 && (
        <p className="placeholder">A quadrature element has no basis functions.</p>
      )}
      {!error && (
        <div role="toolbar" aria-label="Basis functions" onKeyDown={moveFocusAmongItems}>
          {sketches.map(({ number, drawing }) => (
            <button
              key={number}
              type="button"
              className="sketch-button"
              aria-label={`Basis function ${number}`}
              aria-pressed={number === selected}
              tabIndex={number === tabStop ? 0 : -1}
              onClick={() => onSelect(number === selected ? null : number)}
            >
              <Sketch drawing={drawing} />
              <Tex tex={`\\phi_{${number}}`} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
