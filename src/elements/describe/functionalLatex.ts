import { latticeSize } from '../../cells/lattice';
import { simplexOf } from '../../cells/polytope';
import { cellDimension, type Point, referenceCell } from '../../cells/referenceCell';
import type { Functional } from '../element';
import { addScaled } from '../matrix';
import { tabulatePolynomials } from '../polynomials';
import { componentSubscript, type Dof } from './dof';
import { entityName } from './entityName';
import { COORDINATES, expand, expansionLatex } from './monomials';
import { tupleLatex } from './numberLatex';

/** A dof's functional as lines of LaTeX: its formula, then what the letters in that stand for. */
export function functionalLatex(dof: Dof): string[] {
  const { kind, location } = dof.functional;
  const isScalar = dof.element.valueShape.length === 0;
  const left = `\\ell_{${dof.number}}(${isScalar ? 'v' : '\\boldsymbol v'}) =`;
  if (kind === 'value') return [`${left} ${operand(dof)}${tupleLatex(location)}`];
  const [integral, ...definitions] = momentLatex(dof);
  return [`${left} ${integral}`, ...definitions];
}

/** The components of v that the dof's simple element has. */
function operand({ element, leaf }: Dof): string {
  const size = leaf.element.valueSize;
  if (element.valueShape.length === 0) return 'v';
  if (size > 1 && size === element.valueSize) return '\\boldsymbol v';
  const components = Array.from(
    { length: size },
    (_, k) => `v_{${componentSubscript(element.valueShape, leaf.valueOffset + k)}}`,
  );
  return size === 1 ? components[0] : `(${components.join(', ')})`;
}

function momentLatex(dof: Dof): string[] {
  const { functional, leaf } = dof;
  const { kind, entity, direction = [] } = functional;
  const { cell } = leaf.element;
  const { letter, index } = entityName(cell, entity);
  const measure = entity.dimension === cellDimension(cell) ? 'x' : 's';
  const integral = (integrand: string): string =>
    `\\displaystyle\\int_{${letter}_{${index}}} ${operand(dof)} \\cdot ${integrand} \\,\\mathrm d${measure}`;

  if (kind === 'normal moment' || entity.dimension === 1) {
    // The direction is as long as the entity is large, which turns the reference measure into the true one.
    const squaredLength = direction.reduce((sum, x) => sum + x * x, 0);
    const along = (weight: Point): number[] => [
      weight.reduce((sum, w, axis) => sum + w * direction[axis], 0) / squaredLength,
    ];
    const [q] = weightLatex(dof, functional.weights.map(along));
    const unit = kind === 'normal moment' ? '\\boldsymbol n' : '\\boldsymbol t';
    const vector = `${unit} = ${reciprocalRoot(squaredLength)}${tupleLatex(direction)}`;
    return q === '1' ? [integral(unit), vector] : [integral(`${unit}\\, q`), vector, `q = ${q}`];
  }
  // Of the faces, only the slanted one differs in area from the reference triangle, by a factor √3.
  const isSlanted = entity.dimension < cellDimension(cell) && !verticesOf(dof).includes(0);
  const q = weightLatex(dof, functional.weights);
  return [
    integral('\\boldsymbol q'),
    `\\boldsymbol q = ${reciprocalRoot(isSlanted ? 3 : 1)}(${q.join(',\\allowbreak\\ ')})`,
  ];
}

/**
 * The polynomial q that a moment ∫ v·q weighs with. In the entity's orthonormal polynomials ψₙ it is Σ ℓ(ψₙ) ψₙ.
 * The barycentric coordinate of vertex k > 0 is the coordinate k − 1, so those are the entity's own.
 */
function weightLatex(dof: Dof, weights: Functional['weights']): string[] {
  const axes = verticesOf(dof)
    .slice(1)
    .map((vertex) => vertex - 1);
  const { degree } = dof.leaf.element;
  const shape = simplexOf(axes.length);
  const points = dof.functional.points.map((point) => axes.map((axis) => point[axis]));
  const [size, valueSize] = [latticeSize(shape, degree), weights[0].length];
  const row = new Float64Array(valueSize * size);
  tabulatePolynomials(
    shape,
    degree,
    axes.map(() => 0),
    points,
  ).forEach((psi, p) =>
    weights[p].forEach((weight, component) => addScaled(row, weight, psi, component * size)),
  );
  const variables = axes.map((axis) => COORDINATES[axis]);
  return expand({ shape, degree, valueSize, basis: [row] }).map((component) =>
    expansionLatex(component, variables),
  );
}

function verticesOf({ element, functional: { entity } }: Dof): readonly number[] {
  return referenceCell(element.cell).entities[entity.dimension][entity.index];
}

function reciprocalRoot(square: number): string {
  return Math.round(square) === 1 ? '' : `\\tfrac{1}{\\sqrt{${Math.round(square)}}}`;
}
