import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { lagrange, preamble } from '../../compiler/testing/tensors';
import { EXAMPLES } from '../../examples/gallery';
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
    expect(latex).toMatch(/\\frac\{1\}\{24\}.* 2 & 1 & 1 \\\\ 1 & 2 & 1 \\\\ 1 & 1 & 2 /);
  });

  it('put the zeros of a facet back in their places', () => {
    const latex = latexOf(explain({ source: `${preamble(lagrange('triangle', 1))}a = v*u*ds` })).join(' ');
    expect(latex).toMatch(/\\frac\{1\}\{6\}.* 0 & 0 & 0 \\\\ 0 & 2 & 1 \\\\ 0 & 1 & 2 /);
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

  it.each(EXAMPLES)('are valid LaTeX for $id', (example) => {
    for (const integral of explain(example).integrals.keys()) {
      for (const latex of latexOf(explain(example, integral))) {
        expect(() => katex.renderToString(latex, { strict: false, trust: true }), latex).not.toThrow();
      }
    }
  });
});
