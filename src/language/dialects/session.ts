import type { Dialect, Span } from '../../diagnostics/diagnostic';
import type { Element } from '../../elements/element';
import type { Site } from '../../forms/site';
import type { Targets } from '../program';
import type { Context, Host, Value } from '../python/protocol';
import type { Scope } from '../python/scope';
import { OPERATORS, type Operators } from './operators';

/** What one run of a source has declared so far. */
export interface Session extends Host {
  readonly dialect: Dialect;
  readonly context: Context;
  readonly globals: Scope;
  /** The last assignment to each variable of the file. */
  readonly assignments: ReadonlyMap<string, { readonly span: Span; readonly origin: Span }>;
  /** The elements that functions are declared on or that are compiled, each with the text that gave it. */
  readonly usedElements: Map<Element, string>;
  /** The last call of `compile`. */
  compileCall: { readonly targets: Targets; readonly span: Span } | undefined;
  /** The forms that a name has been read for. Any other that is not compiled was written in vain. */
  readonly readForms: ReadonlySet<Value>;
  /** Rises with each function that is declared. */
  nextSerial(): number;
}

/** Making one node of a form takes about as long as this many steps. */
export const NODE_STEPS = 20;

/** The names of the dialects are reached from a session only, so that is the host. */
export function sessionOf(context: Context): Session {
  return context.host as Session;
}

export function dialectOf(context: Context): Dialect {
  return sessionOf(context).dialect;
}

export function operatorsOf(context: Context): Operators {
  return OPERATORS[dialectOf(context)];
}

/** The site for a node that is about to be made, whose steps it spends. */
export function siteOf(context: Context, operandSpans?: readonly [Span, Span]): Site {
  context.spend(NODE_STEPS + context.calls.length);
  const { source, site } = context;
  return {
    wording: operatorsOf(context).wording,
    span: site.span,
    calls: context.trail(),
    source,
    operandSpans,
  };
}
