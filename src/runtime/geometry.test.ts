import { describe, expect, test } from 'vitest';
import { domainName, hasSortedVertices, isManifold } from '../cells/domain';
import { CELL_NAMES, cellDimension, isSimplex } from '../cells/polytope';
import { referenceCell } from '../cells/referenceCell';
import { range } from '../common/shape';
import { expectClose } from '../compiler/testing/tensors';
import { referenceNodes } from '../elements/coordinateElement';
import { jit } from '../library';
import { bentCell, neighbours, symmetriesOf } from './testing/cells';

const DOMAINS = CELL_NAMES.flatMap((cell) =>
  [1, 2, 3].flatMap((degree) =>
    range(4)
      .slice(cellDimension(cell))
      .map((geometricDimension) => ({ cell, degree, geometricDimension })),
  ),
).filter(({ cell, degree }) => degree < 3 || cell !== 'hexahedron');

function compiled(domain, lines, options = {}) {
  const { cell, degree, geometricDimension } = domain;
  const head = `mesh = Mesh(VectorElement("P", ${cell}, ${degree}, dim=${geometricDimension}))
x, n = SpatialCoordinate(mesh), FacetNormal(mesh)
`;
  return jit(head + lines, { dialect: 'ufl', ...options });
}
const overFacets = (domain, value) =>
  referenceCell(domain.cell).facets.reduce((sum, _, facet) => sum + value(facet), 0);
const wave = (count) => range(count).map((k) => Math.sin(1 + k * k));

describe.each(DOMAINS.map((domain) => [domainName(domain), domain]))('on a bent %s', (_, domain) => {
  const cell = bentCell(domain);
  const d = cellDimension(domain.cell);
  const rule = `(degree=${d === 3 ? 14 : 30})`;

  test('the divergence theorem holds for a tangential field', () => {
    // On a manifold grad(x) is the projection onto the tangent space, and elsewhere it is the identity.
    const form = compiled(
      domain,
      `f = Coefficient(VectorFunctionSpace(mesh, "P", 2))\nt = grad(x)*f\nM = div(t)*dx${rule} + dot(t, n)*ds${rule}`,
    );
    const coefficients = [wave(form.elements[0].spaceDimension)];
    expect(form({ cell, coefficients })[0]).toBeCloseTo(
      overFacets(domain, (facet) => form({ cell, facet, coefficients })[0]),
      9,
    );
  });

  test('the coordinates, as a function, have the derivatives of x up to the third', () => {
    const form = compiled(
      domain,
      `f = Coefficient(VectorFunctionSpace(mesh, "P", ${domain.degree}))
M = ((f[0] - x[0])**2 + (grad(f) - grad(x))**2 + (grad(grad(f[0])) - grad(grad(x[0])))**2 + (f[0].dx(0, 0, 0) - x[0].dx(0, 0, 0))**2)*dx(degree=3)`,
    );
    expect(form({ cell, coefficients: [(x) => x] })[0]).toBeLessThan(1e-20);
  });

  test('CellVolume and FacetArea are the integrals of one', () => {
    const form = compiled(domain, `M = 1/CellVolume(mesh)*dx${rule} + 1/FacetArea(mesh)*ds${rule}`);
    expectClose([...form({ cell }), ...form({ cell, facet: 1 })], [1, 1], 1e-9);
  });

  if (isSimplex(domain.cell) && d > 1)
    test('Piola maps keep fluxes and circulations', () => {
      const form = compiled(
        domain,
        `q, e = TestFunction(FunctionSpace(mesh, "RT", 2)), Coefficient(FunctionSpace(mesh, "N1curl", 2))
L = div(q)*dx${rule} + dot(q, n)*ds${rule}`,
      );
      const inside = [...form({ cell })];
      expectClose(
        inside,
        inside.map((_, i) => overFacets(domain, (facet) => form({ cell, facet })[i])),
        1e-9,
      );
    });

  if (!hasSortedVertices(domain) && d > 1)
    test('a function of the dof map is continuous, however the neighbour is numbered', () => {
      const families = [
        ['P', 3, 'jump(f)**2'],
        ...(isSimplex(domain.cell)
          ? [['N1curl', 2, "dot(jump(f), cross(n('+'), CellNormal(mesh)('+')))**2"]]
          : []),
      ];
      for (const [family, degree, jump] of families) {
        if (family !== 'P' && domain.degree > 1) continue;
        const form = compiled(
          domain,
          `f = Coefficient(FunctionSpace(mesh, "${family}", ${degree}))\nM = (${jump} + jump(x)**2)*dS(degree=4)`,
        );
        const { entities, facets } = referenceCell(domain.cell);
        symmetriesOf(domain).forEach((symmetry, k) => {
          const input = neighbours(domain, k % facets.length, symmetry);
          const keys = input.vertexNumbers.map((numbers) =>
            entities.map((row) => row.map((vertices) => String(vertices.map((v) => numbers[v]).sort()))),
          );
          const indices = keys.map((each, side) =>
            each.map((row, e) =>
              e ? row.map((key) => keys.flatMap((both) => both[e]).indexOf(key)) : input.vertexNumbers[side],
            ),
          );
          const dofs = indices.flatMap((each) =>
            form.dofMaps[0].tabulateDofs(
              entities.map(() => 30),
              each,
            ),
          );
          expect(form({ ...input, coefficients: [dofs.map(Math.sin)] })[0]).toBeLessThan(1e-22);
          expect(form({ ...input, coefficients: [wave(dofs.length)] })[0]).toBeGreaterThan(1e-3);
        });
      }
    });

  test('the mass matrix has a tensor representation, unless the measure is a root', () => {
    const source = 'V = FunctionSpace(mesh, "P", 1)\na = TestFunction(V)*TrialFunction(V)*dx';
    const asTensor = () => compiled(domain, source, { representation: 'tensor' })({ cell });
    const isAffine = isSimplex(domain.cell) && domain.degree === 1;
    if (isManifold(domain) && !isAffine) expect(asTensor).toThrow(/no polynomial/);
    else if (d < 3 || domain.degree === 1)
      expectClose([...asTensor()], [...compiled(domain, source, { representation: 'quadrature' })({ cell })]);
    else
      expect(compiled(domain, source)({ cell })).toHaveLength(
        referenceCell(domain.cell).vertices.length ** 2,
      );
  });
});

