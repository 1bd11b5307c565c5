import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { COMPILING_EXAMPLES } from '../../examples/testing/variants';
import { runProgram } from '../../language/runProgram';
import { subexpressions } from '../expr';
import { lowerForm } from '../lowerForm';
import { integralsOf } from '../terms';
import { randomScalar } from '../testing/randomExpressions';
import { withPrelude } from '../testing/sources';
import { expressionLatex } from './expressionLatex';
import { nameTex } from './nameTex';
import { numberTex } from './numberTex';
import { untagged } from './tags';
import { plainLatex, typesetForms } from './typesetForms';
import { typesetLowered } from './typesetLowered';

const r = String.raw;

function render(tex, displayMode = false) {
  const trust = ({ command }) => command === '\\htmlData';
  return katex.renderToString(tex, {
    throwOnError: true,
    strict: false,
    trust,
    displayMode,
    output: 'mathml',
  });
}

/** Typesets a source, after checking that KaTeX renders all that can be made of it. */
function typeset(source, dialect) {
  const { forms } = runProgram(source, dialect);
  const result = typesetForms(forms);
  const expanded = forms.map(({ form, name }) => typesetLowered(lowerForm(form, name)));
  const equations = [...result.forms, ...expanded].flatMap(({ head, pieces }) => [head, ...pieces]);
  [...equations, ...result.definitions, ...result.spaces].forEach((tex) => render(tex));
  render(plainLatex(result), true);
  return { ...result, expanded };
}

/** Spacing, and the size of brackets, are left out of comparisons. */
const bare = (tex) =>
  untagged(tex)
    .replace(/\\(,|left|right|bigg?[lr])|\{\}|\s/g, '')
    .replace(/\\mathrm\{d\}/g, 'd');
const equation = ({ head, pieces }) => bare(head + pieces.join(''));
const of = (dialect, text, cell) => typeset(withPrelude(dialect, text, cell), dialect);

describe('integrands', () => {
  test.each([
    ['form', 'c*dot(grad(f), grad(g))', r`c \nabla f \cdot \nabla g`],
    ['form', 'dot(grad(b), transp(grad(b)))', r`\nabla b : (\nabla b)^{\top}`],
    ['form', '2*div(b)*f', r`2 (\nabla \cdot b) f`],
    ['form', 'f*div(grad(g))', r`f \Delta g`],
    ['form', 'b[i]*D(b[j], i)*b[j]', r`b_{i} \frac{\partial b_{j}}{\partial x_{i}} b_{j}`],
    ['form', 'f.dx(0).dx(0)', r`\frac{\partial^{2} f}{\partial x_{0}^{2}}`],
    ['form', 'f*(g - (f - c))*g*g', r`f (g - (f - c)) g^{2}`],
    ['form', '(-f)*(-g)*2', r`2 f g`],
    ['form', 'g/f', r`g \mathcal{I}_{h}(\frac{1}{f})`],
    ['form', 'sqrt(f)*sqrt(c)', r`\mathcal{I}_{h}(\sqrt{f}) \sqrt{c}`],
    ['form', 'mean(f)/c', r`\frac{\overline{f}}{c}`],
    ['ufl', 'sqrt(f)/g', r`\frac{\sqrt{f}}{g}`],
    ['ufl', '(f**2)**g', r`(f^{2})^{g}`],
    ['ufl', 'dot(grad(b)*b, dot(b, nabla_grad(b)))', r`((\nabla b) b) \cdot ((b \cdot \nabla) b)`],
    ['ufl', 'curl(b)*div(b)', r`(\nabla \times b) (\nabla \cdot b)`],
    ['ufl', 'sin(2*pi*x[0])', r`\sin(2 \pi x_{0})`],
  ])('%s: %s', (dialect, text, expected) => {
    expect(equation(of(dialect, `M = ${text}*dx`).forms[0])).toBe(bare(r`M = \int_{\Omega} ${expected} dx`));
  });
});

