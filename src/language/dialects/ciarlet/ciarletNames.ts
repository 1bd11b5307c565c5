/** Ciarlet's definition of an element, written in the source: a cell, a space of polynomials, and degrees of freedom. */
import { latticeIndices, latticeSize } from '../../../cells/lattice';
import { simplexOf } from '../../../cells/polytope';
import { referenceCell } from '../../../cells/referenceCell';
import { range, sizeOf } from '../../../common/shape';
import { at } from '../../../diagnostics/at';
import { customTooLarge } from '../../../diagnostics/catalogue/customElements';
import * as problems from '../../../diagnostics/catalogue/definitions';
import { CompileError, fail } from '../../../diagnostics/diagnostic';
import { customDegree } from '../../../elements/custom/customElement';
import { checkDof } from '../../../elements/custom/customFunctionals';
import { CUSTOM_LIMITS, type CustomSpec, type Polynomial } from '../../../elements/custom/definition';
import { type Mapping, MAPPINGS } from '../../../elements/mapping';
import { sameShape, type Shape, shapeInWords } from '../../../forms/shape';
import { abbreviate } from '../../excerpt';
import type { Definitions, Given } from '../../python/builtin';
import { collect, iterableOf } from '../../python/iteration';
import type { Value } from '../../python/protocol';
import { list, tuple } from '../../python/sequence';
import { isObject, nounOf } from '../../python/value';
import { lineStart } from '../../syntax/edits';
import { readDomain } from '../cellValues';
import { build, ElementValue } from '../elementValues';
import { readShape } from '../operands';
import { ExprValue } from '../symbolic';
import { chooseWord } from '../words';
import { DofValue, moment, pointDof } from './dofValue';
import { EntityValue, readEntity } from './entityValue';
import {
  byDegree,
  HIGHEST_TOTAL_DEGREE,
  MONOMIAL_STEPS,
  polynomialOf,
  PolynomialValue,
} from './polynomialValue';

export const MAPPING_NAMES = Object.keys(MAPPINGS) as Mapping[];

/** The argument of `CiarletElement` that each mistake is shown at. Any other is shown at the whole call. */
const BLAMED_ARGUMENTS = new Map(
  Object.entries({
    'empty-space': 'space',
    'dependent-member': 'space',
    'mapping-needs-shape': 'mapping',
    'dof-count': 'dofs',
    'not-unisolvent': 'dofs',
    'unlike-dofs': 'dofs',
    'dofs-not-symmetric': 'dofs',
  }),
);

export const CIARLET_DEFINITIONS: Definitions = {
  'ReferenceCell(cell)': (given) => EntityValue.wholeCell(readDomain(given, 'cell')),
  'polynomials(entity, degree, shape=())': polynomials,
  'PointValue(entity, *directions, at=None)': pointDof('value'),
  'PointDerivative(entity, *directions, at=None)': pointDof('derivative'),
  'Moment(entity, weight, *directions)': moment,
  'CiarletElement(cell, space, dofs, mapping="identity", name=None)': ciarletElement,
};

/** The monomials up to a total degree, lowest first. With a shape, each of them in each component in turn. */
function polynomials(given: Given): Value {
  const { dimension } = readEntity(given, 'entity').entity;
  const [simplex, degree] = [simplexOf(dimension), given.integer('degree')];
  const shape = given.has('shape') ? readShape(given, 'shape') : [];
  if (shape.length > 2) given.refuse('shape', 'that of a vector or a matrix');
  if (degree < 0) return list([]);
  if (degree > HIGHEST_TOTAL_DEGREE)
    fail(problems.degreeTooHigh(HIGHEST_TOTAL_DEGREE), given.spanOf('degree'));
  const [size, count] = [sizeOf(shape), sizeOf(shape) * latticeSize(simplex, degree)];
  if (count > CUSTOM_LIMITS.polynomials) fail(customTooLarge(CUSTOM_LIMITS.polynomials, 'polynomials'));
  given.context.spend(count * (MONOMIAL_STEPS + size));
  const monomials = latticeIndices(simplex, degree).toSorted(byDegree).map(PolynomialValue.monomial);
  const zero = PolynomialValue.constant(dimension, 0);
  return list(
    monomials.flatMap((monomial) =>
      range(size).map((place) =>
        nested(
          shape,
          range(size).map((k) => (k === place ? monomial : zero)),
        ),
      ),
    ),
  );
}

