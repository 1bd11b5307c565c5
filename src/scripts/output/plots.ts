/** The plots of a run. As in matplotlib, calls add to the present axes until a new figure begins. */

import { range } from '../../common/shape';
import type { Span } from '../../diagnostics/diagnostic';
import { ExprValue } from '../../language/dialects/symbolic';
import type { Context, Value } from '../../language/python/protocol';
import { FeFunction } from '../../solver/api';
import { sampleField, type SampledField } from '../../solver/output/sampleField';
import { fieldsOf } from '../../solver/spaces/parts';
import type { Axis, Curve, Picture, Plot } from '../events';
import { FunctionObject, lagrangeSpace } from '../model/coefficients';
import { dofsFor } from '../model/interpolate';
import { MeshObject, meshOn } from '../model/meshes';
import { solvedFunctions } from '../model/solve';
import { refuse } from '../python/objects';
import { scriptOf } from '../script';
import { shownAs } from './files';

export class Axes {
  title?: string;
  x: Axis = { isLogarithmic: false };
  y: Axis = { isLogarithmic: false };
  hasLegend = false;
  readonly curves: Curve[] = [];
  /** It is sampled only if somebody looks. */
  picture?: () => Picture;
  private identity?: { id: number; span: Span };

  /** To be called on each change. */
  touch(context: Context): void {
    const figures = figuresOf(context);
    if (this.picture || this.curves.length > 0)
      this.identity ??= { id: figures.count++, span: context.site.span };
    figures.changed.add(this);
  }

  plot(): Plot | undefined {
    const { identity, title, x, y, hasLegend } = this;
    return (
      identity && {
        ...identity,
        title,
        ...(this.picture?.() ?? { kind: 'lines', curves: [...this.curves], x, y, hasLegend }),
      }
    );
  }
}

interface Figures {
  present: Axes;
  count: number;
  readonly changed: Set<Axes>;
}

const figures = (): Figures => ({ present: new Axes(), count: 0, changed: new Set() });

export function figuresOf(context: Context): Figures {
  return scriptOf(context).state(figures);
}

export function sendPlots(context: Context): void {
  const [{ onPlot }, { changed }] = [scriptOf(context).options, figuresOf(context)];
  for (const axes of changed) {
    const plot = onPlot && axes.plot();
    if (plot) onPlot(plot);
  }
  changed.clear();
}

export function newAxes(context: Context): Axes {
  sendPlots(context);
  return (figuresOf(context).present = new Axes());
}

/** A script that has plotted nothing shows what it has solved for. */
export function finishPlots(context: Context): void {
  const script = scriptOf(context);
  if (script.options.onPlot && figuresOf(context).count === 0) {
    const spans = new Map(
      [...script.state(solvedFunctions).values()].map(({ solution, span }) => [solution, span]),
    );
    for (const [solution, span] of spans) {
      context.site = { span };
      newAxes(context);
      plotValue(context, solution, {});
    }
  }
  sendPlots(context);
}

/** Draws a function, an expression, a mesh or markers. A function of one variable is a curve on the present axes. */
export function plotValue(
  context: Context,
  value: Value,
  options: { title?: string; label?: string; owner?: MeshObject },
): void {
  const isExpression = value instanceof ExprValue && !(value instanceof FunctionObject);
  const { f, name } = isExpression ? interpolated(context, value, options.owner) : shownAs(context, value);
  const fields = fieldsOf(f.space.element);
  fields.forEach(({ path }, k) => {
    const part = path.reduce((whole, step) => whole.part(step), f).copy();
    const sample = (): SampledField => sampleField(part.current(), 'boundary');
    const isCurve = f.space.mesh.domain.geometricDimension === 1 && part.space.element.valueSize === 1;
    const { present } = figuresOf(context);
    const axes = present.picture || (!isCurve && present.curves.length > 0) ? newAxes(context) : present;
    const label = fields.length > 1 ? `${name}[${k}]` : name;
    if (isCurve) axes.curves.push({ ...pointsOf(sample()), label: options.label, line: 'solid' });
    else {
      let field: SampledField | undefined;
      axes.picture = () => ({
        ...(value instanceof MeshObject ? { kind: 'mesh' } : { kind: 'field', name: label }),
        field: (field ??= sample()),
      });
    }
    axes.title = options.title ?? axes.title;
    axes.touch(context);
    if (!isCurve) sendPlots(context);
  });
}

function interpolated(
  context: Context,
  { expr }: ExprValue,
  given?: MeshObject,
): { f: FeFunction; name: string } {
  const owner =
    given ??
    meshOn(expr.domain) ??
    refuse('Plotting an expression without a mesh', 'Write `plot(f, mesh=mesh)`.');
  const space = lagrangeSpace(owner.mesh, 1, expr.shape, false);
  return { f: new FeFunction(space, dofsFor(context, expr, owner, space)), name: 'f' };
}

/** From left to right, segment by segment, so that a jump is drawn as one. */
function pointsOf({ positions, values, pieces }: SampledField): Pick<Curve, 'x' | 'y'> {
  const byPosition = (p: number, q: number): number => positions[3 * p] - positions[3 * q];
  const points = range(pieces.length / 2)
    .map((k) => [pieces[2 * k], pieces[2 * k + 1]].sort(byPosition))
    .sort(([p], [q]) => byPosition(p, q))
    .flat();
  return {
    x: Float64Array.from(points, (p) => positions[3 * p]),
    y: Float64Array.from(points, (p) => values[p]),
  };
}
