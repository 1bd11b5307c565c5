import { isAffine, isManifold } from '../../cells/domain';
import { isSimplex, referenceCentroid } from '../../cells/polytope';
import { quadratureRule } from '../../cells/quadrature';
import { referenceCell } from '../../cells/referenceCell';
import { largestMagnitude } from '../../common/numbers';
import * as causes from '../../diagnostics/catalogue/singularSystem';
import type { Problem } from '../../diagnostics/diagnostic';
import { facetDofs } from '../../elements/dofMap';
import { type Element, leavesOf } from '../../elements/element';
import type { LoweredForm } from '../../forms/loweredForm';
import { meshSize } from '../../runtime/cellGeometry';
import { geometryOf, membersOfKind } from '../mesh/mesh';
import { couplesToItself, highestDerivative } from '../problem/couplings';
import type { DiscreteProblem } from '../problem/discreteProblem';
import { SolveError } from '../solveError';
import type { MeshFunction } from '../spaces/functionSpace';
import { dofRange, isReal, type Part, partOfFunction } from '../spaces/parts';
import { degreeOf, samplersOf } from '../spaces/sample';
import { hasTrace } from '../spaces/traces';
import type { Blocks } from '../sparse/blockScales';
import type { SparseMatrix } from '../sparse/sparseMatrix';
import { spreadNullVector } from '../sparse/spreadNullVector';
import { largestInEach } from '../sparse/vector';
import type { DofRange } from './units';

/** What is less than this, in a null vector whose largest entry is 1, is rounding. */
const NOISE = 1e-6;

export interface SingularSystem {
  readonly matrix: SparseMatrix;
  readonly blocks: Blocks;
  readonly fixed: Uint8Array;
  readonly nullVector: Float64Array;
  /** The null vector with each field in its natural unit. */
  readonly unitless: Float64Array;
}

/** Reads the cause of a singular system from a null vector. `canPin` tells if a field has a constant to pin. */
export function explainSingular(
  problem: DiscreteProblem,
  a: LoweredForm,
  system: SingularSystem,
  canPin: (field: number) => boolean,
): SolveError {
  const { mesh, plan } = problem;
  const { matrix, blocks, unitless } = system;
  const sizes = plan.fields.map((part) => largestMagnitude(unitless.subarray(...dofRange(mesh, part))));
  const field = sizes.indexOf(Math.max(...sizes));
  const part = plan.fields[field];
  const range = dofRange(mesh, part);
  const space = problem.spaces.of(a.arguments[1].element);
  const nullFunction = { space, dofs: cleanNullVector(system, range).subarray(0, space.size) };
  const error = (cause: Problem, pin?: number, dofs = nullFunction.dofs): SolveError =>
    new SolveError(cause, { nullFunction: { ...nullFunction, dofs, field }, pin });

  const { idle, free } = countIdleDofs(system, range);
  const order = idle > 0 && isAffine(mesh.domain) ? vanishingOrder(a, part) : undefined;
  if (order) return error(causes.vanishingDerivatives(part.name, order));
  const isTrace = hasTrace(part.element);
  if (isTrace && idle > 0) return error(causes.idleTrace(a.name, part.name, idle));
  const uncovered = isTrace ? 0 : problem.uncoveredCells(a);
  if (uncovered > 0) return error(causes.uncoveredCells(uncovered));
  const isIterated = plan.iteration.method !== 'linear';
  const whole = countIdleDofs(system, [0, space.size]);
  if (whole.idle === whole.free) return error(causes.zeroMatrix(a.name, isIterated));
  if (isReal(part.element)) return error(causes.idleMultiplier(part.name));
  const isMultiplier = plan.fields.length > 1 && !isTrace && !couplesToItself(a, part, 'cell');
  // An unstable pair may leave the pressure in a corner idle, but not all of it.
  if (idle === free || (idle > 0 && !isMultiplier))
    return error(causes.idleDofs(a.name, part.name, idle, isIterated));
  const mode = partOfFunction(nullFunction, part);
  const isConstant = isUniform(mode, 0);
  if (isConstant && canPin(field)) {
    const isPressure =
      plan.fields.length > 1 && part.element.valueSize === 1 && (isMultiplier || plan.dirichlet.length > 0);
    if (membersOfKind(mesh, 'exterior facet').length === 0) return error(causes.noBoundary(part.name), field);
    return error((isPressure ? causes.constantPressure : causes.noDirichletCondition)(part.name), field);
  }
  const trace = plan.fields.find(({ element }) => hasTrace(element));
  if (isConstant && trace) return error(causes.freeTrace(part.name, trace.name));
  if (isMultiplier) {
    const pattern = spreadNullVector(matrix, blocks, ...range)?.subarray(0, nullFunction.dofs.length);
    return error(causes.unstablePair(part.name), undefined, pattern);
  }
  const { sobolevSpace } = leavesOf(part.element)[0].element;
  const hasDerivatives = couplesToItself(a, part, 'cell', 1);
  if (hasDerivatives && (sobolevSpace === 'HCurl' || sobolevSpace === 'HDiv')) {
    return error(causes.kernelOfOperator(part.name, sobolevSpace === 'HCurl' ? 'curl' : 'div'));
  }
  if (couplesToItself(a, part, 'cell', 2) && isUniform(mode, 1)) return error(causes.tiltingPlate(part.name));
  if (isRigid(mode)) return error(causes.rigidMotion(part.name));
  const isUncoupled =
    hasDerivatives && isDiscontinuous(part.element) && !trace && !couplesToItself(a, part, 'interior facet');
  if (isUncoupled) return error(causes.uncoupledCells(part.name));
  return error(
    (hasDerivatives && isHourglass(mode) ? causes.hourglassMode : causes.singularSystem)(part.name),
  );
}

