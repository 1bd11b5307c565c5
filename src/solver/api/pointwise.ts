/** Evaluates lowered expressions at points of cells, as interpolating them needs. */

import type { Point } from '../../cells/referenceCell';
import { flatten } from '../../common/shape';
import { notInScripts } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import type { Terminal } from '../../forms/loweredForm';
import { nodesUnder, type Scalar, SCALAR_FUNCTIONS } from '../../forms/scalar/scalar';
import { meshSize } from '../../runtime/cellGeometry';
import { geometryOf, type Mesh } from '../mesh/mesh';
import type { MeshFunction } from '../spaces/functionSpace';
import type { MeshField } from '../spaces/interpolate';
import { samplersOf } from '../spaces/sample';
import { lastKept } from './feFunction';

type Step = (cell: number, point: number, x: Point) => number;

/** The field whose components are these scalars of one graph. They hold no test or trial function. */
export function pointwiseField(
  mesh: Mesh,
  components: readonly Scalar<Terminal>[],
  coefficients: readonly MeshFunction[],
): MeshField {
  const nodes = nodesUnder(components);
  const places = new Map(nodes.map((node, place) => [node, place]));
  const placeOf = (node: Scalar<Terminal>): number => places.get(node) as number;
  const results = components.map(placeOf);
  return (points) => {
    const values = new Float64Array(nodes.length);
    const readerOf = terminalReader(mesh, coefficients, points);
    const steps = nodes.map((node): Step => {
      const [a, b = 0, c = 0] = node.operands.map(placeOf);
      switch (node.kind) {
        case 'number':
          return () => node.value;
        case 'terminal':
          return readerOf(node.terminal);
        case 'add':
          return () => values[a] + values[b];
        case 'multiply':
          return () => values[a] * values[b];
        case 'divide':
          return () => values[a] / values[b];
        case 'call': {
          const apply: (...operands: number[]) => number = SCALAR_FUNCTIONS[node.name];
          return node.operands.length === 2
            ? () => apply(values[a], values[b])
            : () => apply(values[a], values[b], values[c]);
        }
      }
    });
    return (cell, point, x) => {
      for (let k = 0; k < steps.length; k++) values[k] = steps[k](cell, point, x);
      return results.map((place) => values[place]);
    };
  };
}

function terminalReader(
  mesh: Mesh,
  coefficients: readonly MeshFunction[],
  points: readonly Point[],
): (terminal: Terminal) => Step {
  const samplers = new Map<string, (cell: number) => Float64Array>();
  return (terminal) => {
    if (terminal.kind === 'average') fail(notInScripts('Interpolating an average', 'Project it instead.'));
    const { component, derivative } = terminal;
    if (terminal.kind === 'geometry') {
      if (terminal.quantity === 'coordinate' && derivative.length === 0)
        return (_cell, _point, x) => x[component];
      if (terminal.quantity === 'cell diameter') return (cell) => meshSize(geometryOf(mesh, cell));
      fail(notInScripts(`Interpolating the ${terminal.quantity}`, 'Project it instead.'));
    }
    if (terminal.kind === 'argument' || terminal.expansion.kind !== 'coefficient')
      return fail(notInScripts('Interpolating a test or trial function'));
    const f = coefficients[terminal.expansion.index];
    const key = `${terminal.expansion.index} ${derivative.length}`;
    const sample = samplers.get(key) ?? lastKept(samplersOf(f)(points, derivative.length));
    samplers.set(key, sample);
    const shape = [f.space.element.valueSize, ...derivative.map(() => mesh.domain.geometricDimension)];
    const [offset, stride] = [flatten([component, ...derivative], shape), shape.reduce((p, q) => p * q)];
    return (cell, point) => sample(cell)[point * stride + offset];
  };
}
