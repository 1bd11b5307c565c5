/** The plots, files and logs of legacy FEniCS. */

import type { Given } from '../../language/python/builtin';
import type { Dict } from '../../language/python/dict';
import type { PyObject, Value } from '../../language/python/protocol';
import { Sequence } from '../../language/python/sequence';
import { VectorObject } from '../model/algebra';
import { MeshObject } from '../model/meshes';
import { Series } from '../output/files';
import { DRAWING, option } from '../output/matplotlib';
import { newAxes, plotValue } from '../output/plots';
import { numberOf, readNumber } from '../python/arrays';
import { doing, enumeration, inert, type Members, objectOf, openable } from '../python/objects';
import { Settings, unused } from '../python/settings';
import { afterCommunicator } from './meshes';

function plot(given: Given): Value {
  const mesh = (given.value('options') as Dict).get(given.context, 'mesh') ?? given.items('more').at(0);
  const owner = mesh instanceof MeshObject ? mesh : undefined;
  plotValue(given.context, given.value('object'), {
    title: option(given, 'title'),
    label: option(given, 'label'),
    owner,
  });
  return DRAWING;
}

function file(made: Given): Value {
  const series = new Series(made, 'name');
  const write = doing((given) =>
    series.write(
      given.context,
      given.value('u'),
      given.has('t') && typeof given.value('t') !== 'string' ? readNumber(given, 't') : undefined,
    ),
  );
  const self: PyObject = objectOf(
    'a file',
    {
      ...openable(() => self),
      parameters: new Settings(unused('flush_output functions_share_mesh rewrite_function_mesh multi_file')),
      'write(u, t=None, encoding=None)': write,
      'write_checkpoint(u, name, t=None, encoding=None, append=False)': write,
    },
    {
      bitwise(context, operator, left, right) {
        if (operator !== '<<' || left !== self) return undefined;
        const [value, time] = right instanceof Sequence ? right.items : [right];
        series.write(context, value, time === undefined ? undefined : numberOf(context, time));
        return self;
      },
    },
  );
  return self;
}

/** It can be written, but not read back. */
function timeSeries(made: Given): Value {
  const series = new Series(made, 'name');
  return objectOf('a time series', {
    'store(x, t)': doing((given) => {
      const value = given.value('x');
      series.write(
        given.context,
        (value instanceof VectorObject && value.holder) || value,
        readNumber(given, 't'),
      );
    }),
  });
}

const LEVELS = 'DEBUG TRACE PROGRESS INFO WARNING ERROR CRITICAL';

export const OUTPUT_NAMES: Members = {
  'plot(object, *more, **options)': plot,
  'interactive(really=False)': doing(({ context }) => newAxes(context)),
  File: afterCommunicator('File(name, encoding=None)', file),
  XDMFFile: afterCommunicator('XDMFFile(name)', file, { Encoding: enumeration('Encoding', 'ASCII HDF5') }),
  TimeSeries: afterCommunicator('TimeSeries(name)', timeSeries),
  LogLevel: enumeration('LogLevel', LEVELS),
  ...Object.fromEntries(enumeration('', LEVELS).names),
  ...inert("DOLFIN's log", 'set_log_level set_log_active info warning begin end Progress Timer list_timings'),
};
