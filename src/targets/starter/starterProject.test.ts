import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileAs } from '../testing/generate';
import { runAmong } from '../testing/toolchain';
import { starterProject } from './starterProject';

function makeRun(prefix, source, dialect = 'form') {
  const { forms, program } = compileAs(`${prefix}.${dialect}`, source);
  const ufcHeader = readFileSync('public/ufc.h', 'utf8');
  const files = starterProject({
    prefix,
    source,
    dialect,
    forms,
    elements: program.loneElements,
    precision: 15,
    ufcHeader,
  });
  expect(files[0].text).toBe(source);
  return runAmong(files, "make -s run CXXFLAGS='-std=c++11 -Wall -Wextra -Werror'");
}

test('make run assembles forms of every arity, kind and cell', () => {
  const output = makeRun(
    'math',
    `V = FiniteElement("CG", "triangle", 1)
v, u = TestFunction(V), TrialFunction(V)
laplace = dot(grad(v), grad(u))*dx
load = Function(V)*v*ds
trilinear = v*u*BasisFunction(V)*dx
cubic = TestFunction(FiniteElement("CG", "tetrahedron", 3))*dx
flux = dot(TestFunction(VectorElement("CG", "tetrahedron", 1)), FacetNormal("tetrahedron"))*ds
n, b = FacetNormal("triangle"), Function(FiniteElement("RT", "triangle", 0))
normals = dot(n('+'), n('-'))*dS + dot(b, n)*dot(b, n)*ds
sizes = MeshSize("interval")*dx + FacetNormal("interval")*ds
m = FacetNormal("hexahedron")
boxes = MeshSize("hexahedron")*dx + dot(m('+'), m('-'))*dS + m[2]*m[2]*ds
r = TestFunction(FiniteElement("Real", "triangle", 0))
whole = r*Function(FiniteElement("Morley", "triangle", 2))*dx + r*Function(FiniteElement("HDiv Trace", "triangle", 1))*ds
compile([whole, laplace, load, trilinear, cubic, flux, normals, sizes, boxes], "math")`,
  );
  const numberAfter = (text) => Number(output.split(text)[1].match(/^[^,\n]+/)[0]);
  // The middle row of the five-point stencil.
  expect(output.replace(/ +/g, ' ').replaceAll('-0.0000', '0.0000')).toContain(
    ' 0.0000 -1.0000 0.0000 -1.0000 4.0000 -1.0000 0.0000 -1.0000 0.0000\n',
  );
  expect(numberAfter('load: 9 entries, sum ')).toBeCloseTo(4, 10);
  expect(numberAfter('trilinear: 9 x 9 x 9 entries, sum ')).toBeCloseTo(1, 10);
  expect(numberAfter('cubic: 64 entries, sum ')).toBeCloseTo(1, 10);
  // The corner at the origin has a third of the face x = 0, where the normal is −e₀.
  expect(output).toMatch(/flux: 24 entries.*\n +-0\.3333 /);
  // The inner edges have length 2 + 2√2, and b·n is ±1 all round the boundary.
  expect(numberAfter('normals = ')).toBeCloseTo(-(2 + 2 * Math.SQRT2) + 4, 10);
  expect(numberAfter('sizes = ')).toBeCloseTo(0.25, 10);
  expect(numberAfter('whole: 1 entries, sum ')).toBeCloseTo(1 + 4, 10);
  expect(numberAfter('boxes = ')).toBeCloseTo(Math.sqrt(3) / 2 - 3 + 2, 10);
});

test('make run assembles on boxes, curved cells, curves and surfaces', () => {
  // The arch x(1 − x)/2 has this length. With two straight pieces it has that of their chords.
  const [arch, chords] = [Math.sqrt(1.25) / 2 + Math.asinh(0.5), 2 * Math.hypot(0.5, 0.125)];
  const domains = [
    ['quadrilateral', 1, 2, 1, 7 ** 2],
    ['hexahedron', 1, 3, 1, 7 ** 3],
    ['triangle', 3, 2, 1, 7 ** 2],
    ['tetrahedron', 2, 3, 1, 4 ** 3],
    ['triangle', 1, 3, chords, 7 ** 2],
    ['quadrilateral', 2, 3, arch, 7 ** 2],
    ['interval', 2, 3, arch, 13],
  ];
  // The terms on interior facets vanish if neighbours meet, and agree which side is up.
  const forms = domains.map(
    ([cell, degree, dimension], k) => `mesh = Mesh(VectorElement("P", ${cell}, ${degree}, dim=${dimension}))
v, x = TestFunction(FunctionSpace(mesh, "P", 3)), SpatialCoordinate(mesh)
up = ${dimension === 3 && /tri|quad/.test(cell) ? 'CellNormal(mesh)[2]' : 'x[0]'}
L${k} = v*dx(degree=${dimension === 3 && /hedron/.test(cell) ? 5 : 16}) + avg(v)*(jump(x)**2 + jump(up)**2)*dS(degree=1)\n`,
  );
  const output = makeRun('Domains', `${forms.join('')}forms = [${domains.map((_, k) => `L${k}`)}]`, 'ufl');
  const found = [...output.matchAll(/: (\d+) entries, sum ([^,]+)/g)].map((match) =>
    match.slice(1).map(Number),
  );
  expect(found).toEqual(domains.map(([, , , volume, count]) => [count, expect.closeTo(volume, 9)]));
});

test('make run prints the dof map of an element alone', () => {
  expect(makeRun('my element', 'element = FiniteElement("CG", "interval", 2)')).toContain(
    '9 dofs\ncell 0: 0 1 5\ncell 1: 1 2 6\n',
  );
});
