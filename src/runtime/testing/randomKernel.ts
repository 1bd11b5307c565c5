import {
  addIndices,
  declareArray,
  entry,
  flattenIndex,
  forEach,
  forEachIn,
  indexOf,
  literal,
  over,
  plus,
  scaleIndex,
  store,
  sumOver,
  times,
  toIndex,
  variable,
} from '../../compiler/kernel/build';
import type { Index, Kernel, Statement, Table, Value } from '../../compiler/kernel/kernel';
import type { ScalarFunction } from '../../forms/scalar/scalar';
import { seededRandom } from './randomBatch';

const LONGEST = 14;
const call = (name: ScalarFunction, ...operands: Value[]): Value => ({ kind: 'call', name, operands });

/** Each function, applied so that it is defined and moderate for any operands. */
const FUNCTIONS: ((a: Value, b: Value) => Value)[] = [
  ...(['sin', 'cos', 'atan', 'tanh', 'abs'] as const).map((name) => (a: Value) => call(name, a)),
  ...(['tan', 'asin', 'acos', 'sinh', 'cosh', 'exp'] as const).map(
    (name) => (a: Value) => call(name, times(literal(0.8), call('sin', a))),
  ),
  ...(['sqrt', 'ln'] as const).map((name) => (a: Value) => call(name, plus(literal(1.5), call('abs', a)))),
  (a, b) => call('min', a, b),
  (a, b) => call('max', a, b),
  (a) => call('pow', call('cos', a), literal(3)),
  (a, b) => over(a, plus(literal(2), call('cos', b))),
  (a, b) => times(call('sign', a), times(a, call('lessOrEqual', call('sign', b), literal(1)))),
  (a, b) => call('select', call('less', a, plus(b, literal(0.01))), a, b),
  (a) =>
    call(
      'select',
      call('equal', call('sign', a), call('sign', a)),
      a,
      call('sqrt', call('min', a, literal(-1))),
    ),
];

