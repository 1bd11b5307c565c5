import { counted } from '../../common/counts';
import { badOwnRule, unsupportedMeasure } from '../../diagnostics/catalogue/dialects';
import { objectTooLarge } from '../../diagnostics/catalogue/python';
import { fail } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { INTEGRAL_KINDS } from '../../forms/loweredForm';
import type { Measure, MeasureOptions, Scheme } from '../../forms/measure';
import { refineMeasure } from '../../forms/operators';
import { LIMITS } from '../limits';
import type { Given } from '../python/builtin';
import { Dict } from '../python/dict';
import { itemsOf } from '../python/iteration';
import { toFloat } from '../python/numbers';
import type { Value } from '../python/protocol';
import { Sequence } from '../python/sequence';
import { Signature } from '../python/signature';
import { str } from '../python/text';
import { isNumeric, isObject } from '../python/value';
import { domainOf, readDomain } from './cellValues';
import { UNSUPPORTED_MEASURES } from './counterparts';
import { operatorsOf, siteOf } from './session';
import { chooseWord, findWord } from './words';

const MEASURE_PARAMETERS =
  'subdomain_id=None, metadata=None, domain=None, subdomain_data=None, degree=None, scheme=None';
const MEASURE_CALL = Signature.parse(`dx(${MEASURE_PARAMETERS})`);
const RULE_METADATA = [
  'quadrature_degree',
  'quadrature_rule',
  'quadrature_scheme',
  'quadrature_points',
  'quadrature_weights',
] as const;
/** These tune another compiler and change no integral, so they are passed over. */
// prettier-ignore
const TUNING_METADATA = [
  'representation', 'optimize', 'cpp_optimize', 'cpp_optimize_flags', 'optimisation_level', 'precision', 'epsilon', 'mode',
  'eliminate_zeros', 'precompute_basis_const', 'precompute_ip_const', 'sum_factorization', 'unroll_indexsum', 'table_rtol', 'table_atol',
] as const;
const METADATA = [...RULE_METADATA, ...TUNING_METADATA];
type Metadata = ReadonlyMap<(typeof METADATA)[number], Value>;

/** The schemes by name. `"custom"` takes its points and weights from the metadata. */
const SCHEMES = {
  default: 'default',
  auto: 'default',
  vertex: 'vertex',
  canonical: 'gauss',
  gauss_jacobi: 'gauss',
  custom: 'custom',
} as const;
export const SCHEME_NAMES = Object.keys(SCHEMES) as (keyof typeof SCHEMES)[];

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
  // `dx(mesh)` gives the domain in the place of the subdomain.
  const domain = domainOf(given.value('subdomain_id'));
  const options: MeasureOptions = {
    subdomain: domain ? undefined : readSubdomain(given),
    degree: readDegree(given, metadata),
    scheme: readScheme(given, metadata),
    domain: given.has('domain') ? readDomain(given, 'domain') : domain,
  };
  const result = refineMeasure(siteOf(given.context), base, options);
  given.context.spend(4 * result.regions.length);
  return result;
}

/** −1 and `"auto"` ask for the estimate. */
function readDegree(given: Given, metadata: Metadata): MeasureOptions['degree'] {
  const degree = given.value('degree') ?? metadata.get('quadrature_degree') ?? null;
  if (degree === null) return undefined;
  if (isNumeric(degree)) return toFloat(degree) === -1 ? 'auto' : toFloat(degree);
  if (typeof degree === 'string' && findWord(degree, ['auto', 'default'])) return 'auto';
  return given.has('degree')
    ? given.refuse('degree', 'a whole number')
    : given.refuse('metadata', 'a whole number as `"quadrature_degree"`');
}

function readScheme(given: Given, metadata: Metadata): MeasureOptions['scheme'] {
  const span = given.spanOf(given.has('scheme') ? 'scheme' : 'metadata');
  const hasPoints = metadata.has('quadrature_points') || metadata.has('quadrature_weights');
  const word =
    given.value('scheme') ??
    metadata.get('quadrature_rule') ??
    metadata.get('quadrature_scheme') ??
    (hasPoints ? 'custom' : null);
  if (word === null) return undefined;
  const scheme =
    SCHEMES[chooseWord(given.context, 'quadrature scheme', str(given.context, word), SCHEME_NAMES, span)];
  if (scheme === 'custom') return readOwnRule(given, metadata);
  return hasPoints ? fail(badOwnRule('They are given, but the scheme is not `"custom"`.'), span) : scheme;
}

function readOwnRule(given: Given, metadata: Metadata): Scheme {
  const { context } = given;
  const refuse = (cause: string): never => fail(badOwnRule(cause), given.spanOf('metadata'));
  const rowsOf = (key: 'quadrature_points' | 'quadrature_weights'): number[][] => {
    const value = metadata.get(key) ?? refuse(`\`"${key}"\` is missing.`);
    const numberOf = (item: Value): number =>
      isNumeric(item) && Number.isFinite(toFloat(item))
        ? toFloat(item)
        : refuse(`\`"${key}"\` holds something that is no finite number.`);
    return itemsOf(context, value).map((row) =>
      (isObject(row) ? itemsOf(context, row) : [row]).map(numberOf),
    );
  };
  const [points, weights] = [rowsOf('quadrature_points'), rowsOf('quadrature_weights').flat()];
  if (points.length === 0 || points.length !== weights.length)
    refuse(`There are ${counted(points.length, 'point')} and ${counted(weights.length, 'weight')}.`);
  if (points.length > LIMITS.ownQuadraturePoints)
    fail(objectTooLarge('quadrature rule', LIMITS.ownQuadraturePoints, 'points'), given.spanOf('metadata'));
  if (points.some(({ length }) => length !== points[0].length))
    refuse('The points differ in their number of coordinates.');
  return { points, weights };
}

function readMetadata(given: Given): Metadata {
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
