/** The little of Python's standard library that course scripts use. None of it reaches the host. */

import { scriptExited } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { applyOperator } from '../../language/python/arithmetic';
import type { Given } from '../../language/python/builtin';
import { Dict } from '../../language/python/dict';
import { collect } from '../../language/python/iteration';
import type { Actuals, Context, PyObject, Value } from '../../language/python/protocol';
import { list, tuple } from '../../language/python/sequence';
import { repr, str } from '../../language/python/text';
import { isObject, isTrue } from '../../language/python/value';
import { callValue } from '../../language/python/builtin';
import { doing, type Members, moduleOf, namesOf, NOTHING, objectOf, openable, type Run } from './objects';

/** Thrown by an `exit` without a fault. */
export class EndOfScript extends Error {}

const exit: Run = (given) => {
  if (isTrue(given.context, given.value('status')))
    fail(scriptExited(repr(given.context, given.value('status'))));
  throw new EndOfScript();
};

export const MORE_BUILT_INS = namesOf({
  'exit(status=None)': exit,
  'quit(status=None)': exit,
  'callable(object)': (given) =>
    isObject(given.value('object')) && (given.value('object') as PyObject).call !== undefined,
  'divmod(a, b)': (given) =>
    tuple(
      (['//', '%'] as const).map((sign) =>
        applyOperator(given.context, sign, given.value('a'), given.value('b')),
      ),
    ),
  'filter(function, items)': (given) =>
    list(
      given
        .items('items')
        .filter((item) =>
          isTrue(given.context, given.has('function') ? given.invoke('function', [item]) : item),
        ),
    ),
});

/** A folder is made when a file is written into it, so a path is only its text. */
function pathOf(text: string): PyObject {
  const withSuffix = (given: Given): Value => pathOf(text.replace(/\.[^./]*$/, '') + given.string('suffix'));
  return objectOf(
    'a path',
    { 'mkdir(**options)': NOTHING, 'with_suffix(suffix)': withSuffix, 'as_posix()': () => text },
    {
      str: () => text,
      binary: (context, operator, left, right) =>
        operator === '/' ? pathOf(joinedPath(context, [left, right])) : undefined,
    },
  );
}

function joinedPath(context: Context, parts: readonly Value[]): string {
  const text = parts.map((part) => str(context, part).replace(/\/$/, '')).join('/');
  context.reserveCharacters(text.length);
  return text;
}

/** A progress bar is its items. */
function progressBar(given: Given): Value {
  const bar: PyObject = objectOf(
    'a progress bar',
    {
      ...openable(() => bar),
      'update(n=1)': NOTHING,
      'set_description(text)': NOTHING,
      'set_postfix(**values)': NOTHING,
    },
    { iterate: () => given.iterable('iterable') },
  );
  return bar;
}

function partial(given: Given): Value {
  const [fixed, named] = [given.items('args'), given.value('keywords') as Dict];
  const call = (context: Context, { positional, keywords }: Actuals): Value =>
    callValue(context, given.value('function'), {
      positional: [...fixed, ...positional],
      keywords: new Map([
        ...named.entries().map(([key, value]) => [str(context, key), value] as const),
        ...(keywords ?? []),
      ]),
    });
  return objectOf('a function', {}, { call });
}

function* product(lists: readonly Value[][], first: readonly Value[] = []): Iterable<Value> {
  if (first.length === lists.length) yield tuple([...first]);
  else for (const item of lists[first.length]) yield* product(lists, [...first, item]);
}

const CLOCK: Run = () => performance.now() / 1000;
const OS_PATH = moduleOf('os.path', {
  'join(*parts)': (given) => joinedPath(given.context, given.items('parts')),
});
const BAR: Members = { 'tqdm(iterable=None, **options)': progressBar };
const BARS = ['auto', 'autonotebook', 'notebook'].map((name) => moduleOf(`tqdm.${name}`, BAR));

export const STANDARD_MODULES = [
  moduleOf('__future__', {
    division: null,
    print_function: null,
    absolute_import: null,
    unicode_literals: null,
    annotations: null,
  }),
  moduleOf('time', {
    'time()': () => Date.now() / 1000,
    'perf_counter()': CLOCK,
    'process_time()': CLOCK,
    'sleep(seconds)': NOTHING,
  }),
  moduleOf('sys', {
    argv: tuple(['script.py']),
    'exit(status=None)': exit,
    stdout: objectOf('a stream', {
      'write(text)': doing((given) => given.context.print(given.string('text'))),
      'flush()': NOTHING,
    }),
  }),
  moduleOf('os', { path: OS_PATH, 'makedirs(name, exist_ok=False)': NOTHING, 'mkdir(name)': NOTHING }),
  OS_PATH,
  moduleOf('pathlib', { 'Path(*parts)': (given) => pathOf(joinedPath(given.context, given.items('parts'))) }),
  moduleOf('functools', { 'partial(function, *args, **keywords)': partial }),
  moduleOf('itertools', {
    'product(*lists)': (given) =>
      list(
        collect(
          given.context,
          product(
            given
              .items('lists')
              .map((items) =>
                collect(
                  given.context,
                  (isObject(items) && items.iterate?.(given.context)) || given.refuse('lists', 'lists'),
                ),
              ),
          ),
        ),
      ),
  }),
  moduleOf('tqdm', BAR, Object.fromEntries(BARS.map((bar) => [bar.name.split('.')[1], bar]))),
  ...BARS,
];
