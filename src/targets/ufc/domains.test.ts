/** The element and dof map classes on cells that are not straight simplices, against `jit` and against mathematics. */
import { beforeAll, describe, expect, test } from 'vitest';
import { hasSortedVertices, isManifold } from '../../cells/domain';
import { entityMap, pointOnEntity, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { combination, dot, scaled } from '../../common/vectors';
import { expectClose } from '../../compiler/testing/tensors';
import { createElement } from '../../elements/createElement';
import { family, mixed } from '../../elements/testing/specs';
import { facetNormal, mapAt, toPhysical, toReference } from '../../runtime/cellGeometry';
import { jitDofMap } from '../../runtime/jit/jitDofMap';
import { jitElement } from '../../runtime/jit/jitElement';
import { mappedBasis } from '../../runtime/mappedBasis';
import { neighbours, symmetriesOf } from '../../runtime/testing/cells';
import { ENTITY_COUNT, globalValue, probeElements, wave } from '../testing/elementProbe';

const on = (cell, degree, geometricDimension, ...families) =>
  families.map((each) => {
    const parts = each.split(' + ').map((name) => family(name.slice(0, -2), cell, Number(name.at(-1))));
    return createElement(parts.length > 1 ? mixed(...parts) : parts[0], { cell, degree, geometricDimension });
  });

const ELEMENTS = [
  ...on('interval', 1, 2, 'Lagrange 3'),
  ...on('interval', 3, 3, 'Lagrange 2'),
  ...on('triangle', 2, 2, 'Lagrange 3', 'Raviart-Thomas 2', 'Crouzeix-Raviart 1', 'Lagrange 1 + Nedelec 2'),
  ...on('triangle', 1, 3, 'Lagrange 4', 'Brezzi-Douglas-Marini 2'),
  ...on('triangle', 3, 3, 'Nedelec 2', 'Raviart-Thomas 1 + Lagrange 3'),
  ...on('tetrahedron', 2, 3, 'Nedelec 2'),
  ...on('quadrilateral', 1, 2, 'Q 1', 'Q 4', 'DQ 0 + Q 3'),
  ...on('quadrilateral', 2, 3, 'Q 3'),
  ...on('hexahedron', 1, 3, 'Q 3', 'DQ 1'),
];

const INSIDE = [0.15, 0.2, 0.35];
const ORDER = 3;

/** A cell and its neighbour in one numbering, and a point of the facet between them. */
function pairOf(domain, symmetry, k) {
  const reference = referenceCell(domain.cell);
  const { cell, facet, neighbour, vertexNumbers } = neighbours(domain, k % reference.facets.length, symmetry);
  const keys = vertexNumbers.map((numbers) =>
    reference.entities.map((row) => row.map((vertices) => String(vertices.map((v) => numbers[v]).sort()))),
  );
  const X = pointOnEntity(
    entityMap(reference, { dimension: reference.dimension - 1, index: facet }),
    INSIDE.slice(0, reference.dimension - 1),
  );
  const x = toPhysical({ domain, nodes: cell }, X);
  return [{ cell, facet }, neighbour].map(({ cell: nodes, facet }, side) => ({
    domain,
    nodes,
    facet,
    x,
    order: 0,
    vertexNumbers: vertexNumbers[side],
    indices: keys[side].map((row, d) =>
      d ? row.map((key) => keys.flatMap((both) => both[d]).indexOf(key)) : vertexNumbers[side],
    ),
  }));
}

/** One cell that is looked at closely, and then pairs of neighbours. */
function casesOf({ domain }) {
  const symmetries = symmetriesOf(domain);
  const [, cell] = pairOf(domain, symmetries.at(-1), 1);
  const X = INSIDE.slice(0, referenceCell(domain.cell).dimension);
  const pairs = hasSortedVertices(domain)
    ? []
    : symmetries.flatMap((symmetry, k) => pairOf(domain, symmetry, k));
  return [{ ...cell, X, x: toPhysical(cell, X), order: ORDER }, ...pairs];
}

/** What an element keeps continuous of a value on a facet, given the outward normal. */
const TRACES = {
  H1: (value) => value,
  HDiv: (value, normal) => scaled(dot(value, normal), [1]),
  HCurl: (value, normal) => combination(value, [-dot(value, normal)], [normal]),
};

const SUBJECTS = ELEMENTS.map((element) => ({ element, cases: casesOf(element) }));
let row;
beforeAll(() => void (row = probeElements(SUBJECTS)));

describe.each(SUBJECTS.map(({ element }, s) => [element.signature, s]))('%s', (_, s) => {
  const { element, cases } = SUBJECTS[s];
  const [cell, ...sides] = cases;
  const reference = referenceCell(element.cell);

  test('agrees with jit', () => {
    const dofMap = jitDofMap(element);
    const counts = reference.entities.map(() => ENTITY_COUNT);
    cases.forEach(({ indices }, k) =>
      expect(row(s, k, 'global')).toEqual(dofMap.tabulateDofs(counts, indices)),
    );
    expect(row(s, 0, 'size')).toEqual([dofMap.globalDimension(counts)]);
    expectClose(row(s, 0, 'points'), dofMap.tabulateCoordinates(cell.nodes).flat());
    expectClose(row(s, 0, 'wave'), [
      ...jitElement(element).evaluateDofs(wave(element.valueSize), cell.nodes, cell.vertexNumbers),
    ]);

    const dofs = row(s, 0, 'global').map(globalValue);
    expectClose(row(s, 0, 'vertices'), [...mappedBasis(element, reference.vertices)(cell, dofs)]);
    for (const order of range(ORDER + 1))
      expectClose(row(s, 0, `order ${order}`), [...mappedBasis(element, [cell.X], order)(cell, dofs)], 1e-10);
  });

  test('has dofs that are dual to its basis, and derivatives that are limits of differences', () => {
    expectClose(row(s, 0, 'dual'), row(s, 0, 'global').map(globalValue), 1e-10);
    expectClose(row(s, 0, 'differences'), row(s, 0, `order ${ORDER}`), 1e-6);
  });

  const trace = TRACES[element.sobolevSpace];
  if (trace && sides.length > 0)
    test('is continuous and interpolates alike, however the neighbour is numbered', () => {
      const pairs = range(sides.length / 2).map((pair) =>
        [1, 2].map((side) => {
          const k = 2 * pair + side;
          const X = toReference(cases[k], cases[k].x);
          const { cellNormal } = mapAt(element.domain, X).jacobian(cases[k]);
          const normal = facetNormal(cases[k], cases[k].facet, X);
          return {
            cellNormal,
            trace: trace(row(s, k, 'order 0'), normal),
            global: row(s, k, 'global'),
            dofs: row(s, k, 'wave'),
          };
        }),
      );
      const isFlux = element.sobolevSpace === 'HDiv';
      // A flux on a surface needs neighbours that agree which side is up.
      const agreeing = pairs.filter(
        ([a, b]) => !isFlux || !isManifold(element.domain) || dot(a.cellNormal, b.cellNormal) > 0,
      );
      expect(agreeing.length).toBeGreaterThanOrEqual(pairs.length / 2);
      for (const [plus, minus] of agreeing) {
        expect(Math.hypot(...plus.trace)).toBeGreaterThan(1e-4);
        expectClose(plus.trace, scaled(isFlux ? -1 : 1, minus.trace), 1e-10);
        // Where a surface has a crease, a field has two fluxes.
        if (isFlux && isManifold(element.domain)) continue;
        const shared = plus.global.filter((dof) => minus.global.includes(dof));
        const [a, b] = [plus, minus].map(({ global, dofs }) =>
          shared.map((dof) => dofs[global.indexOf(dof)]),
        );
        expectClose(a, b, 1e-10);
      }
    });
});
