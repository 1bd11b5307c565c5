import type { Domain } from '../cells/domain';
import type { QuadratureRule } from '../cells/quadratureRule';
import type { Diagnostic } from '../diagnostics/diagnostic';
import {
  type FormArgument,
  type FormCoefficient,
  INTEGRAL_KINDS,
  type IntegralKind,
} from '../forms/loweredForm';
import type { KernelCost } from './kernel/cost';
import type { Kernel } from './kernel/kernel';

export interface CompiledIntegral {
  readonly kind: IntegralKind;
  /** `otherwise` serves every subdomain that has no integral of its own. */
  readonly subdomain: number | 'otherwise';
  /** The shape of the element tensor. On an interior facet each axis holds both cells. */
  readonly shape: readonly number[];
  readonly representation: 'tensor' | 'quadrature' | 'tensor and quadrature';
  /** The rules that its terms are integrated with, at compile time or at run time, on the cell or a facet. */
  readonly rules: readonly QuadratureRule[];
  readonly kernel: Kernel;
  /** If so, one more input follows the coefficients: for each cell, the orientations of its edges and then its faces. */
  readonly takesOrientations: boolean;
  readonly cost: KernelCost & {
    /** The multiply-add pairs of A = A⁰ : G alone, which is how the literature counts. */
    readonly contractionPairs: number;
  };
}

export interface CompiledForm {
  readonly name: string;
  /** Equal for forms that give the same tensors from the same inputs. Printable ASCII. */
  readonly signature: string;
  readonly domain: Domain;
  readonly arguments: readonly FormArgument[];
  readonly coefficients: readonly FormCoefficient[];
  readonly integrals: readonly CompiledIntegral[];
  readonly warnings: readonly Diagnostic[];
}

/** The integral that a subdomain takes; with none, its tensor is zero. */
export function integralOver(
  form: CompiledForm,
  kind: IntegralKind,
  subdomain: number,
): CompiledIntegral | undefined {
  const ofKind = form.integrals.filter((integral) => integral.kind === kind);
  return (
    ofKind.find((integral) => integral.subdomain === subdomain) ??
    ofKind.find((integral) => integral.subdomain === 'otherwise')
  );
}

/** How many integrals of a kind UFC reports: the highest subdomain plus one. */
export function subdomainCount(form: CompiledForm, kind: IntegralKind): number {
  return form.integrals
    .filter((integral) => integral.kind === kind)
    .reduce((count, { subdomain }) => Math.max(count, subdomain === 'otherwise' ? 1 : subdomain + 1), 0);
}

/** For each kind of integral, the highest subdomain plus one. Only a form with `dP` lists vertices. */
export type IntegralCounts = Readonly<Record<Exclude<IntegralKind, 'vertex'>, number> & { vertex?: number }>;

export function integralCounts(form: CompiledForm): IntegralCounts {
  return Object.fromEntries(
    kindsListed(form).map((kind) => [kind, subdomainCount(form, kind)]),
  ) as IntegralCounts;
}

/** The three kinds of UFC, and vertices if the form has them. */
export function kindsListed(form: CompiledForm): IntegralKind[] {
  return INTEGRAL_KINDS.filter((kind) => kind !== 'vertex' || subdomainCount(form, kind) > 0);
}