function nested([length, ...rest]: Shape, components: readonly Value[]): Value {
  if (length === undefined) return components[0];
  return tuple(
    range(length).map((k) => nested(rest, components.slice(k * sizeOf(rest), (k + 1) * sizeOf(rest)))),
  );
}

function ciarletElement(given: Given): Value {
  const domain = readDomain(given, 'cell');
  const cell = referenceCell(domain.cell);
  const { shape, space } = readSpace(given, cell.dimension);
  const dofs = readDofs(given, cell.name);
  const mapping = given.has('mapping')
    ? chooseWord(given.context, 'mapping', given.string('mapping'), MAPPING_NAMES, given.spanOf('mapping'))
    : 'identity';
  const spec: CustomSpec = {
    kind: 'custom',
    cell: cell.name,
    name: readName(given),
    mapping,
    shape,
    space,
    dofs: dofs.map(({ dof }) => dof),
  };
  given.context.spend(buildingSteps(spec));
  if (space.length > 0) for (const { dof, span } of dofs) at(span, () => checkDof(spec, cell, dof));
  try {
    return new ElementValue(build(given.context, spec, domain));
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { diagnostic } = error;
    return fail(diagnostic, diagnostic.span ?? given.spanOf(BLAMED_ARGUMENTS.get(diagnostic.code) ?? ''));
  }
}

/** Each member and each dof is expanded in all polynomials of the degree. Past the limits of a definition, no work is done. */
function buildingSteps(spec: CustomSpec): number {
  const degree = customDegree(spec);
  const size = sizeOf(spec.shape) * latticeSize(spec.cell, degree);
  if (degree > CUSTOM_LIMITS.degree || size > CUSTOM_LIMITS.polynomials) return 0;
  return 20_000 + (size * (size + spec.space.length) * spec.space.length) / 8;
}

/** Without a name of its own, it takes that of the variable that it is assigned to. */
function readName(given: Given): string | undefined {
  if (given.has('name')) return abbreviate(given.string('name')).trim() || undefined;
  const [{ source }, { start }] = [given.context, given.site.span];
  const before = source.slice(Math.max(lineStart(source, start), start - 60), start);
  return /^\s*(\p{XID_Continue}+)\s*=\s*$/u.exec(before)?.[1];
}

function readSpace(given: Given, dimension: number): Pick<CustomSpec, 'shape' | 'space'> {
  const [{ context }, span] = [given, given.spanOf('space')];
  const read = (
    value: Value,
    position: number,
    depth: number,
  ): { shape: Shape; components: Polynomial[] } => {
    const polynomial = polynomialOf(value, dimension);
    if (polynomial && polynomial.dimension !== dimension)
      fail(problems.memberVariables(position, dimension, polynomial.dimension), span);
    context.spend(MONOMIAL_STEPS * (1 + (polynomial?.terms.length ?? 0)));
    if (polynomial) return { shape: [], components: [polynomial.terms] };
    const iterable =
      isObject(value) && !(value instanceof ExprValue) && depth < 2 ? iterableOf(context, value) : undefined;
    const rows = iterable ? collect(context, iterable).map((item) => read(item, position, depth + 1)) : [];
    if (rows.length === 0 || rows.some(({ shape }) => !sameShape(shape, rows[0].shape)))
      fail(problems.notAMember(position, nounOf(value)), span);
    return {
      shape: [rows.length, ...rows[0].shape],
      components: rows.flatMap(({ components }) => components),
    };
  };
  const members = limitedItems(given, 'space').map((member, position) => read(member, position, 0));
  const shape = members[0]?.shape ?? [];
  const misfit = members.findIndex((member) => !sameShape(member.shape, shape));
  if (misfit >= 0)
    fail(problems.memberShapesDiffer(misfit, shapeInWords(shape), shapeInWords(members[misfit].shape)), span);
  return { shape, space: members.map(({ components }) => components) };
}

function readDofs(given: Given, cell: string): DofValue[] {
  return limitedItems(given, 'dofs').map((value, position) => {
    if (!(value instanceof DofValue))
      return fail(problems.notADof(position, nounOf(value)), given.spanOf('dofs'));
    return value.owner.domain.cell === cell
      ? value
      : fail(problems.dofOfOtherCell(value.owner.repr(), cell), value.span);
  });
}

function limitedItems(given: Given, name: string): Value[] {
  const items = given.items(name);
  return items.length > CUSTOM_LIMITS.dofs
    ? fail(customTooLarge(CUSTOM_LIMITS.dofs, 'dofs'), given.spanOf(name))
    : items;
}