/** A valid kernel that has nothing to do with finite elements, with shapes that the compiler may never emit. */
export function randomKernel(seed: number): Kernel {
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(random() * count);
  const pick = <T>(choices: readonly T[]) => choices[below(choices.length)];
  const dimension = 1 + below(3);
  const facets = pick([[], ['facet'], ['facet0', 'facet1']] as const);
  const cellCount = facets.length === 2 ? 2 : 1;
  const tables: Table[] = [
    {
      name: 'ref',
      description: 'a reserved word\nover two lines',
      shape: [4, LONGEST, LONGEST],
      values: Float64Array.from({ length: 4 * LONGEST ** 2 }, () => random() - 0.5),
    },
    {
      name: 'order',
      description: 'a permutation',
      shape: [LONGEST],
      values: Int32Array.from({ length: LONGEST }, (_, k) => (5 * k + 3) % LONGEST),
    },
  ];
  const scalars: string[] = [];
  const arrays: { name: string; shape: number[] }[] = [];

  /** An index below `size`, from the loop variables in scope and their counts. */
  const index = (size: number, loops: [Index, number][]): Index => {
    const fitting = loops.filter(([, count]) => count <= size);
    if (fitting.length === 0 || below(6) === 0) return toIndex(below(size));
    const [k, count] = pick(fitting);
    if (size === LONGEST && below(4) === 0) return indexOf(entry('order', k));
    return below(4) === 0 ? addIndices(scaleIndex(-1, k), size - 1) : addIndices(k, below(size - count + 1));
  };
  const leaf = (loops: [Index, number][], except?: string): Value => {
    const readable = arrays.filter(({ name }) => name !== except);
    const place = { cell: below(cellCount), axis: below(dimension) };
    const facet = facets.length > 0 ? indexOf(pick(facets)) : below(4);
    return pick<Value>([
      literal(random() - 0.5),
      { kind: 'origin', ...place },
      { kind: 'offset', node: 1 + below(dimension), ...place },
      { kind: 'dof', coefficient: below(2), index: index(LONGEST, loops) },
      entry('ref', facet, index(LONGEST, loops), index(LONGEST, loops)),
      ...scalars.slice(-2).map(variable),
      ...readable.slice(-3).map(({ name, shape }) => entry(name, ...shape.map((size) => index(size, loops)))),
    ]);
  };
  const value = (loops: [Index, number][], except?: string, depth = below(3)): Value => {
    if (depth === 0) return leaf(loops, except);
    const [a, b] = [value(loops, except, depth - 1), value(loops, except, depth - 1)];
    const minus = (left: Value, right: Value): Value => ({ kind: 'binary', operator: '-', left, right });
    return pick([plus, minus, times, () => ({ kind: 'negate', operand: a }) as Value, pick(FUNCTIONS)])(a, b);
  };
  const small = (term: Value) => times(literal(0.2), term);

  /** Statements that write every entry of a shape, in one of several ways. */
  const fill = (name: string, shape: number[], at: (indices: Index[]) => Index[], zeroed: boolean) => {
    // The array in the loop over points takes the name of the next one outside it.
    const [points, uses] = [2 + below(LONGEST - 1), scalars.length + (name === 'A' ? 1 : 0)];
    const nest = (body: (target: ReturnType<typeof entry>, loops: [Index, number][]) => Statement[]) =>
      forEachIn(['i', 'j', 'task'], shape, (indices) =>
        body(
          entry(name, ...at(indices)),
          indices.map((k, axis) => [k, shape[axis]]),
        ),
      );
    const cleared = zeroed ? [] : nest((target) => [store(target, '=', literal(0))]);
    return pick<() => Statement[]>([
      () => nest((target, loops) => [store(target, '=', value(loops, name))]),
      () => [
        ...cleared,
        ...nest((target, loops) =>
          sumOver('q', points, (q) => [store(target, '+=', small(value([...loops, [q, points]], name)))]),
        ),
      ],
      () =>
        nest((target, loops) => [
          declareArray(`sum${uses}`, [], true),
          ...sumOver('q', points, (q) => [
            store(entry(`sum${uses}`), '+=', value([...loops, [q, points]], name)),
          ]),
          store(target, '=', small(entry(`sum${uses}`))),
        ]),
      () => [
        ...cleared,
        ...sumOver('q', points, (q) => [
          declareArray(`B${uses}`, [LONGEST]),
          ...forEach('k', LONGEST, (k) => [
            store(
              entry(`B${uses}`, k),
              '=',
              value(
                [
                  [k, LONGEST],
                  [q, points],
                ],
                name,
              ),
            ),
          ]),
          ...nest((target, loops) => [store(target, '+=', small(entry(`B${uses}`, index(LONGEST, loops))))]),
        ]),
      ],
    ])();
  };

  const body: Statement[] = [];
  for (let step = 0; step < 5; step++) {
    body.push({ kind: 'define', name: `s${step}`, value: value([]) });
    scalars.push(`s${step}`);
    const isNew = arrays.length === 0 || below(4) > 0;
    const shape = Array.from({ length: below(4) }, () => 1 + below(pick([3, LONGEST])));
    const array = isNew ? { name: `B${step}`, shape } : pick(arrays);
    const zeroed = isNew && below(2) === 0;
    const filling = fill(array.name, array.shape, (indices) => indices, zeroed);
    body.push({
      kind: 'section',
      comment: 'A step',
      body: [...(isNew ? [declareArray(array.name, shape, zeroed)] : []), ...filling],
    });
    if (isNew) arrays.push(array);
  }
  const shape = [1 + below(LONGEST), 1 + below(LONGEST)];
  body.push(...fill('A', shape, (indices) => [flattenIndex(shape, indices)], false));
  // Every array counts towards the result.
  for (const { name, shape: axes } of arrays)
    body.push(store(entry('A', 0), '+=', entry(name, ...axes.map(below))));
  return {
    outputSize: shape[0] * shape[1],
    dimension,
    nodeCount: dimension + 1,
    cellCount,
    facets: facets.map((name) => ({ name, count: dimension + 1 })),
    coefficientSizes: [LONGEST, LONGEST],
    tables,
    body,
  };
}