describe('forms', () => {
  test.each([
    ['form', 'a = v*u*dx - 2*(v*u*ds)', r`a(v, u) = \int_{\Omega} v u dx - 2 \int_{\partial\Omega} v u ds`],
    ['form', 'M = (f - g)*dx + f*dx(1)', r`M = \int_{\Omega_{0}} (f - g) dx + \int_{\Omega_{1}} f dx`],
    ['form', "M = -jump(f)*avg(g)*f('+')*dS", r`M = -\int_{\Gamma} [\![f]\!] \langle g \rangle f^{+} dS`],
    [
      'form',
      's, q = TestFunctions(W + V)\nL = (div(s) + q)*dx',
      r`L((s, q)) = \int_{\Omega} (\nabla \cdot s + q) dx`,
    ],
    ['form', 'a = lhs(v*(u - f)*dx + g*v*ds)', r`a(v, u) = \int_{\Omega} v u dx`],
    ['form', 'L = rhs(v*(u - f)*dx + g*v*ds)', r`L(v) = \int_{\Omega} v f dx - \int_{\partial\Omega} g v ds`],
    ['form', 'b0 = Function(V)\nM = b0*b[0]*dx', r`M = \int_{\Omega} b_{0} (b)_{0} dx`],
    ['form', 'L = rhs(v*u*dx)', 'L(v) = 0'],
    ['form', 'e = f\nfor k in range(10): e = e + e\nM = e*dx', r`M = \int_{\Omega} 1024 f dx`],
    ['ufl', 'L = action(u*v*dx, f + g)', r`L(v) = \int_{\Omega} (f + g) v dx`],
    ['ufl', 'a = adjoint(u*div(grad(v))*dx)', r`a(v, u) = \int_{\Omega} v \Delta u dx`],
    [
      'ufl',
      'a = derivative((f*f - g)*v*dx - g*v*ds, f)',
      r`a(v, \delta f) = \int_{\Omega} \mathrm{D}_{f}((f^{2} - g) v)[\delta f] dx`,
    ],
    [
      'ufl',
      'L = replace(derivative(f*g*dx, f, v), {f: g})',
      r`L(v) = \int_{\Omega} \mathrm{D}_{f}(f g)[v] \big|_{f = g} dx`,
    ],
    ['ufl', 'M = c*(f*dx + g*ds)', r`M = \int_{\Omega} c f dx + \int_{\partial\Omega} c g ds`],
    ['ufl', 'e = f\nf = Coefficient(V)\nM = e*f*dx', r`M = \int_{\Omega} f f^{\prime} dx`],
  ])('%s: %s', (dialect, text, expected) => {
    expect(equation(of(dialect, text).forms[0])).toBe(bare(expected));
  });

  test('each term is a piece, tagged with the span of its lowered term', () => {
    const source = withPrelude('ufl', 'p = f*v\nL = (p - c*v)*dx + 2*v*ds');
    const { forms } = runProgram(source, 'ufl');
    const tags = typesetForms(forms).forms[0].pieces.map((piece) => /span=(\d+-\d+)/.exec(piece)[1]);
    expect(tags).toEqual(lowerForm(forms[0].form, 'M').terms.map(({ span }) => `${span.start}-${span.end}`));
    expect(plainLatex(typesetForms(forms))).not.toContain('html');
  });

  test('a long form is cut off, and says by how much', () => {
    const { pieces } = of('form', 'M = sum(k*f*dx for k in range(2, 102))').forms[0];
    expect(pieces.at(-1)).toContain(`${100 - (pieces.length - 1)} more terms`);
  });

  test('the expanded form is in components', () => {
    const { expanded } = of('form', 's, q = TestFunctions(W + V)\nL = f*f*div(s)*dx - q*ds');
    const divergence = r`\frac{\partial s_{0}}{\partial x_{0}} + \frac{\partial s_{1}}{\partial x_{1}}`;
    const expected = r`L((s, q)) = \int_{\Omega} f^{2} (${divergence}) dx - \int_{\partial\Omega} q ds`;
    expect(equation(expanded[0])).toBe(bare(expected));
  });
});

