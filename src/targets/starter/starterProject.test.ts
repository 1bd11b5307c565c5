import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileAs } from '../testing/generate';
import { runAmong } from '../testing/toolchain';
import { starterProject } from './starterProject';

function makeRun(prefix, source) {
  const { forms, program } = compileAs(`${prefix}.form`, source);
  const ufcHeader = readFileSync('public/ufc.h', 'utf8');
  const files = starterProject({
    prefix,
    source,
    dialect: 'form',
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
compile([laplace, load, trilinear, cubic, flux, normals, sizes], "math")`,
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
});

test('make run prints the dof map of an element alone', () => {
  expect(makeRun('my element', 'element = FiniteElement("CG", "interval", 2)')).toContain(
    '9 dofs\ncell 0: 0 1 5\ncell 1: 1 2 6\n',
  );
});
