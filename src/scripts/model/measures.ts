/** Measures that know the markers of their subdomains. */

import type { Measure, Region } from '../../forms/measure';
import { measureSignature, newMeasure, refined } from '../../language/dialects/measures';
import { MeasureValue } from '../../language/dialects/symbolic';
import { UFL_NAMES } from '../../language/dialects/uflNames';
import { Builtin, type Given } from '../../language/python/builtin';
import type { Actuals, Context, Value } from '../../language/python/protocol';
import { type Members, read } from '../python/objects';
import { Markers } from './meshes';

/** UFL's operators copy a region whole, so its markers stay with it. */
export interface MarkedRegion extends Region {
  readonly markers?: Markers;
}

class MeasureObject extends MeasureValue {
  override call(context: Context, actuals: Actuals): Value {
    return new Builtin(measureSignature(this.measure), (given) =>
      withData(given, refined(given, this.measure)),
    ).call(context, actuals);
  }

  /** `ds[markers]`, as it was written until 2016. */
  item(_context: Context, key: Value): Value | undefined {
    return key instanceof Markers ? marked(this.measure, key) : undefined;
  }
}

function marked(measure: Measure, markers: Markers): MeasureObject {
  return new MeasureObject({
    ...measure,
    regions: measure.regions.map((region): MarkedRegion => ({ ...region, markers })),
  });
}

function withData(given: Given, measure: Measure): Value {
  return given.has('subdomain_data')
    ? marked(measure, read(given, 'subdomain_data', Markers, 'the markers of a mesh'))
    : new MeasureObject(measure);
}

export const MEASURE_NAMES: Members = {
  ...Object.fromEntries(
    [...UFL_NAMES].flatMap(([name, value]) =>
      value instanceof MeasureValue ? [[name, new MeasureObject(value.measure)]] : [],
    ),
  ),
  'Measure(kind, domain=None, subdomain_id=None, metadata=None, subdomain_data=None, degree=None)': (given) =>
    withData(given, newMeasure(given)),
};
