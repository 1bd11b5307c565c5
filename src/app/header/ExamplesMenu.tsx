import { type MouseEvent, type ReactNode, useState } from 'react';
import type { Example } from '../../examples/example';
import { CHAPTERS, EXAMPLES, findExample } from '../../examples/gallery';
import { ExampleNotes } from '../mathematics/ExampleNotes';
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
  const current = findExample(currentSession().example ?? '');
  const [previewed, preview] = useState(current ?? EXAMPLES[0]);
  return (
    <div className="gallery">
      <div className="gallery-chapters">
        {CHAPTERS.map(({ title, examples }) => (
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
                  {EXAMPLES.indexOf(example) + 1}
                </span>
                {example.title}
                {example.dialect === 'ufl' && <small className="muted">UFL</small>}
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

/** The tabs stay as they are, so that a lecturer can go from one example to the next in the same view. */
function open(example: Example, event: MouseEvent): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  closeMenuAround(event.currentTarget);
  navigation.open({ ...exampleSession(example), view: currentSession().view }, exampleLink(example.id));
}
