import { type CompileRequest, DEFAULT_OPTIONS } from '../../driver/request';
import { isScript } from '../../language/editor/isScript';
import { DEFAULT_PANEL_STATES, type PanelStates } from './panelStates';

export const UPPER_TABS = ['element', 'tensor', 'solve', 'cells'] as const;
export const LOWER_TABS = ['code', 'stages', 'wgsl'] as const;
export const PANES = ['source', 'mathematics', 'upper', 'lower'] as const;

export type TabId = View['upper'] | View['lower'];
export type PaneId = (typeof PANES)[number];

export interface View {
  readonly upper: (typeof UPPER_TABS)[number];
  readonly lower: (typeof LOWER_TABS)[number];
  /** The pane that shows when only one does: on a phone, or maximised. */
  readonly front: PaneId;
  readonly maximised: boolean;
}

/** All that a link or a draft holds. */
export interface Session extends CompileRequest {
  /** The example whose notes are shown beside the source. */
  readonly example: string | null;
  readonly view: View;
  readonly panels: PanelStates;
}

export function newSession(file: Pick<Session, 'source' | 'dialect' | 'prefix'>): Session {
  return {
    source: file.source,
    dialect: file.dialect,
    prefix: file.prefix,
    options: DEFAULT_OPTIONS,
    example: null,
    view: {
      upper: isScript(file.source) ? 'solve' : 'element',
      lower: 'code',
      front: 'source',
      maximised: false,
    },
    panels: DEFAULT_PANEL_STATES,
  };
}

/** The view with a tab selected, and its pane in front. */
export function withTab(view: View, tab: TabId): View {
  const pane = UPPER_TABS.some((upper) => upper === tab) ? 'upper' : 'lower';
  return { ...view, [pane]: tab, front: pane };
}

/** Whether the two differ in what a user would be sorry to lose, and not only in what is looked at. */
export function differsInWork(a: Session, b: Session): boolean {
  return a.source !== b.source || !isDeepEqual(workBesideSource(a), workBesideSource(b));
}

function workBesideSource({ dialect, prefix, options, panels }: Session): unknown {
  const { view, ...problem } = panels.solve;
  return [dialect, prefix, options, panels.tensor, problem];
}

function isDeepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => isDeepEqual(Reflect.get(a, key), Reflect.get(b, key)));
}

export const PREFIX_LIMIT = 100;

/** Makes a name fit to be that of a file, on any system and inside an archive. */
export function toPrefix(name: string): string {
  const safe = name.normalize().replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '_');
  return [...safe.replace(/^[.-]+/, '')].slice(0, PREFIX_LIMIT).join('') || 'Form';
}

export function requestOf({ source, dialect, prefix, options }: Session): CompileRequest {
  return { source, dialect, prefix, options };
}

export function fileNameOf({ prefix, dialect, source }: CompileRequest): string {
  return `${prefix}.${isScript(source) ? 'py' : dialect}`;
}
