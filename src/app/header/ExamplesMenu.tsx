import { type MouseEvent, type ReactNode, useEffect, useState } from 'react';
import type { Example } from '../../examples/example';
import { ExampleNotes } from '../mathematics/ExampleNotes';
import {
  exampleAtHand,
  examplesAtHand,
  isScriptId,
  loadScriptChapter,
  useChapters,
} from '../session/examples';
import { exampleSession } from '../session/exampleSession';
import { exampleLink } from '../session/link';
import { navigation } from '../session/navigation';
import { currentSession } from '../session/sessionStore';
import { closeMenuAround, Menu } from '../ui';

export function ExamplesMenu(): ReactNode {
  return (
    <Menu label="Examples">
      <Gallery />
    </Menu>
  );
}

function Gallery(): ReactNode {
  const { chapters } = useChapters();
  useEffect(() => void loadScriptChapter(), []);
  const all = examplesAtHand();
  const current = exampleAtHand(currentSession().example);
  const [previewed, preview] = useState(current ?? all[0]);
  return (
    <div className="gallery">
      <div className="gallery-chapters">
        {chapters.map(({ title, examples }) => (
          <div key={title} role="group" aria-label={title}>
            <h2 className="sheet-heading">{title}</h2>
            {examples.map((example) => (
              <a
                key={example.id}
                className="menu-item"
                href={`#${exampleLink(example.id)}`}
                aria-current={example === current}
                onPointerEnter={() => preview(example)}
                onFocus={() => preview(example)}
                onClick={(event) => open(example, event)}
              >
                <span className="gallery-number" aria-hidden="true">
                  {all.indexOf(example) + 1}
                </span>
                {example.title}
                {example.dialect === 'ufl' && !isScriptId(example.id) && <small className="muted">UFL</small>}
              </a>
            ))}
          </div>
        ))}
      </div>
      <div className="gallery-preview">
        <ExampleNotes example={previewed} />
      </div>
    </div>
  );
}

/** The tabs stay as they are, so that a lecturer can go from one example to the next in the same view. A script shows its output. */
function open(example: Example, event: MouseEvent): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  closeMenuAround(event.currentTarget);
  const { view } = currentSession();
  const upper = isScriptId(example.id) ? 'solve' : view.upper;
  navigation.open({ ...exampleSession(example), view: { ...view, upper } }, exampleLink(example.id));
}
