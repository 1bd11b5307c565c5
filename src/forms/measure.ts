import type { Domain } from '../cells/domain';
import type { QuadratureRule } from '../cells/quadratureRule';
import { badQuadratureDegree, badSubdomain, tooManyRegions } from '../diagnostics/catalogue/forms';
import { commonDomain } from './expr';
import { FORM_LIMITS } from './limits';
import type { IntegralKind, LoweredTerm } from './loweredForm';
import { failAt, type Site } from './site';

/** A choice of quadrature points: the vertices, a product of Gauss rules of the measure's degree, or the user's own. */
export type Scheme = 'vertex' | 'gauss' | Pick<QuadratureRule, 'points' | 'weights'>;

/** Where an integral is taken, and with what rule. */
export interface Region extends Pick<LoweredTerm, 'kind' | 'subdomain' | 'quadratureDegree'> {
  readonly scheme?: Scheme;
}

/** `dx`, `ds(1)`, or a sum such as `dx + ds`. */
export interface Measure {
  readonly type: 'measure';
  readonly regions: readonly Region[];
  readonly domain?: Domain;
}

export interface MeasureOptions {
  readonly subdomain?: number | readonly number[] | 'everywhere';
  /** `'auto'` and `'default'` take back an earlier choice. */
  readonly degree?: number | 'auto';
  readonly scheme?: Scheme | 'default';
  readonly domain?: Domain;
}

export function measure(kind: IntegralKind, subdomain: Region['subdomain']): Measure {
  return { type: 'measure', regions: [{ kind, subdomain }] };
}

/** A measure called with options, as in `dx(1, degree=2)`. What is not given stays as it was. */
export function refineMeasure(site: Site, base: Measure, options: MeasureOptions): Measure {
  const { subdomain, degree, scheme, domain = base.domain } = options;
  if (typeof degree === 'number' && !(Number.isInteger(degree) && degree >= 0)) {
    failAt(site, badQuadratureDegree(degree));
  }
  const subdomains = subdomain === undefined ? undefined : [subdomain].flat();
  const isValid = (id: number | 'everywhere'): boolean =>
    id === 'everywhere' || (Number.isInteger(id) && id >= 0 && id <= FORM_LIMITS.subdomain);
  if (subdomains && (subdomains.length === 0 || !subdomains.every(isValid))) {
    failAt(site, badSubdomain(FORM_LIMITS.subdomain));
  }
  checkRegionCount(site, base.regions.length * (subdomains?.length ?? 1));
  const regions = base.regions.flatMap((region) =>
    (subdomains ?? [region.subdomain]).map((id) => ({
      ...region,
      subdomain: id,
      ...(degree === undefined ? {} : { quadratureDegree: degree === 'auto' ? undefined : degree }),
      ...(scheme === undefined ? {} : { scheme: scheme === 'default' ? undefined : scheme }),
    })),
  );
  return { type: 'measure', regions, domain };
}

export function addMeasures(site: Site, a: Measure, b: Measure): Measure {
  checkRegionCount(site, a.regions.length + b.regions.length);
  return {
    type: 'measure',
    regions: [...a.regions, ...b.regions],
    domain: commonDomain(site, a.domain, b.domain),
  };
}

function checkRegionCount(site: Site, count: number): void {
  if (count > FORM_LIMITS.regions) failAt(site, tooManyRegions(FORM_LIMITS.regions));
}
