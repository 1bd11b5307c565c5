import { domainName } from '../cells/domain';
import { type Digest, digestOfList, digestOfSet, digestOfText, hexOf } from '../common/digest';
import type { Element } from '../elements/element';
import type { LoweredForm, Terminal } from '../forms/loweredForm';
import { spellingDigest } from '../forms/scalar/digest';
import type { KernelOptions } from './options';

const digests = new WeakMap<LoweredForm['terms'], Digest>();

/** Equal for forms whose terms are spelled alike, in whatever order and under whatever names. */
export function digestOfTerms({ terms }: LoweredForm): Digest {
  const digestOf = spellingDigest<Terminal>();
  const digest =
    digests.get(terms) ??
    digestOfSet(
      terms.map(({ kind, subdomain, quadratureDegree, rule, integrand }) =>
        digestOfList([
          digestOfText(`${kind} ${subdomain} ${rule?.name ?? quadratureDegree}`),
          digestOf(integrand),
        ]),
      ),
    );
  digests.set(terms, digest);
  return digest;
}

/** The spaces of a form, and a digest of its integrals. */
export function formSignature(form: LoweredForm, options: KernelOptions): string {
  const digest = digestOfList([
    digestOfTerms(form),
    digestOfText(`${domainName(form.domain)} ${options.quadraturePoints} ${options.quadratureOrder}`),
  ]);
  const list = (functions: readonly { element: Element }[]): string =>
    `[${functions.map(({ element }) => element.signature).join(', ')}]`;
  return `Form(arguments=${list(form.arguments)}, coefficients=${list(form.coefficients)}, integrals='${hexOf(digest)}')`;
}