/** Without the blocks that hold only rounding, and with 1 for the largest modulus in a range. */
function cleanNullVector({ blocks, nullVector, unitless }: SingularSystem, range: DofRange): Float64Array {
  const sizes = largestInEach(blocks, unitless);
  const clean = nullVector.map((entry, i) => (sizes[blocks[i]] < NOISE ** 2 ? 0 : entry));
  const size = largestMagnitude(clean.subarray(...range)) || 1;
  return clean.map((entry) => entry / size);
}

/** How many dofs of a range are free, and how many of those are in no equation. */
function countIdleDofs(
  { matrix, fixed }: SingularSystem,
  [start, end]: DofRange,
): Record<'idle' | 'free', number> {
  const isUsed = fixed.slice();
  // The system holds no zeros, and its rows past the dofs belong to pins.
  for (const column of matrix.columns.subarray(0, matrix.starts[fixed.length])) isUsed[column] = 1;
  const zerosIn = (marks: Uint8Array): number => marks.subarray(start, end).filter((mark) => !mark).length;
  return { idle: zerosIn(isUsed), free: zerosIn(fixed) };
}

/** The order of a derivative that `a` takes of a field or its test function, and that is zero on its element. */
function vanishingOrder(a: LoweredForm, part: Part): number | undefined {
  const degree = Math.max(...leavesOf(part.element).map((leaf) => leaf.element.degree));
  const order = highestDerivative(a, part);
  return order > degree ? order : undefined;
}

/** Whether a function, or its derivative of an order, is the same all over the mesh. */
function isUniform(f: MeshFunction, order: number): boolean {
  const { mesh, element } = f.space;
  const samplesOn = samplersOf(f)(quadratureRule(mesh.cell, 2 * degreeOf(element) + 2).points, order);
  const first = samplesOn(0).subarray(0, element.valueSize * mesh.domain.geometricDimension ** order);
  const tolerance = NOISE * largestMagnitude(first);
  return mesh.cellEntities[mesh.dimension].every((cell) =>
    samplesOn(cell).every((entry, k) => Math.abs(entry - first[k % first.length]) <= tolerance),
  );
}

function isDiscontinuous(element: Element): boolean {
  return (
    facetDofs(element, 0).length === 0 &&
    leavesOf(element).every((leaf) => leaf.element.sobolevSpace === 'L2' && !leaf.element.rule)
  );
}

/** Whether a vector field has the same skew gradient at the corners of every cell. */
function isRigid(f: MeshFunction): boolean {
  const { mesh, element } = f.space;
  const d = mesh.dimension;
  if (d === 1 || element.valueSize !== d || isManifold(mesh.domain)) return false;
  const gradientOn = samplersOf(f)(referenceCell(mesh.cell).vertices, 1);
  const first = gradientOn(0);
  const tolerance = NOISE / meshSize(geometryOf(mesh, 0));
  const isSkewOfFirst = (entry: number, k: number): boolean =>
    Math.abs(entry + first[transposed(k % (d * d), d)]) < tolerance;
  return mesh.cellEntities[d].every((cell) => gradientOn(cell).every(isSkewOfFirst));
}

/** Whether a function on boxes has a gradient, or a vector field a strain, that vanishes only at their centres. */
function isHourglass(f: MeshFunction): boolean {
  const { mesh, element } = f.space;
  if (isSimplex(mesh.cell)) return false;
  const d = mesh.domain.geometricDimension;
  const tolerance = NOISE / meshSize(geometryOf(mesh, 0));
  const [atCentres, atCorners] = [referenceCentroid(mesh.cell), referenceCell(mesh.cell).vertices[0]].map(
    (point) => {
      const gradientOn = samplersOf(f)([point], 1);
      const vanishes = (entry: number, k: number, gradient: Float64Array): boolean =>
        Math.abs(entry + (element.valueSize === d ? gradient[transposed(k, d)] : 0)) < tolerance;
      return mesh.cellEntities[mesh.dimension].every((cell) => gradientOn(cell).every(vanishes));
    },
  );
  return atCentres && !atCorners;
}

/** The place of an entry of a flat d × d matrix in its transpose. */
function transposed(place: number, d: number): number {
  return (place % d) * d + Math.floor(place / d);
}