test('the bilinear stiffness matrix of the unit square is the textbook one', () => {
  const form = jit(
    'V = FiniteElement("Q", "quadrilateral", 1)\na = dot(grad(TestFunction(V)), grad(TrialFunction(V)))*dx',
  );
  const expected = [4, -1, -2, -1, -1, 4, -1, -2, -2, -1, 4, -1, -1, -2, -1, 4].map((entry) => entry / 6);
  expectClose([...form({ cell: referenceCell('quadrilateral').vertices })], expected);
});

test('a parabolic edge adds two thirds of its bounding rectangle', () => {
  const domain = { cell: 'triangle', degree: 2, geometricDimension: 2 };
  const cell = referenceNodes(domain).with(5, [0.5, -0.3]);
  expectClose([...compiled(domain, 'M = 1*dx(mesh)')({ cell })], [0.5 + 0.2]);
  expect(() => compiled(domain, 'M = 1*dx(mesh)')({ cell: cell.with(5, [0.5, 0.4]) })).toThrow(/folds over/);
});

test('the mean over a trapezium weighs by area', () => {
  const form = jit('f = Function(FiniteElement("Q", "quadrilateral", 1))\nM = mean(f)*mean(f)*dx');
  // The area is 3/2, and the centroid is at the height 4/9.
  const cell = [
    [0, 0],
    [2, 0],
    [1, 1],
    [0, 1],
  ];
  expectClose([...form({ cell, coefficients: [([, y]) => y] })], [1.5 * (4 / 9) ** 2]);
});

test('the divergence of the normal of a cylinder is its curvature', () => {
  const domain = { cell: 'quadrilateral', degree: 3, geometricDimension: 3 };
  const cell = referenceNodes(domain).map(([s, t]) => [2 * Math.cos(s / 10), 2 * Math.sin(s / 10), t]);
  expectClose([...compiled(domain, 'M = div(CellNormal(mesh))/CellVolume(mesh)*dx')({ cell })], [0.5], 1e-3);
});
