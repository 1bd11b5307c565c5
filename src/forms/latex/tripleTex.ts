/** Ciarlet's triple (K, P, L) of an element that the user has defined. */
import { latticeSize } from '../../cells/lattice';
import { cellDimension, referenceCentroid, simplexOf } from '../../cells/polytope';
import { entityMap, type Point, referenceCell } from '../../cells/referenceCell';
import { groupBy } from '../../common/groupBy';
import { range, sizeOf } from '../../common/shape';
import type { CustomDirection, CustomDof, CustomSpec, Polynomial } from '../../elements/custom/definition';
import type { ElementSpec } from '../../elements/element';
import { numberTex } from './numberTex';
import { spaceTex } from './spaceTex';
import { atom, call, ELLIPSIS, juxtaposed, LEVEL, sum, superscript, type Tex, within } from './tex';

const LIMITS = { members: 8, dofs: 6, terms: 6 };

/** For vertices, edges and faces: what one is called, its symbol, and its parameters. */
const ENTITIES = [
  { noun: 'vertex', symbol: 'a', variables: '' },
  { noun: 'edge', symbol: 'e', variables: 's' },
  { noun: 'face', symbol: 'f', variables: 'st' },
];

/** The definitions that an element is made from. One that is used many times comes once. */
export function customSpecsOf(spec: ElementSpec): CustomSpec[] {
  if (spec.kind === 'custom') return [spec];
  return 'parts' in spec ? [...new Set([...new Set(spec.parts)].flatMap(customSpecsOf))] : [];
}

/** A line for the name and the cell, one for the space, and one for the dofs of each kind of entity. */
export function tripleTex(spec: CustomSpec): string[] {
  const mapped = spec.mapping === 'identity' ? '' : `,\\ \\text{with the ${spec.mapping} map}`;
  // Entities of one dimension have the same dofs, so the first stands for all.
  const groups = groupBy(
    spec.dofs
      .filter(({ entity }) => entity.index === 0)
      .toSorted((a, b) => a.entity.dimension - b.entity.dimension),
    ({ entity }) => entity.dimension,
  );
  const dofLines = [...groups].map(([dimension, dofs], k) => {
    const own = dimension < cellDimension(spec.cell) ? ENTITIES[dimension] : undefined;
    const items = cut(dofs, LIMITS.dofs, (dof) =>
      dofTex(spec, dof, own?.symbol ?? 'K', own?.variables ?? 'xyz'),
    );
    const each = own ? ` : ${own.symbol}\\text{ a${dimension === 1 ? 'n' : ''} ${own.noun}}` : '';
    return `${k === 0 ? 'L = ' : '\\phantom{L} \\cup '}\\{v \\mapsto ${listed(items)}${each}\\}`;
  });
  return [
    `${spaceTex(spec, false).text} = (K, P, L)${mapped}`,
    `K = \\text{the reference ${spec.cell}}`,
    `P = ${spanTex(spec)}`,
    ...dofLines,
  ];
}

function spanTex({ cell, shape, space }: CustomSpec): string {
  const degree = space.flat(2).reduce(
    (highest, { powers }) =>
      Math.max(
        highest,
        powers.reduce((a, b) => a + b, 0),
      ),
    0,
  );
  const isComplete = space.length === sizeOf(shape) * latticeSize(simplexOf(cellDimension(cell)), degree);
  if (isComplete) return `\\mathcal{P}_{${degree}}${shape.length > 0 ? `^{${shape.join(' \\times ')}}` : ''}`;
  const members = cut(space, LIMITS.members, (components) => memberTex(shape, components));
  return `\\operatorname{span}\\{${listed(members)}\\}`;
}

function memberTex([length, ...rest]: readonly number[], components: readonly Polynomial[]): Tex {
  if (length === undefined) return polynomialTex(components[0], 'xyz');
  const size = sizeOf(rest);
  return call(
    '',
    ...cut(range(length), LIMITS.terms, (k) => memberTex(rest, components.slice(k * size, (k + 1) * size))),
  );
}

function polynomialTex(polynomial: Polynomial, variables: string): Tex {
  const terms = cut(polynomial, LIMITS.terms, ({ powers, coefficient }) => {
    const factors = powers.flatMap((power, k) =>
      power > 1 ? superscript(atom(variables[k]), String(power)) : power ? atom(variables[k]) : [],
    );
    return juxtaposed(numberTex(coefficient), ...factors);
  });
  return terms.length > 1 ? sum(terms.map((term) => [1, term])) : (terms[0] ?? atom('0'));
}

function dofTex({ cell }: CustomSpec, dof: CustomDof, symbol: string, variables: string): Tex {
  const { entity, directions } = dof;
  if (dof.kind === 'moment') {
    const integrand = juxtaposed(polynomialTex(dof.weight, variables), componentTex('v', directions));
    return entity.dimension === 0
      ? atom(`(${integrand.text})(${symbol})`)
      : atom(`\\textstyle\\int_{${symbol}} ${within(LEVEL.dot, integrand)}`);
  }
  const parameters = pointTex(dof.at ?? referenceCentroid(entityMap(referenceCell(cell), entity).shape));
  const place =
    entity.dimension === 0 ? `(${symbol})` : symbol === 'K' ? parameters : `(${symbol}${parameters})`;
  if (dof.kind === 'value') return componentTex(`v${place}`, directions);
  return atom(
    `${directions.map((direction) => `\\partial_{${directionTex(direction)}}`).join('')} v${place}`,
  );
}

function componentTex(value: string, directions: readonly CustomDirection[]): Tex {
  const [first, second] = directions.map(directionTex);
  if (first === undefined) return atom(value);
  if (directions.every((direction) => axisOf(direction) !== undefined))
    return atom(value.replace('v', `v_{${first}${second ?? ''}}`));
  return {
    text: second === undefined ? `${value} \\cdot ${first}` : `${first} \\cdot ${value}\\,${second}`,
    level: LEVEL.dot,
  };
}

function directionTex(direction: CustomDirection): string {
  if (direction.kind === 'fixed') return axisOf(direction) ?? pointTex(direction.vector);
  if (direction.kind === 'normal') return '\\mathbf{n}';
  return direction.entity.dimension > 1 ? `\\mathbf{t}_{${direction.index}}` : '\\mathbf{t}';
}

function axisOf(direction: CustomDirection): string | undefined {
  const isAxis = direction.kind === 'fixed' && direction.vector.filter(Boolean).length === 1;
  return isAxis ? 'xyz'[direction.vector.indexOf(1)] : undefined;
}

function pointTex(point: Point): string {
  return call('', ...cut(point, LIMITS.terms, numberTex)).text;
}

function cut<T>(items: readonly T[], limit: number, write: (item: T) => Tex): Tex[] {
  return [...items.slice(0, limit).map((item) => write(item)), ...(items.length > limit ? [ELLIPSIS] : [])];
}

function listed(items: readonly Tex[]): string {
  return items.map(({ text }) => text).join(',\\allowbreak\\ ');
}
