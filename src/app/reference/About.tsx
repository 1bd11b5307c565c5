import type { ReactNode } from 'react';

const CONTROL = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

const KEYS = [
  ['Ctrl+Space', 'Complete a name'],
  [`${CONTROL}+I`, 'Help for the name at the caret'],
  [`${CONTROL}+.`, 'Quick fix'],
  [`${CONTROL}+/`, 'Comment lines out'],
  [`${CONTROL}+F`, 'Find, in the source or the code'],
  ['Esc, then Tab', 'Leave the editor'],
  ['Arrows', 'Move among tabs and in menus; move a divider'],
  ['Arrows, +, −, Home', 'Turn, zoom or reset a picture; with Shift the arrows move it'],
];

export function About(): ReactNode {
  return (
    <>
      <details>
        <summary>Keyboard</summary>
        <table className="data-table">
          <tbody>
            {KEYS.map(([keys, action]) => (
              <tr key={keys}>
                <th scope="row">
                  <kbd>{keys}</kbd>
                </th>
                <td>{action}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
      <p className="reference-about">
        FFC Playground is an independent implementation of the language in Anders Logg’s FFC User Manual, and
        of UFL. It runs in this tab alone: nothing that you type leaves it.
      </p>
    </>
  );
}
