/** The line plots of matplotlib. Whatever else it has only draws, and does nothing. */

import { range } from '../../common/shape';
import { wrongValue } from '../../diagnostics/catalogue/python';
import { writtenAs } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { toValue } from '../../language/modules/arrays/ndArray';
import { tabulated } from '../../language/modules/arrays/view';
import type { Given } from '../../language/python/builtin';
import type { Dict } from '../../language/python/dict';
import { Module } from '../../language/python/module';
import type { Attributes, Context, PyObject, Value } from '../../language/python/protocol';
import { list, Sequence, tuple } from '../../language/python/sequence';
import { str } from '../../language/python/text';
import { isNumeric } from '../../language/python/value';
import type { Axis, Curve } from '../events';
import { floatsOf, numberOf, tensorOf } from '../python/arrays';
import { doing, Inert, type Members, membersOf, namesOf, type Run } from '../python/objects';
import { scriptOf } from '../script';
import { readFileName } from './files';
import { Axes, figuresOf, newAxes, sendPlots } from './plots';
import { svgOf } from './svg';

export const DRAWING = new Inert('This call of matplotlib');

const LINES = new Map<Value | undefined, Curve['line']>([
  ['--', 'dashed'],
  ['-.', 'dashdot'],
  [':', 'dotted'],
  ['-', 'solid'],
  ...(['dashed', 'dashdot', 'dotted', 'solid', 'none'] as const).map((name) => [name, name] as const),
  ['None', 'none'],
  ['', 'none'],
]);

function orDrawing(known: Attributes): Attributes {
  const all = new Map(known);
  all.get = (name) => known.get(name) ?? (() => DRAWING);
  return all;
}

class DrawingModule extends Module {
  override attributes(): Attributes {
    return orDrawing(super.attributes());
  }
}

function drawingObject(noun: string, members: Members): PyObject {
  return { noun, repr: () => `<${noun}>`, attributes: (context) => orDrawing(membersOf(context, members)) };
}

/** The first of some keywords that `**options` holds, as text. */
export function option(given: Given, ...names: string[]): string | undefined {
  const value = names
    .map((name) => (given.value('options') as Dict).get(given.context, name) ?? null)
    .find((each) => each !== null);
  return value === undefined ? undefined : str(given.context, value);
}

function styleOf(given: Given, format: string): Omit<Curve, 'x' | 'y'> {
  const line = /--|-\.|-|:/.exec(format)?.[0];
  const color = /C\d|[bgrcmykw]/.exec(format)?.[0];
  const marker = format
    .replace(line ?? '', '')
    .replace(color ?? '', '')
    .at(0);
  return {
    label: option(given, 'label'),
    color: option(given, 'color', 'c') ?? color,
    marker: option(given, 'marker') ?? marker,
    line: LINES.get(option(given, 'linestyle', 'ls') ?? line) ?? (marker ? 'none' : 'solid'),
  };
}

/** The arguments come in groups of y; x, y; or x, y and a format. Each column of a matrix is a curve. */
function curvesOf(given: Given, data: Value[], defaultFormat = ''): Curve[] {
  const { context } = given;
  const curves: Curve[] = [];
  while (data.length > 0) {
    const arrays = data.splice(0, data.length > 1 && typeof data[1] !== 'string' ? 2 : 1);
    const style = styleOf(given, typeof data[0] === 'string' ? (data.shift() as string) : defaultFormat);
    const { shape, entries } = tensorOf(context, arrays[arrays.length - 1]);
    const [length = 1, columns = 1] = shape;
    const x = arrays.length > 1 ? floatsOf(context, arrays[0]) : Float64Array.from(range(length));
    if (x.length !== length) fail(wrongValue(`There are ${x.length} values of x, but ${length} of y`));
    for (const column of range(columns))
      curves.push({ ...style, x, y: x.map((_, k) => entries[k * columns + column]) });
  }
  return curves;
}

function limitsOf(given: Given): Axis['limits'] {
  const first = given.value('lower');
  const [lower, upper] =
    first === null || isNumeric(first) ? [first, given.value('upper')] : given.items('lower');
  const read = (value: Value = null): number | undefined =>
    value === null ? undefined : numberOf(given.context, value);
  return [read(lower), read(upper)];
}

