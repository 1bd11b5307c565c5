/** Builds an element from the user's own definition, or says what keeps that from being one. */
import { latticeSize } from '../../cells/lattice';
import { factorDegrees } from '../../cells/polytope';
import { referenceCell } from '../../cells/referenceCell';
import { digestOfText, hexOf } from '../../common/digest';
import { sizeOf } from '../../common/shape';
import * as problems from '../../diagnostics/catalogue/customElements';
import { fail } from '../../diagnostics/diagnostic';
import { continuityOf, sobolevSpaceOf } from '../continuity';
import { drawnDofs } from '../describe/dofSymbols';
import { expand, expansionLatex, matrixLatex } from '../describe/monomials';
import { dofTransformations } from '../dofTransformations';
import type { SimpleElement } from '../element';
import type { Functional } from '../functional';
import { MAPPINGS } from '../mapping';
import { addScaled, dependentRow, orthonormalRows, unitRow } from '../matrix';
import { functionalActions, type PolynomialSpace, spaceOfFunctions, vandermonde } from '../polynomialSpace';
import { simpleElement } from '../simpleElement';
import { customFunctionals } from './customFunctionals';
import { CUSTOM_LIMITS, type CustomSpec, polynomialText, valueOfPolynomial } from './definition';

/** It holds a digest of the whole definition, so an edit gives another signature, and no cache serves the old element. */
export function customSignature(spec: CustomSpec): string {
  return `CiarletElement('${spec.cell}', '${hexOf(digestOfText(JSON.stringify(spec)))}')`;
}

/** The highest degree of the members: in total on a simplex, and in each variable on a box. */
export function customDegree({ cell, space }: Pick<CustomSpec, 'cell' | 'space'>): number {
  return space
    .flat(2)
    .reduce(
      (highest, { powers, coefficient }) =>
        coefficient ? Math.max(highest, ...factorDegrees(cell, powers)) : highest,
      0,
    );
}

export function customElement(spec: CustomSpec): SimpleElement {
  const cell = referenceCell(spec.cell);
  const degree = customDegree(spec);
  checkSizes(spec, degree);
  const space = independentSpace(spec, degree);
  if (spec.dofs.length !== spec.space.length) fail(problems.dofCount(spec.dofs.length, spec.space.length));
  const functionals = customFunctionals(spec, cell, degree);
  checkUnisolvent(spec, space, functionals);
  const element: SimpleElement = simpleElement({
    spec,
    signature: customSignature(spec),
    referenceCell: cell,
    referenceShape: spec.shape,
    degree,
    mapping: spec.mapping,
    sobolevSpace: () => sobolevSpaceOf(continuityOf(element)),
    dofsPerEntity: (dimension) =>
      functionals.filter(({ entity }) => entity.dimension === dimension && entity.index === 0).length,
    space: () => space,
    functionals: () => functionals,
  });
  // Neighbouring boxes may see an edge reversed. If the dofs cannot follow, that is a fault of the definition.
  dofTransformations(element);
  return element;
}

function checkSizes({ cell, mapping, shape, space, dofs }: CustomSpec, degree: number): void {
  const { dimension } = referenceCell(cell);
  const wanted = MAPPINGS[mapping].axes.map(() => dimension);
  if (wanted.length > 0 && String(shape) !== String(wanted))
    fail(problems.mappingNeedsShape(mapping, wanted, shape));
  if (space.length === 0) fail(problems.emptySpace());
  const weights = dofs.flatMap((dof) => (dof.kind === 'moment' ? dof.weight : []));
  if (Math.max(space.length, dofs.length) > CUSTOM_LIMITS.dofs)
    fail(problems.customTooLarge(CUSTOM_LIMITS.dofs, 'dofs'));
  if (
    degree > CUSTOM_LIMITS.degree ||
    weights.some(({ powers }) => powers.reduce((sum, power) => sum + power, 0) > 3 * CUSTOM_LIMITS.degree)
  )
    fail(problems.customTooLarge(CUSTOM_LIMITS.degree, 'for the degree'));
  if (sizeOf(shape) * latticeSize(cell, degree) > CUSTOM_LIMITS.polynomials)
    fail(
      problems.customTooLarge(CUSTOM_LIMITS.polynomials, 'polynomials up to its degree, in all components'),
    );
  if (![...space.flat(2), ...weights].every(({ coefficient }) => Number.isFinite(coefficient)))
    fail(problems.customNotFinite());
}

/** The space, in an orthonormal basis. */
function independentSpace(spec: CustomSpec, degree: number): PolynomialSpace {
  const members = spec.space.map(
    (components) => (point: readonly number[]) =>
      components.map((polynomial) => valueOfPolynomial(polynomial, point)),
  );
  const space = spaceOfFunctions(spec.cell, degree, sizeOf(spec.shape), members);
  const rows = space.basis.map(unitRow);
  const dependent = dependentRow(rows);
  if (dependent) fail(problems.dependentMember(dependent.row, polynomialText(spec.space[dependent.row])));
  return { ...space, basis: orthonormalRows(rows) };
}

/** The dofs determine a member of the space if no member but zero escapes them all. */
function checkUnisolvent(
  { cell, shape }: CustomSpec,
  space: PolynomialSpace,
  functionals: readonly Functional[],
): void {
  const sizes = functionalActions(space, functionals).map((action) => Math.hypot(...action) || 1);
  const dependent = dependentRow(
    vandermonde(space, functionals).map((row) => row.map((entry, j) => entry / sizes[j])),
  );
  if (!dependent) return;
  const unseen = new Float64Array(space.basis[0].length);
  dependent.combination.forEach((weight, i) => addScaled(unseen, weight, space.basis[i]));
  // Scaled so that its lowest term is 1, which makes most of the others whole numbers too.
  const [lowest] = expand({ ...space, basis: [unseen] }).flatMap(({ terms }) => terms);
  const components = expand({ ...space, basis: [unseen.map((entry) => entry / lowest.coefficient.value)] });
  const polynomials = components.map(({ terms }) =>
    terms.map(({ powers, coefficient }) => ({ powers, coefficient: coefficient.value })),
  );
  const latex = components.map((component) => expansionLatex(component));
  const figure = {
    cell,
    latex:
      shape.length === 2
        ? matrixLatex(latex, shape[1])
        : latex.length > 1
          ? `\\left(${latex.join(',\\ ')}\\right)`
          : latex[0],
    shape,
    components: polynomials,
    dofs: drawnDofs({
      referenceCell: referenceCell(cell),
      referenceShape: shape,
      functionals,
      degree: space.degree,
    }),
  };
  fail(problems.notUnisolvent(polynomialText(polynomials), figure));
}
