/** What the C file and the Python module must agree on: the names of the kernels, and where each input is. */
import { digestOfText, hexOf } from '../../common/digest';
import type { CompiledForm, CompiledIntegral } from '../../compiler/compiledForm';
import { isView } from '../../compiler/kernel/kernel';
import type { FormCoefficient } from '../../forms/loweredForm';
import { integralType } from '../integrals';
import type { CompiledUnit } from '../target';
import { asciiIdentifier } from '../text/identifiers';
import { DOLFINX_CONVENTION } from './convention';

export interface LinkedKernel {
  /** That of its C function. */
  readonly name: string;
  readonly integral: CompiledIntegral;
  /** As DOLFINx counts subdomains: −1 is the whole mesh, and numbered integrals add to it. */
  readonly id: number;
  /** Whether it takes the codes that say how each cell sees an interior facet. */
  readonly needsPermutations: boolean;
}

export interface LinkedForm {
  /** The C name that FFCx would give it, less `form_`. */
  readonly name: string;
  readonly form: CompiledForm;
  /** Those in `w`, and those in `c`. */
  readonly functions: readonly FormCoefficient[];
  readonly constants: readonly FormCoefficient[];
  /** By kind, and then by id. */
  readonly kernels: readonly LinkedKernel[];
}

export function linkForms({ prefix, forms }: CompiledUnit): LinkedForm[] {
  const taken = new Set<string>();
  return forms.map((form) => {
    let name = asciiIdentifier(`${asciiIdentifier(prefix)}_${form.name}`);
    while (taken.has(name)) name += '_';
    taken.add(name);
    return {
      name,
      form,
      functions: form.coefficients.filter(({ role }) => role !== 'constant'),
      constants: form.coefficients.filter(({ role }) => role === 'constant'),
      kernels: form.integrals.map((integral) => ({
        name: `${name}_${integralType(integral.kind)}_${integral.subdomain === 'otherwise' ? 'all' : integral.subdomain}`,
        integral,
        id: integral.subdomain === 'otherwise' ? -1 : integral.subdomain,
        needsPermutations: integral.kernel.facets.some(isView),
      })),
    };
  });
}

/** Both files carry it, so that the module notices a C file from another compilation. */
export function stampOf(forms: readonly LinkedForm[]): string {
  const facts = forms.map(({ name, form }) => [
    name,
    form.signature,
    form.coefficients.map(({ role }) => role),
    [...form.arguments, ...form.coefficients].map(({ element }) =>
      DOLFINX_CONVENTION.leavesOf(element).map(({ dofOffset }) => dofOffset),
    ),
  ]);
  return hexOf(digestOfText(JSON.stringify(facts)));
}
