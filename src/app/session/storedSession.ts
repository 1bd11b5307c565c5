import * as v from 'valibot';
import { REPRESENTATIONS } from '../../compiler/options';
import { DEFAULT_PANEL_STATES, PANEL_SCHEMAS, type PanelId } from './panelStates';
import { LOWER_TABS, PANES, type Session, toPrefix, UPPER_TABS } from './session';

/** The version of the stored format, which links and drafts share. docs/links.md describes it. */
export const FORMAT_VERSION = 1;

const name = v.pipe(v.string(), v.maxLength(200));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const storedSchema = v.object({
  // The editor has one kind of line end and no byte order mark, and spans must count as it does.
  source: v.pipe(
    v.string(),
    v.transform((text) => text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')),
  ),
  dialect: v.picklist(['form', 'ufl']),
  prefix: v.pipe(v.string(), v.transform(toPrefix)),
  options: v.object({
    language: name,
    representation: v.picklist(REPRESENTATIONS),
    optimize: v.boolean(),
    precision: count,
    quadraturePoints: v.optional(count),
    quadratureOrder: v.optional(count),
    splitImplementation: v.boolean(),
    omit: v.pipe(v.array(name), v.maxLength(100)),
  }),
  example: v.nullable(name),
  view: v.object({
    upper: v.picklist(UPPER_TABS),
    lower: v.picklist(LOWER_TABS),
    front: v.picklist(PANES),
    maximised: v.boolean(),
  }),
  panels: v.record(v.string(), v.unknown()),
});

export interface Restored {
  readonly session: Session;
  /** The panels whose stored state made no sense. They start afresh, so that the rest is not lost. */
  readonly unreadable: readonly PanelId[];
}

/** Checks untrusted JSON. A panel that it does not mention is newer than it, and starts afresh. */
export function restoreSession(json: unknown): Restored | undefined {
  const stored = v.safeParse(storedSchema, json, { abortEarly: true });
  if (!stored.success) return undefined;
  let panels = DEFAULT_PANEL_STATES;
  const unreadable: PanelId[] = [];
  for (const id of Object.keys(PANEL_SCHEMAS) as PanelId[]) {
    if (!(id in stored.output.panels)) continue;
    const state = v.safeParse(PANEL_SCHEMAS[id], stored.output.panels[id], { abortEarly: true });
    if (state.success) panels = { ...panels, [id]: state.output };
    else unreadable.push(id);
  }
  return { session: { ...stored.output, panels }, unreadable };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
