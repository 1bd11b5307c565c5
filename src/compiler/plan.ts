/**
 * The first half of the compiler. In: the terms of one integral. Out: its plan, which holds the normal form on the
 * reference cell, a rule for each term, and the distinct blocks of the tensor, each with its representation.
 */
import { sizeOf } from '../common/shape';
import { tensorTooLarge } from '../diagnostics/catalogue/compiler';
import { fail } from '../diagnostics/diagnostic';
import type { IntegralKind, LoweredForm, LoweredTerm } from '../forms/loweredForm';
import { ScalarGraph } from '../forms/scalar/graph';
import { type Block, findBlocks } from './analysis/blocks';
import { chooseRules, type RuledTerm } from './analysis/chooseRules';
import { Region } from './analysis/region';
import { Tabulator } from './analysis/tabulator';
import { type Choice, chooseRepresentation } from './chooseRepresentation';
import { type Convention, UFC_CONVENTION } from './convention';
import { Declarations } from './kernel/declarations';
import { LIMITS } from './limits';
import type { KernelOptions } from './options';
import { Definitions } from './pullback/definitions';
import { type ChangeEntry, takesOrientations } from './pullback/dofChange';
import { Identities } from './pullback/identities';
import type { Unknown } from './pullback/normalForm';
import { pullBack } from './pullback/pullBack';
import { ToReference } from './pullback/toReference';
import { digestOfTerms } from './signature';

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
  readonly convention: Convention;
  readonly shape: readonly number[];
  readonly isLarge: boolean;
  readonly definitions: Definitions;
  readonly tabulator: Tabulator;
  /** The normal form. */
  readonly terms: readonly RuledTerm[];
  /** By axis of the tensor. */
  readonly dofChanges: readonly (readonly ChangeEntry[])[];
  readonly takesOrientations: boolean;
}

export function planIntegral(
  form: LoweredForm,
  { kind, subdomain, terms: lowered }: Integral,
  options: KernelOptions,
  convention = UFC_CONVENTION,
): IntegralPlan {
  const region = new Region(form.domain, kind, convention);
  const shape = form.arguments.map(({ element }) => element.dimension * region.sides.length);
  if (sizeOf(shape) > LIMITS.tensorEntries) fail(tensorTooLarge(shape, LIMITS.tensorEntries));
  const isLarge = sizeOf(shape) > LARGE_TENSOR;
  const graph = new ScalarGraph<Unknown>();
  const definitions = new Definitions(graph, new Declarations());
  const tabulator = new Tabulator(region);

  // Σ c·(reference derivative of v)·(reference derivative of u), and a rule for each term
  const toReference = new ToReference(form, convention, definitions, tabulator);
  const quantities = toReference.maps.flatMap(({ jacobian: { J, K, detJ, inverseDetJ } }) => [
    detJ,
    inverseDetJ,
    ...J.flat(),
    ...K.flat(),
  ]);
  const identities = new Identities(graph, digestOfTerms(form), quantities);
  const normalForm = pullBack(lowered, toReference, identities);
  const { terms, ...ruled } = chooseRules(normalForm.terms, region, options);

  // A representation for each term, and the distinct blocks of each
  const blocksOf = (members: readonly RuledTerm[]): Block[] => findBlocks(graph, members, !isLarge);
  const choice = chooseRepresentation(graph, identities, terms, options.representation, region, blocksOf);
  return {
    kind,
    subdomain,
    convention,
    shape,
    isLarge,
    definitions,
    tabulator,
    terms,
    dofChanges: toReference.argumentChanges(),
    takesOrientations: convention.transformsDofs && takesOrientations(form),
    ...choice,
    warnings: [normalForm, ruled, choice].flatMap((step) => step.warnings),
  };
}
