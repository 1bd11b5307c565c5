import { unknownChoice, wrongInput } from '../diagnostics/catalogue/library';
import { fail } from '../diagnostics/diagnostic';
import { lowerSource } from '../driver/lowerSource';
import { jitForm, type JitForm } from '../runtime/jit/jitForm';
import { lowerUnnamed } from './compile';
import { checkedForm } from './operators';
import { checkedOptions, merged, type Options, type Settings } from './options';
import type { Form } from './values';

export interface JitOptions extends Partial<Options> {
  /** The name of the form to take from source text. The first of `a`, `L` and `M`, unless given. */
  readonly form?: string;
}

/** Compiles one form into a function that computes its element tensors. Equal forms give the same function. */
export function jit(input: string | Form, ...settings: Settings<JitOptions>): JitForm {
  const { form: name, ...given } = merged(settings);
  const options = checkedOptions(given);
  if (typeof input !== 'string') return jitForm(lowerUnnamed(checkedForm(input)), options);
  const { program, forms } = lowerSource(input, options.dialect);
  if (forms.length === 0) fail(wrongInput('The source given to `jit`', 'one that defines a form'));
  const names = forms.map((form) => form.name);
  const chosen =
    forms[name === undefined ? 0 : names.indexOf(name)] ?? fail(unknownChoice('form', String(name), names));
  return jitForm(chosen, { ...options, ...program.options });
}
