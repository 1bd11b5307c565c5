import { nothingForDolfinx } from '../../diagnostics/catalogue/dolfinx';
import { at } from '../../diagnostics/at';
import { fail } from '../../diagnostics/diagnostic';
import type { Target } from '../target';
import { cFile } from './cFile';
import { DOLFINX_CONVENTION } from './convention';
import { linkForms } from './linkage';
import { pythonModule } from './pythonModule';
import { withComputedGeometry } from './suppliedGeometry';

export const dolfinxTarget: Target = {
  description: 'C kernels for DOLFINx, and a Python module that loads them',
  convention: DOLFINX_CONVENTION,
  prepare(form) {
    // An element that DOLFINx lacks is refused even if no kernel happens to read it.
    for (const { element } of [...form.arguments, ...form.coefficients])
      at(form.span, () => DOLFINX_CONVENTION.leavesOf(element));
    return withComputedGeometry(form);
  },
  print(unit, { precision }) {
    if (unit.forms.length === 0) fail(nothingForDolfinx());
    const forms = linkForms(unit);
    return [cFile(unit, forms, precision), pythonModule(unit, forms)];
  },
};
