/** A dof's functional in LaTeX, on the reference cell. */
import type { Point } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { dot } from '../../common/vectors';
import { type Direction, vectorOf } from '../functional';
import { componentSubscript, type Dof } from './dof';
import { entityName } from './entityName';
import { momentOf } from './moment';
import { COORDINATES, factoredLatex, matrixLatex, rootLatex, timesFactor } from './monomials';
import { numberLatex, tupleLatex } from './numberLatex';

/** Its formula, then what the letters in that stand for. */
export function functionalLatex(dof: Dof): string[] {
  const { kind, entity } = dof.functional;
  const isScalar = dof.element.valueShape.length === 0;
  const isAtPoint = kind === 'value' || kind === 'derivative' || entity.dimension === 0;
  const [formula, ...definitions] = isAtPoint ? pointLatex(dof) : momentLatex(dof);
  return [`\\ell_{${dof.number}}(${isScalar ? 'v' : '\\boldsymbol v'}) = ${formula}`, ...definitions];
}

/** A component of v, by its position in the value of the dof's simple element. */
function componentLatex({ element, leaf }: Dof, component: number): string {
  if (element.valueShape.length === 0) return 'v';
  return `v_{${componentSubscript(element.valueShape, leaf.valueOffset + component)}}`;
}

/** The components of v that the dof's simple element has. */
function operand(dof: Dof): string {
  const { valueSize, valueShape } = dof.leaf.element;
  if (valueSize === 1) return componentLatex(dof, 0);
  if (valueSize === dof.element.valueSize) return '\\boldsymbol v';
  const components = range(valueSize).map((k) => componentLatex(dof, k));
  return valueShape.length === 2 ? matrixLatex(components, valueShape[1]) : `(${components.join(', ')})`;
}

function pointLatex(dof: Dof): string[] {
  const { points, weights, physical } = dof.functional;
  const [[weight], at] = [weights, tupleLatex(points[0])];
  const used = range(weight.length).filter((c) => weight[c] !== 0);
  const isOneComponent = used.length === 1 && weight[used[0]] === 1;
  const [value, ...definitions] = derivativeLatex(
    isOneComponent ? componentLatex(dof, used[0]) : operand(dof),
    physical?.derivatives ?? [],
  );
  if (isOneComponent) return [value + at, ...definitions];
  const numbers = weight.map((each) => numberLatex({ value: each, error: 1e-14 }));
  const [rows, columns] = dof.leaf.element.valueShape;
  const product = columns
    ? `: ${matrixLatex(numbers, columns)}`
    : `\\cdot ${rows ? tupleLatex(weight) : numbers[0]}`;
  return [`${value}${at} ${product}`, ...definitions];
}

const DIRECTION_LETTERS = { normal: 'n', tangent: 't', fixed: 'd' };

/** Derivatives along the axes go by the coordinates. Any other direction gets a letter. */
function derivativeLatex(operand: string, directions: readonly Direction[]): string[] {
  if (directions.length === 0) return [operand];
  const letters = new Map<string, string>();
  const orders = new Map<string, number>();
  for (const direction of directions) {
    const vector = vectorOf(direction);
    const axis = vector.findIndex((x) => x > 0);
    const isAxis = direction.kind === 'fixed' && axis >= 0 && vector.filter(Boolean).length === 1;
    let name = isAxis ? COORDINATES[axis] : `\\boldsymbol ${DIRECTION_LETTERS[direction.kind]}`;
    while ((letters.get(name) ?? unitLatex(vector)) !== unitLatex(vector)) name = `{${name}'}`;
    if (!isAxis) letters.set(name, unitLatex(vector));
    orders.set(name, (orders.get(name) ?? 0) + 1);
  }
  const power = (order: number): string => (order > 1 ? `^{${order}}` : '');
  const below = [...orders].map(([name, order]) => `\\partial ${name}${power(order)}`).join('\\,');
  return [
    `\\dfrac{\\partial${power(directions.length)} ${operand}}{${below}}`,
    ...[...letters].map(([name, vector]) => `${name} = ${vector}`),
  ];
}

function unitLatex(vector: Point): string {
  return rootLatex(1 / dot(vector, vector)) + tupleLatex(vector);
}

/** An integral over the entity with its true length or area, and with unit normals and tangents. */
function momentLatex(dof: Dof): string[] {
  const { cell, referenceCell, valueShape, valueSize } = dof.leaf.element;
  const { entity, axes, weight, squaredFactor, along } = momentOf(dof);
  const { letter, index } = entityName(cell, entity);
  const measure = entity.dimension === referenceCell.dimension ? 'x' : 's';
  const integral = (integrand: string): string =>
    `\\displaystyle\\int_{${letter}_{${index}}} ${integrand} \\,\\mathrm d${measure}`;
  const variables = axes.map((axis) => COORDINATES[axis]);
  const { factor, entries } = factoredLatex(weight, variables, squaredFactor);
  const v = operand(dof);

  if (!along && valueSize > 1) {
    const [, columns] = valueShape;
    const q = columns ? matrixLatex(entries, columns) : `(${entries.join(',\\allowbreak\\ ')})`;
    return [integral(`${v} ${columns ? ':' : '\\cdot'} \\boldsymbol q`), `\\boldsymbol q = ${factor}${q}`];
  }
  const unit = along && `\\boldsymbol ${DIRECTION_LETTERS[along.kind]}`;
  const measured = !unit
    ? v
    : valueShape.length === 1
      ? `${v} \\cdot ${unit}`
      : `${unit}^{\\mathsf T} ${v}\\, ${unit}`;
  const definitions = along ? [`${unit} = ${unitLatex(along.vector)}`] : [];
  const q = timesFactor(factor, entries[0]);
  return q === '1'
    ? [integral(measured), ...definitions]
    : [integral(`${measured}\\, q`), ...definitions, `q = ${q}`];
}
