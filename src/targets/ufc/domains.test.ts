/** The element and dof map classes on every kind of domain and element, against `jit` and against mathematics. */
import { beforeAll, describe, expect, test } from 'vitest';
import { hasSortedVertices, isManifold } from '../../cells/domain';
import { entityMap, pointOnEntity, referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { combination, dot, scaled } from '../../common/vectors';
import { expectClose } from '../../compiler/testing/tensors';
import { createElement } from '../../elements/createElement';
import { complete, custom, customSpecs, entities, value } from '../../elements/testing/customSpecs';
import { family, mixed } from '../../elements/testing/specs';
import { facetNormal, mapAt, toPhysical, toReference } from '../../runtime/cellGeometry';
import { jitDofMap } from '../../runtime/jit/jitDofMap';
import { jitElement } from '../../runtime/jit/jitElement';
import { mappedBasis } from '../../runtime/mappedBasis';
import { neighbours, symmetriesOf } from '../../runtime/testing/cells';
import { ENTITY_COUNT, globalValue, probeElements, wave } from '../testing/elementProbe';

/** A name such as "Q 3" is a family and a degree, and a plus joins the parts of a mixed element. */
const specOf = (cell, name) => {
  const parts = name
    .split(' + ')
    .map((each) => family(each.replace(/ \d+$/, ''), cell, Number(each.match(/\d+$/))));
  return parts.length > 1 ? mixed(...parts) : parts[0];
};
const on = (cell, degree, geometricDimension, ...specs) =>
  specs.map((spec) =>
    createElement(typeof spec === 'string' ? specOf(cell, spec) : spec, { cell, degree, geometricDimension }),
  );
const derived = (kind, cell, name, rest = {}) => ({ kind, parts: [specOf(cell, name)], ...rest });
const warped = (cell, name) => ({ ...specOf(cell, name), variant: 'gll_warped' });

const { morley, whitney, serendipity, rannacherTurek, unmappedBdm, bognerFoxSchmit } = customSpecs;
const density = custom(
  '*/ "density" \\\n#error ??/',
  'triangle',
  complete('triangle', 1),
  entities('triangle', 0).map((v) => value(v)),
  { mapping: 'L2 Piola' },
);

const ELEMENTS = [
  ...on('interval', 1, 2, 'Lagrange 3', warped('interval', 'Lagrange 9'), 'Real 0'),
  ...on('interval', 3, 1, 'Lagrange 2', 'Hermite 3'),
  ...on(
    'triangle',
    1,
    2,
    'Hermite 3',
    'Morley 2',
    'Argyris 5',
    'Real 0 + Morley 2 + Hellan-Herrmann-Johnson 1 + Real 0',
    morley,
    unmappedBdm,
    density,
    { ...whitney, name: density.name },
    warped('triangle', 'Lagrange 7'),
    derived('symmetric', 'triangle', 'Hermite 3', { size: 2 }),
    derived('broken', 'triangle', 'Raviart-Thomas 2'),
    derived('restricted', 'triangle', 'Lagrange 3', { to: 'facet' }),
  ),
  ...on(
    'triangle',
    2,
    2,
    'Raviart-Thomas 2',
    'Crouzeix-Raviart 1',
    'Lagrange 3 + Nedelec 2',
    'Hellan-Herrmann-Johnson 1',
    density,
    unmappedBdm,
  ),
  ...on('triangle', 1, 3, 'Lagrange 4', 'Brezzi-Douglas-Marini 2'),
  ...on('triangle', 3, 3, 'Nedelec 2', 'Raviart-Thomas 1 + Lagrange 3', 'Regge 1'),
  ...on('tetrahedron', 2, 3, 'Nedelec 2', 'Regge 0'),
  ...on(
    'quadrilateral',
    1,
    2,
    'Q 1',
    warped('quadrilateral', 'Q 4'),
    'DQ 0 + Q 3',
    'DPC 5',
    'Serendipity 3',
    'RTCF 2',
    serendipity,
    rannacherTurek,
    bognerFoxSchmit,
  ),
  ...on('quadrilateral', 2, 3, 'Q 3', 'RTCE 2'),
  ...on('hexahedron', 1, 3, 'Q 3', 'NCF 1', 'NCE 2'),
];

const TRACE_ELEMENTS = [
  ...on('interval', 3, 1, 'HDiv Trace 0'),
  ...on('triangle', 1, 2, 'HDiv Trace 2'),
  ...on('hexahedron', 1, 3, 'HDiv Trace 1'),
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

/** A point inside a cell, and then points on a facet from both sides. */
const TRACE_SUBJECTS = TRACE_ELEMENTS.map((element) => {
  const [inside, ...sides] = casesOf(element);
  const [same] = symmetriesOf(element.domain);
  const onFacets = sides.length
    ? sides
    : referenceCell(element.cell).facets.flatMap((_, k) => pairOf(element.domain, same, k));
  return { element, cases: [{ ...inside, order: 0 }, { ...onFacets[0], order: 1 }, ...onFacets] };
});

let row;
beforeAll(() => void (row = probeElements([...SUBJECTS, ...TRACE_SUBJECTS])));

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
    expectClose(
      row(s, 0, 'wave'),
      [...jitElement(element).evaluateDofs(wave(element.valueSize), cell.nodes, cell.vertexNumbers)],
      1e-10,
    );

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
        expect(Math.hypot(...plus.trace)).toBeGreaterThan(1e-6);
        expectClose(plus.trace, scaled(isFlux ? -1 : 1, minus.trace), 1e-10);
        // Where a surface has a crease, a field has two fluxes.
        if (isFlux && isManifold(element.domain)) continue;
        // Each cell differentiates an interpolant of its own.
        if (element.functionals.some(({ kind }) => kind === 'derivative')) continue;
        const shared = plus.global.filter((dof) => minus.global.includes(dof));
        const [a, b] = [plus, minus].map(({ global, dofs }) =>
          shared.map((dof) => dofs[global.indexOf(dof)]),
        );
        expectClose(a, b, 1e-10);
      }
    });
});

describe.each(TRACE_SUBJECTS.map(({ element }, t) => [element.signature, t]))('%s', (_, t) => {
  const { element, cases } = TRACE_SUBJECTS[t];
  const s = SUBJECTS.length + t;

  test('has no values inside a cell, and no derivatives', () => {
    for (const k of [0, 1]) expect(String.fromCharCode(...row(s, k, 'error'))).toMatch(/on the facets only/);
  });

  test('has one value on a facet, which is that of jit', () => {
    for (let k = 2; k < cases.length; k += 2) {
      const values = mappedBasis(element, [toReference(cases[k], cases[k].x)])(
        cases[k],
        row(s, k, 'global').map(globalValue),
      );
      expectClose(row(s, k, 'order 0'), [...values], 1e-10);
      expectClose(row(s, k + 1, 'order 0'), [...values], 1e-10);
    }
  });
});