describe('below the forms', () => {
  test("each of the user's operators and quantities is defined once", () => {
    const text = 'def epsilon(w): return sym(grad(w))\nmu = 2*c\nM = mu*inner(epsilon(f*b), epsilon(b))*dx';
    const { forms, definitions } = of('ufl', text);
    expect(equation(forms[0])).toContain(bare(r`\mu \varepsilon(f b) : \varepsilon(b)`));
    expect(definitions.map(bare)).toEqual(
      [r`\mu = 2 c`, r`\varepsilon(b) = \operatorname{sym}(\nabla b)`].map(bare),
    );
  });

  test('an operator that is applied only to a compound expression is defined on a spare letter', () => {
    const { definitions } = of('ufl', 'X = f*g\ndef q(p): return 1 + p*p\nM = q(X + c)*f*dx');
    expect(definitions.map(bare)).toEqual(['X = f g', 'q(Y) = 1 + Y^{2}'].map(bare));
  });

  test('a name with two meanings is written out', () => {
    const { forms, definitions } = of('form', 'p = f*g; q = p*c\np = 2*f\nM = p*q*dx');
    expect([equation(forms[0]), ...definitions.map(bare)]).toEqual(
      [r`M = \int_{\Omega} 2 f q dx`, 'q = f g c'].map(bare),
    );
  });

  test.each([
    ['form', 0],
    ['ufl', 1],
  ])('spaces count degrees as %s does', (dialect, degree) => {
    const text = `s, q = TestFunctions(MixedElement([FiniteElement("RT", cell, ${degree}), W]))\nL = c*div(s + q)*dx`;
    const mixed = r`(s, q) \in \mathrm{RT}_{${degree}} \times [\mathrm{P}_{2}]^{2} \text{ on triangles}`;
    expect(of(dialect, text).spaces.map(bare)).toEqual([mixed, r`c \in \mathbb{R}`].map(bare));
  });
});

describe('names and numbers', () => {
  test.each([
    ['sigma0', r`\sigma_{0}`],
    ['lmbda', r`\lambda`],
    ['κ_1', r`\kappa_{1}`],
    ['u_old', r`u_{\text{old}}`],
    ['theta_', r`\underline{\theta}`],
    ['u_hat', r`\hat{u}`],
    ['body_force', r`\text{body\_force}`],
    ['constructor', r`\text{constructor}`],
  ])('%s', (name, expected) => expect(bare(nameTex(name).text)).toBe(bare(expected)));

  test.each([
    [1 / 3, r`\tfrac{1}{3}`],
    [0.05, '0.05'],
    [-2.5, '-2.5'],
    [2 * Math.PI ** 2, r`2 \pi^{2}`],
    [1.5e-8, r`1.5 \times 10^{-8}`],
    [1e21, '10^{21}'],
  ])('%d', (value, expected) => expect(bare(numberTex(value).text)).toBe(bare(expected)));

  test('any name stays text', () => {
    const names = fc.oneof(
      fc.string(),
      fc.string({ unit: 'binary' }),
      fc.constantFrom(r`\href{a}{b}`, '}$%', 'x_}'),
    );
    const property = fc.property(names, (name) => {
      const { text } = nameTex(name);
      render(`${text}^{2}`);
      expect(text.replace(/\\(text|mathit|char|ldots|_)/g, '')).not.toMatch(/[$%#&<>]|\\href/);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

describe('KaTeX renders', () => {
  test.each(COMPILING_EXAMPLES.map((example) => [example.id, example]))(
    'the example %s',
    (_, { source, dialect }) => {
      const { forms } = typeset(source, dialect);
      expect(forms.flatMap(({ pieces }) => pieces).join('')).not.toContain('\\cdots');
    },
  );

  test('random forms, their derivatives, and the value of every node in them', () => {
    const property = fc.property(randomScalar, (text) => {
      const source = withPrelude(
        'ufl',
        `e = ${text}\nM = e*f*dx\nL = derivative(M, b)\na = adjoint(derivative(L, b))`,
      );
      typeset(source, 'ufl');
      const [{ terms }] = integralsOf(runProgram(source, 'ufl').forms[2].form);
      subexpressions([terms[0].expr]).forEach((expr) => render(expressionLatex(expr)));
    });
    fc.assert(property, { seed: 4, numRuns: 40 });
  });
});

test('the value of a variable is an equation, and that of a function its space', () => {
  const [{ terms }] = integralsOf(
    runProgram(withPrelude('ufl', 'J = det(grad(b))\nM = J*f*dx'), 'ufl').forms[0].form,
  );
  const values = terms[0].expr.operands.map((expr) => bare(expressionLatex(expr)));
  expect(values).toEqual([r`J = \det(\nabla b)`, r`f \in \mathrm{P}_{2}`].map(bare));
});
