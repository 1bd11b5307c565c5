import type { Remote } from 'comlink';
import { type ReactNode, useMemo } from 'react';
import { CELL_NAMES, referenceCell } from '../../cells/referenceCell';
import { counted } from '../../common/counts';
import type { Specimen } from '../../elements/describe/gallery';
import type { ElementStudyApi } from '../../worker/elementStudy';
import { moveFocusAmongItems } from '../cells/roving';
import { Sketch } from '../scene/Sketch';
import { Note, Prose } from '../ui';
import { dofsDrawing } from './dofDrawing';
import type { Menu } from './menu';
import type { MenuChoice } from './state';
import './study.css';
import { useStudy } from './useStudy';

interface FamilyOverviewProps {
  readonly menu: Menu;
  readonly onPick: (choice: MenuChoice) => void;
}

const askForSpecimens = (api: Remote<ElementStudyApi>): Promise<Specimen[]> => api.specimens();

/** A table of the families by cell, with the dofs of the lowest degree of each. */
export default function FamilyOverview({ menu, onPick }: FamilyOverviewProps): ReactNode {
  const { value: specimens, error, busy } = useStudy(askForSpecimens, null);
  const sketches = useMemo(
    () =>
      (specimens ?? []).map((each) => ({
        ...each,
        drawing: dofsDrawing(referenceCell(each.cell), each.dofs, false),
      })),
    [specimens],
  );
  if (error) return <Note kind="error">{error.message}</Note>;
  return (
    <div className="element-study element-overview" aria-busy={busy}>
      <table aria-label="Families by cell" onKeyDown={moveFocusAmongItems}>
        <thead>
          <tr>
            <th scope="col">Family</th>
            {CELL_NAMES.map((cell) => (
              <th key={cell} scope="col" title={cell}>
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {menu.map(({ names: [family], title, summary }) => (
            <tr key={family}>
              <th scope="row">
                {title}
                <p className="muted">
                  <Prose text={summary} />
                </p>
              </th>
              {CELL_NAMES.map((cell) => {
                const sketch = sketches.find((each) => each.family === family && each.cell === cell);
                return (
                  <td key={cell}>
                    {sketch && (
                      <button
                        type="button"
                        className="sketch-button"
                        aria-label={`${title} on the ${cell}`}
                        title={`${title} on the ${cell}: ${counted(sketch.dofs.length, 'dof')} at the lowest degree`}
                        tabIndex={sketch === sketches[0] ? 0 : -1}
                        onClick={() => onPick({ family, cell, degree: sketch.degree, shape: 'single' })}
                      >
                        <Sketch drawing={sketch.drawing} />
                      </button>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
