import { unsupportedFeature, unsupportedMeasure } from '../../diagnostics/catalogue/dialects';
import { fail } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { INTEGRAL_KINDS } from '../../forms/loweredForm';
import type { Measure, MeasureOptions } from '../../forms/measure';
import { refineMeasure } from '../../forms/operators';
import type { Given } from '../python/builtin';
import { Dict } from '../python/dict';
import { itemsOf } from '../python/iteration';
import { toFloat } from '../python/numbers';
import type { Value } from '../python/protocol';
import { Sequence } from '../python/sequence';
import { Signature } from '../python/signature';
import { str } from '../python/text';
import { isNumeric } from '../python/value';
import { domainOf, readDomain } from './cellValues';
import { UNSUPPORTED_MEASURES } from './counterparts';
import { operatorsOf, siteOf } from './session';
import { chooseWord, findWord } from './words';

const MEASURE_PARAMETERS =
  'subdomain_id=None, metadata=None, domain=None, subdomain_data=None, degree=None, scheme=None';
const MEASURE_CALL = Signature.parse(`dx(${MEASURE_PARAMETERS})`);
/** The last two change no number, and are passed over. */
const METADATA = [
  'quadrature_degree',
  'quadrature_rule',
  'quadrature_scheme',
  'representation',
  'optimize',
] as const;

/** That of `dx(1)` and `ds(degree=4)`. */
export function measureSignature(base: Measure): Signature {
  return new Signature(MEASURE_NAMES[base.regions[0].kind], MEASURE_CALL.formals);
}

/** `Integral("cell", 2)`, `Measure("ds", domain=mesh)`. */
export function newMeasure(given: Given): Measure {
  const text = given.string('kind');
  if (UNSUPPORTED_MEASURES.has(text))
    fail(unsupportedMeasure(text, UNSUPPORTED_MEASURES.get(text)), given.spanOf('kind'));
  const byMeasure = INTEGRAL_KINDS.find((kind) => MEASURE_NAMES[kind] === text);
  const kind =
    byMeasure ?? chooseWord(given.context, 'kind of integral', text, INTEGRAL_KINDS, given.spanOf('kind'));
  return refined(given, operatorsOf(given.context).measure(kind));
}

/** Tags of a mesh, `subdomain_data`, mean nothing to a compiler. */
export function refined(given: Given, base: Measure): Measure {
  const metadata = readMetadata(given);
  const scheme =
    given.value('scheme') ?? metadata.get('quadrature_rule') ?? metadata.get('quadrature_scheme');
  if (scheme && !findWord(str(given.context, scheme), ['default'])) {
    fail(unsupportedFeature('A choice of quadrature scheme', 'Set the degree only, as in `dx(degree=2)`.'));
  }
  const degree = given.value('degree') ?? metadata.get('quadrature_degree') ?? null;
  if (degree !== null && !isNumeric(degree)) {
    if (given.has('degree')) given.refuse('degree', 'a whole number');
    given.refuse('metadata', 'a whole number as `"quadrature_degree"`');
  }
  // `dx(mesh)` gives the domain in the place of the subdomain.
  const domain = domainOf(given.value('subdomain_id'));
  const options: MeasureOptions = {
    subdomain: domain ? undefined : readSubdomain(given),
    degree: degree === null ? undefined : toFloat(degree),
    domain: given.has('domain') ? readDomain(given, 'domain') : domain,
  };
  const result = refineMeasure(siteOf(given.context), base, options);
  given.context.spend(4 * result.regions.length);
  return result;
}

function readMetadata(given: Given): Map<(typeof METADATA)[number], Value> {
  const [{ context }, value] = [given, given.value('metadata')];
  if (value === null) return new Map();
  if (!(value instanceof Dict))
    return given.refuse('metadata', 'a dict', 'Write `dx(degree=4)`, or `dx((1, 2))` for two subdomains.');
  const keyOf = (key: Value): (typeof METADATA)[number] =>
    chooseWord(context, 'metadata', str(context, key), METADATA, given.spanOf('metadata'));
  return new Map(value.entries().map(([key, entry]) => [keyOf(key), entry]));
}

function readSubdomain(given: Given): MeasureOptions['subdomain'] {
  const value = given.value('subdomain_id');
  if (value === null || value === 'everywhere') return value ?? undefined;
  const ids = value instanceof Sequence ? itemsOf(given.context, value) : [value];
  const cure = 'To integrate, multiply: `f*dx`. A partial derivative is `f.dx(0)`.';
  return ids.every(isNumeric)
    ? ids.map(toFloat)
    : given.refuse('subdomain_id', 'the number of a subdomain', cure);
}
