import { type ReactNode, useMemo, useState } from 'react';
import { groupBy } from '../../common/groupBy';
import type { Plot } from '../../scripts/events';
import type { ViewData } from '../../solver/problemData';
import type { Picture } from '../../solver/session/report';
import type { Theme } from '../scene/colourMap';
import { PictureControls } from '../solve/picture/PictureControls';
import { PictureView } from '../solve/picture/PictureView';
import { Player } from '../solve/picture/Player';
import { Segmented, Select, Spacer } from '../ui';
import { Label } from './Label';
import { LinesView } from './LinesView';
import { MeshView } from './MeshView';
import { lineAt, type Run } from './run';

/** More plots than these are chosen from a list. */
const MOST_BUTTONS = 4;
/** Of the values under the pointer. */
const DIGITS = 4;

interface PlotsProps {
  readonly run: Run;
  readonly view: ViewData;
  readonly onView: (change: Partial<ViewData>) => void;
  readonly theme: Theme;
}

/** One plot of a script at a time. Those that one call has made of one thing are frames under a slider. */
export function Plots({ run, view, onView, theme }: PlotsProps): ReactNode {
  const films = useMemo(
    () => [...groupBy(run.plots, (plot) => `${plot.span.start} ${nameOf(plot)}`).values()],
    [run.plots],
  );
  // Until a frame is chosen, the newest is shown.
  const [chosen, choose] = useState({ film: 0, frame: Infinity });
  const film = Math.min(chosen.film, films.length - 1);
  const frames = films[film];
  const frame = Math.min(chosen.frame, frames.length);
  const plot = frames[frame - 1];
  const series = useMemo(() => [run.request, film], [run.request, film]);
  const picture: Picture | undefined =
    plot.kind === 'field' ? { of: 'solution', names: [plot.name], field: 0, sampled: plot.field } : undefined;
  const Chooser = films.length > MOST_BUTTONS ? Select : Segmented;
  return (
    <>
      <div className="solve-toolbar script-toolbar">
        {films.length > 1 && (
          <Chooser
            label="Plot"
            value={film}
            options={labelsOf(run, films).map((label, value) => ({ value, label }))}
            onChange={(next: number) => choose({ film: next, frame: Infinity })}
          />
        )}
        <span className="script-title">{plot.title && <Label text={plot.title} />}</span>
        <Spacer />
        {picture && <PictureControls picture={picture} view={view} onChange={onView} />}
      </div>
      <div className="solve-stage script-stage">
        {picture && <PictureView {...{ picture, view, theme, series }} digits={DIGITS} />}
        {plot.kind === 'mesh' && <MeshView field={plot.field} view={view} theme={theme} />}
        {plot.kind === 'lines' && <LinesView plot={plot} />}
      </div>
      {frames.length > 1 && (
        <Player
          key={film}
          time={{ step: 1, steps: frames.length }}
          text={`${frame} of ${frames.length}`}
          step={frame}
          ready
          onStep={(next) => choose({ film, frame: next < frames.length ? next : Infinity })}
        />
      )}
    </>
  );
}

function nameOf(plot: Plot): string {
  return plot.kind === 'field' ? plot.name : plot.kind === 'mesh' ? 'mesh' : 'graph';
}

/** The name of what each shows, with its line where that is not enough. */
function labelsOf(run: Run, films: readonly (readonly Plot[])[]): string[] {
  const names = films.map(([first]) => nameOf(first));
  return names.map((name, k) =>
    names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : `${name}, line ${lineAt(run, films[k][0].span.start)}`,
  );
}
