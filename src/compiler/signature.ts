import type { Element } from '../elements/element';
import type { LoweredForm } from '../forms/loweredForm';
import { ofText, productOf, sumOf } from '../forms/scalar/fingerprint';
import type { KernelOptions } from './options';

/** The spaces of a form, and a fingerprint of its integrals that does not depend on how they are written. */
export function formSignature(form: LoweredForm, options: KernelOptions): string {
  const fingerprint = form.terms
    .map(({ kind, subdomain, quadratureDegree, integrand }) =>
      productOf(ofText(`${kind} ${subdomain} ${quadratureDegree}`), integrand.fingerprint),
    )
    .reduce(sumOf, ofText(`${options.quadraturePoints} ${options.quadratureOrder}`));
  const list = (functions: readonly { element: Element }[]): string =>
    `[${functions.map(({ element }) => element.signature).join(', ')}]`;
  const digits = fingerprint.map((residue) => residue.toString(16).padStart(7, '0')).join('');
  return `Form(arguments=${list(form.arguments)}, coefficients=${list(form.coefficients)}, integrals='${digits}')`;
}
