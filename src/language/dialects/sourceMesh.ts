import { type Domain, isManifold, isPlain, plainDomain, sameDomain } from '../../cells/domain';
import { MeshValue } from './cellValues';
import { ElementValue } from './elementValues';
import type { Session } from './session';

/** The domain that a source is about, as far as it has run. */
export function domainInUse({ usedElements, globals }: Session): Domain {
  const values = [...globals.variables.values()];
  const [used] = usedElements.keys();
  return (
    used?.domain ??
    values.findLast((value) => value instanceof MeshValue)?.domain ??
    values.findLast((value) => value instanceof ElementValue)?.element.domain ??
    plainDomain('triangle')
  );
}

/** What the source can write for that domain: its own variable for the mesh, if it has one. */
export function meshText(session: Session): string {
  const domain = domainInUse(session);
  const { cell, degree, geometricDimension } = domain;
  if (session.dialect === 'form') return `"${cell}"`;
  const named = [...session.globals.variables].findLast(
    ([, value]) => value instanceof MeshValue && sameDomain(value.domain, domain),
  );
  if (named || isPlain(domain)) return named?.[0] ?? cell;
  return `Mesh(VectorElement("P", ${cell}, ${degree}${isManifold(domain) ? `, dim=${geometricDimension}` : ''}))`;
}