/** `prefix` is `set_` for the methods of axes, and nothing for the functions of pyplot. */
function axesMembers(axesOf: (context: Context, isForCurves: boolean) => Axes, prefix: string): Members {
  const changing =
    (change: (axes: Axes, given: Given) => void, isForCurves = false): Run =>
    (given) => {
      const axes = axesOf(given.context, isForCurves);
      change(axes, given);
      axes.touch(given.context);
      return isForCurves ? list([DRAWING]) : DRAWING;
    };
  const lines = (...logarithmic: ('x' | 'y')[]): Run =>
    changing((axes, given) => {
      axes.curves.push(...curvesOf(given, given.items('data')));
      for (const axis of logarithmic) axes[axis] = { ...axes[axis], isLogarithmic: true };
    }, true);
  const ofAxis = (axis: 'x' | 'y'): Members => {
    const setting = (read: (given: Given) => Partial<Axis>): Run =>
      changing((axes, given) => (axes[axis] = { ...axes[axis], ...read(given) }));
    return {
      [`${prefix}${axis}label(text, **options)`]: setting((given) => ({
        label: str(given.context, given.value('text')),
      })),
      [`${prefix}${axis}scale(scale, **options)`]: setting((given) => ({
        isLogarithmic: given.value('scale') === 'log',
      })),
      [`${prefix}${axis}lim(lower=None, upper=None, **options)`]: setting((given) => ({
        limits: limitsOf(given),
      })),
    };
  };
  return {
    'plot(*data, **options)': lines(),
    'semilogx(*data, **options)': lines('x'),
    'semilogy(*data, **options)': lines('y'),
    'loglog(*data, **options)': lines('x', 'y'),
    'scatter(x, y, *more, **options)': changing(
      (axes, given) => axes.curves.push(...curvesOf(given, [given.value('x'), given.value('y')], 'o')),
      true,
    ),
    [`${prefix}title(text, **options)`]: changing(
      (axes, given) => (axes.title = str(given.context, given.value('text'))),
    ),
    'legend(*labels, **options)': changing((axes, given) => {
      const labels = given.items('labels').findLast((each) => each instanceof Sequence)?.items ?? [];
      labels
        .slice(0, axes.curves.length)
        .forEach((label, k) => (axes.curves[k] = { ...axes.curves[k], label: str(given.context, label) }));
      axes.hasLegend = true;
    }),
    ...ofAxis('x'),
    ...ofAxis('y'),
  };
}

function axesObject(axes: Axes): PyObject {
  return drawingObject(
    'axes',
    axesMembers(() => axes, 'set_'),
  );
}

/** The axes of a figure lie side by side in its file. */
function save(given: Given, all: readonly Axes[]): void {
  const script = scriptOf(given.context);
  const { stem, extension } = readFileName(given, 'name');
  if (extension !== 'svg') script.note(writtenAs('A figure', 'SVG'));
  sendPlots(given.context);
  script.options.onFile?.({ name: `${stem}.svg`, text: svgOf(all.flatMap((axes) => axes.plot() ?? [])) });
}

/** The axes that `subplots` or `subplot` has put in one figure with the present ones. */
const SIBLINGS = new WeakMap<Axes, Axes[]>();

function figureOf(axes: Axes): Axes[] {
  const figure = SIBLINGS.get(axes) ?? [axes];
  SIBLINGS.set(axes, figure);
  return figure;
}

function addAxes(context: Context, figure: Axes[]): PyObject {
  const axes = newAxes(context);
  figure.push(axes);
  SIBLINGS.set(axes, figure);
  return axesObject(axes);
}

function figureObject(figure: Axes[]): PyObject {
  return drawingObject('a figure', {
    'add_subplot(*place, **options)': ({ context }) => addAxes(context, figure),
    'gca(**options)': () => axesObject(figure[figure.length - 1]),
    'savefig(name, **options)': doing((given) => save(given, figure)),
  });
}

function subplots(given: Given): Value {
  const figure = figureOf(newAxes(given.context));
  const shape = ['nrows', 'ncols']
    .map((name) => (given.has(name) ? given.integer(name) : 1))
    .filter((count) => count > 1);
  return tuple([
    figureObject(figure),
    toValue(tabulated(given.context, 'object', shape, () => addAxes(given.context, figure))),
  ]);
}

function presentAxes(context: Context, isForCurves = false): Axes {
  const { present } = figuresOf(context);
  return isForCurves && present.picture ? newAxes(context) : present;
}

const PYPLOT = new DrawingModule(
  'matplotlib.pyplot',
  namesOf({
    ...axesMembers(presentAxes, ''),
    ...Object.fromEntries(
      ['show', 'close', 'clf', 'cla'].map((name) => [
        `${name}(*more, **options)`,
        doing(({ context }) => newAxes(context)),
      ]),
    ),
    ...Object.fromEntries(
      ['pause', 'draw'].map((name) => [`${name}(*more)`, doing(({ context }) => sendPlots(context))]),
    ),
    // A plot in the playground has these anyway.
    ...Object.fromEntries(
      ['colorbar', 'grid', 'tight_layout', 'ion', 'ioff'].map((name) => [
        `${name}(*more, **options)`,
        () => DRAWING,
      ]),
    ),
    'figure(*more, **options)': ({ context }) => figureObject(figureOf(newAxes(context))),
    'subplots(nrows=1, ncols=1, **options)': subplots,
    'subplot(*place, **options)': ({ context }) => addAxes(context, figureOf(presentAxes(context))),
    'gca(**options)': ({ context }) => axesObject(presentAxes(context)),
    'gcf()': ({ context }) => figureObject(figureOf(presentAxes(context))),
    'savefig(name, **options)': doing((given) => save(given, figureOf(presentAxes(given.context)))),
  }),
);

export const MATPLOTLIB_MODULES = [PYPLOT, new DrawingModule('matplotlib', new Map([['pyplot', PYPLOT]]))];
