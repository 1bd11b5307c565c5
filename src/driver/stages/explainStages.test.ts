import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { lagrange, preamble } from '../../compiler/testing/tensors';
import { COMPILING_EXAMPLES } from '../../examples/testing/variants';
import { DEFAULT_OPTIONS } from '../request';
import { explainStages } from './explainStages';

const explain = ({ source, dialect = 'form' }, integral = 0) =>
  explainStages({ source, dialect, prefix: 'Test', options: DEFAULT_OPTIONS }, integral);

const latexOf = ({ steps }) =>
  steps.flatMap(({ passages }) =>
    passages.flatMap((passage) => passage.pieces ?? passage.split('$').filter((_, k) => k % 2)),
  );

describe('the stages of a compilation', () => {
  it('show the reference tensor of the mass matrix', () => {
    const latex = latexOf(explain({ source: `${preamble(lagrange('triangle', 1))}a = v*u*dx` })).join(' ');
    expect(latex).toContain('G_{0} = \\lvert\\det J\\rvert');
    expect(latex).toMatch(/\\tfrac\{1\}\{24\}.* 2 & 1 & 1 \\\\ 1 & 2 & 1 \\\\ 1 & 1 & 2 /);
  });

  it('put the zeros of a facet back in their places', () => {
    const latex = latexOf(explain({ source: `${preamble(lagrange('triangle', 1))}a = v*u*ds` })).join(' ');
    expect(latex).toMatch(/\\tfrac\{1\}\{6\}.* 0 & 0 & 0 \\\\ 0 & 2 & 1 \\\\ 0 & 1 & 2 /);
  });

  it('show a divergence without the J and K that cancel in it', () => {
    const { steps } = explain({ source: `${preamble('FiniteElement("RT", "triangle", 0)')}L = div(v)*dx` });
    expect(steps[1].passages.at(-1).pieces.join(' ')).not.toMatch(/[JK]_/);
  });

  it('say why a term has no tensor representation', () => {
    const { steps, alternatives } = explain({
      source: `${preamble(lagrange('triangle', 1), 'Coefficient')}L = sin(f)*v*dx`,
      dialect: 'ufl',
    });
    expect(steps.at(-1).title).toBe('Quadrature');
    expect(alternatives.find(({ title }) => title === 'Tensor').outcome).toMatch(/no polynomial/);
  });

  describe('on other domains', () => {
    const on = (geometry, form, integral = 0) => {
      const source = `mesh = Mesh(VectorElement("P", ${geometry}))
V = FunctionSpace(mesh, "P", 1)
v, u, f, g = TestFunction(V), TrialFunction(V), Coefficient(V), Coefficient(V)
x, n = SpatialCoordinate(mesh), FacetNormal(mesh)
${form}`;
      return explain({ source, dialect: 'ufl' }, integral);
    };
    const textOf = ({ steps }) =>
      steps.flatMap(({ passages }) => passages.map((each) => each.pieces?.join('') ?? each)).join('\n');
    const tensorOutcome = ({ alternatives }) => alternatives.find(({ title }) => title === 'Tensor').outcome;

    it('say that J varies, and that a stiffness matrix is then no polynomial', () => {
      const stages = on('quadrilateral, 1', 'a = inner(grad(u), grad(v))*dx');
      expect(textOf(stages)).toMatch(/\$Q_1\$.* 4 nodes.* varies over the cell[^]* only approximates/);
      expect(textOf(stages)).not.toContain('x_0 + JX');
      expect(tensorOutcome(stages)).toMatch(/no polynomial/);
    });

    it('put the nodes and the sign of det J into the geometry tensor of a mass matrix', () => {
      const source = `${preamble(lagrange('quadrilateral', 1))}a = v*u*dx`;
      const options = { ...DEFAULT_OPTIONS, representation: 'tensor' };
      const [G] = latexOf(explainStages({ source, dialect: 'form', prefix: 'Test', options }, 0)).filter(
        (piece) => piece.startsWith('G_{0'),
      );
      expect(G).toContain('\\operatorname{sign}(\\det J)');
      expect(G).toMatch(/\(x_\{0\}\)_\{[kl]\}/);
    });

    it('give a surface its pseudo-inverse, and fluxes their signs', () => {
      const stages = on(
        'triangle, 1, dim=3',
        'q = TestFunction(FunctionSpace(mesh, "RT", 1))\nL = div(q)*dx',
      );
      expect(textOf(stages)).toMatch(/3 \\times 2.*pseudo-inverse[^]*3 of the 3 dofs/);
      expect(stages.steps.at(-1).title).toBe('Change of dofs');
    });

    it('keep the side of a determinant apart from its power', () => {
      const form =
        'W = FunctionSpace(mesh, "RT", 1)\nq, r = TestFunction(W), TrialFunction(W)\na = div(q)("-")*(div(r)("+") + div(r)("-"))*dS';
      const text = textOf(on('triangle, 1', form));
      expect(text).toContain('(\\det J^{+})^{-1}');
      expect(text).toContain('(\\det J^{-})^{-2}');
    });

    it('count the views of a facet', () => {
      expect(textOf(on('hexahedron, 1', 'L = jump(v)*dS'))).toMatch(/8 orientations.* 48 views/);
      expect(textOf(on('triangle, 2', 'L = jump(v)*dS'))).not.toContain('views');
    });

    it('tell of a difference that is formed on the dofs', () => {
      expect(textOf(on('triangle, 1', 'M = (f - g)**2*dx'))).toContain('The sum $(f - g)$ is one function');
      expect(textOf(on('triangle, 1', 'M = f*g*dx'))).not.toContain('The sum');
    });

    it('tell the components and the sides of the normals apart, in the derivative of one', () => {
      const text = textOf(on('triangle, 2', 'M = n("-")[0].dx(1)*dS'));
      expect(text).toContain('\\hat N_{1}^{-}');
      expect(text).toMatch(/[^t] ?N_\{0\}\^\{-\}/);
    });

    it.each(['interval, 2, dim=2', 'triangle, 1', 'triangle, 2', 'quadrilateral, 1, dim=3', 'hexahedron, 1'])(
      'are valid LaTeX for every quantity on the %s',
      (geometry) => {
        const form = `L = (CellVolume(mesh) + CellDiameter(mesh) + (x[0] - f)**2 + (f - 2*g).dx(0, 1))*v*dx(degree=1) \\
  + (div(n) + FacetArea(mesh))*v*ds(degree=1) + jump(f*n[0])*avg(v.dx(0))*dS(degree=1)`;
        for (const latex of [0, 1, 2].flatMap((integral) => latexOf(on(geometry, form, integral))))
          expect(() => katex.renderToString(latex, { strict: false, trust: true }), latex).not.toThrow();
      },
    );
  });

  it.each(COMPILING_EXAMPLES)('are valid LaTeX for $id', (example) => {
    for (const integral of explain(example).integrals.keys()) {
      for (const latex of latexOf(explain(example, integral))) {
        expect(() => katex.renderToString(latex, { strict: false, trust: true }), latex).not.toThrow();
      }
    }
  });
});
