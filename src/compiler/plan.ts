import { cellDimension } from '../cells/referenceCell';
import { sizeOf } from '../common/shape';
import { tensorTooLarge } from '../diagnostics/catalogue/compiler';
import { type Diagnostic, fail } from '../diagnostics/diagnostic';
import type { IntegralKind, LoweredForm, LoweredTerm } from '../forms/loweredForm';
import { ScalarGraph } from '../forms/scalar/graph';
import { type Block, findBlocks } from './analysis/blocks';
import { chooseRules, type RuledTerm } from './analysis/chooseRules';
import { Tabulator } from './analysis/tabulator';
import { type Choice, chooseRepresentation } from './chooseRepresentation';
import { Declarations } from './kernel/declarations';
import { LIMITS } from './limits';
import type { KernelOptions } from './options';
import { CellConstants } from './pullback/cellConstants';
import type { Unknown } from './pullback/normalForm';
import { pullBack } from './pullback/pullBack';
import { ReferenceTerminals } from './pullback/terminals';

/** Past this many entries, blocks are computed in place, since copies would crowd the stack. */
const LARGE_TENSOR = 100_000;

/** The terms of a form that one kernel computes. */
export interface Integral {
  readonly kind: IntegralKind;
  readonly subdomain: number | 'otherwise';
  readonly terms: readonly LoweredTerm[];
}

/** All that is decided about an integral before its loops are laid out. */
export interface IntegralPlan extends Pick<Integral, 'kind' | 'subdomain'>, Choice {
  readonly shape: readonly number[];
  readonly isLarge: boolean;
  readonly constants: CellConstants;
  readonly tabulator: Tabulator;
  /** The normal form. */
  readonly terms: readonly RuledTerm[];
  readonly warnings: readonly Diagnostic[];
}

export function planIntegral(
  form: LoweredForm,
  { kind, subdomain, terms: lowered }: Integral,
  options: KernelOptions,
): IntegralPlan {
  const shape = form.arguments.map(({ element }) => element.dimension * (kind === 'interior facet' ? 2 : 1));
  if (sizeOf(shape) > LIMITS.tensorEntries) fail(tensorTooLarge(shape, LIMITS.tensorEntries));
  const isLarge = sizeOf(shape) > LARGE_TENSOR;
  const graph = new ScalarGraph<Unknown>();
  const constants = new CellConstants(graph, new Declarations());
  const tabulator = new Tabulator(form.cell, kind);

  // Σ c·(reference derivative of v)·(reference derivative of u), and a rule for each term
  const normalForm = pullBack(
    lowered,
    shape.length,
    new ReferenceTerminals(form, kind, constants, tabulator),
  );
  const dimension = cellDimension(form.cell) - (kind === 'cell' ? 0 : 1);
  const { terms, warnings } = chooseRules(normalForm, dimension, options);

  // A representation for each term, and the distinct blocks of each
  const blocksOf = (members: readonly RuledTerm[]): Block[] => findBlocks(graph, members, !isLarge);
  const choice = chooseRepresentation(graph, terms, options.representation, tabulator.placeCount, blocksOf);
  return { kind, subdomain, shape, isLarge, constants, tabulator, terms, warnings, ...choice };
}
