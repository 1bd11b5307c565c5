import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Button, Note, saveFile } from '../ui';
import type { Theme } from './colourMap';
import type { Drawing, Hit } from './drawing';
import { sharedRenderer } from './renderer';
import './scene.css';
import { Stage } from './Stage';

interface ViewportProps {
  /** Drawn again whenever it is a new object, so keep it in `useMemo`. */
  readonly drawing: Drawing;
  readonly theme: Theme;
  /** What the picture shows, for screen readers. */
  readonly description: string;
  /** The name of a saved picture, without its extension. */
  readonly pictureName: string;
  /** Called when the pointer comes to something with another id. */
  readonly onHover?: (id: string | undefined) => void;
  /** Called on a click or a tap, with no id where that hit nothing. */
  readonly onPick?: (id: string | undefined) => void;
  /** The text to show about what is under the pointer, if any. */
  readonly readout?: (hit: Hit) => string | undefined;
}

const KEYS = 'Arrow keys turn it, and with Shift move it; plus and minus zoom; Home resets the view.';

/** A picture that can be turned, moved, zoomed, pointed at and saved. It fills a flex or grid cell. */
export function Viewport(props: ViewportProps): ReactNode {
  if (sharedRenderer()) return <Picture {...props} />;
  return (
    <div className="viewport absent">
      <Note>
        Pictures need WebGL, which is switched off or missing in this browser. All else works without it.
      </Note>
    </div>
  );
}

function Picture(props: ViewportProps): ReactNode {
  const { drawing, theme, description, pictureName, onHover, onPick, readout } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const stage = useRef<Stage>(undefined);
  const [atHome, setAtHome] = useState(true);
  const [pointed, setPointed] = useState<{ hit: Hit; shapes: Drawing['shapes'] }>();

  const hover = useEffectEvent((hit: Hit | undefined) => {
    setPointed(hit && { hit, shapes: drawing.shapes });
    if (hit?.id !== pointed?.hit.id) onHover?.(hit?.id);
  });
  const tap = useEffectEvent((hit: Hit | undefined) => {
    setPointed(hit && { hit, shapes: drawing.shapes });
    onPick?.(hit?.id);
  });
  useEffect(() => {
    const renderer = sharedRenderer();
    if (!canvas.current || !renderer) return undefined;
    const created = new Stage(canvas.current, renderer, { onHover: hover, onPick: tap, onMove: setAtHome });
    stage.current = created;
    return () => created.dispose();
  }, []);
  useEffect(() => stage.current?.show(drawing, theme), [drawing, theme]);

  const save = async (): Promise<void> => {
    const picture = await stage.current?.picture();
    if (picture) saveFile(`${pictureName}.png`, picture, picture.type);
  };
  // A value read from shapes that have since been replaced would be wrong.
  const text = pointed?.shapes === drawing.shapes ? readout?.(pointed.hit) : undefined;
  const cursor =
    onPick && pointed?.hit.id !== undefined ? 'pointer' : drawing.view === 'graph' ? 'auto' : 'grab';
  return (
    <div className="viewport">
      <canvas ref={canvas} role="img" tabIndex={0} aria-label={`${description} ${KEYS}`} style={{ cursor }} />
      {text && <output className="viewport-readout">{text}</output>}
      <div className="viewport-actions">
        {!atHome && (
          <Action
            label="Reset view"
            path="M3 3v3.5h3.5M3.3 6.3A5 5 0 1 1 3.2 9.5"
            onClick={() => stage.current?.reset()}
          />
        )}
        <Action
          label="Save picture"
          path="M8 2.5v8M4.8 7.5L8 10.7l3.2-3.2M3 13.5h10"
          onClick={() => void save()}
        />
      </div>
    </div>
  );
}

function Action(props: {
  readonly label: string;
  readonly path: string;
  readonly onClick: () => void;
}): ReactNode {
  return (
    <Button variant="quiet" aria-label={props.label} title={props.label} onClick={props.onClick}>
      <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d={props.path} />
      </svg>
    </Button>
  );
}
