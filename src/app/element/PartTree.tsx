import type { ReactNode } from 'react';
import { componentSubscript } from '../../elements/describe/dof';
import type { Part } from '../../elements/describe/exploration';
import { elementTitle, type Naming } from './naming';

interface PartTreeProps {
  readonly part: Part;
  readonly inView: Part;
  readonly naming: Naming;
  readonly onSelect: (part: Part) => void;
}

/** A mixed element and its parts, each of which can be drawn alone. The components of a vector share a line. */
export function PartTree(props: PartTreeProps): ReactNode {
  const { part, inView, naming, onSelect } = props;
  const button = (target: Part, content: ReactNode, label?: string): ReactNode => (
    <button
      key={target.firstDof}
      type="button"
      aria-label={label}
      aria-pressed={target.path.join() === inView.path.join()}
      onClick={() => onSelect(target)}
    >
      {content}
    </button>
  );
  const isVector = part.repeats && part.parts[0].parts.length === 0;
  // The parts of a tensor may be its entries or its rows.
  const shape = (part.spec.kind === 'mixed' && part.spec.shape) || [];
  const areEntries = shape.length > 1 && shape.reduce((size, extent) => size * extent) === part.parts.length;
  const subscript = (k: number): string => (areEntries ? componentSubscript(shape, k) : String(k));
  const last = part.firstDof + part.dimension - 1;
  return (
    <li>
      <div className="element-part">
        {button(part, elementTitle(part.spec, naming))}
        {isVector &&
          part.parts.map((component, k) =>
            button(component, `[${subscript(k)}]`, `Component ${subscript(k)}`),
          )}
        <span className="muted">
          {part.dimension === 1 ? `dof ${last}` : `dofs ${part.firstDof}–${last}`}
        </span>
      </div>
      {!isVector && part.parts.length > 0 && (
        <ul>
          {part.parts.map((child) => (
            <PartTree key={child.firstDof} {...props} part={child} />
          ))}
        </ul>
      )}
    </li>
  );
}
