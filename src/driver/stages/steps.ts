import { isSimplex } from '../../cells/polytope';
import { range, sizeOf } from '../../common/shape';
import { type Block, blockShape } from '../../compiler/analysis/blocks';
import type { Integral, IntegralPlan } from '../../compiler/plan';
import type { Node } from '../../compiler/pullback/normalForm';
import type { Family, TensorBlock } from '../../compiler/tensor/geometryTensor';
import { referenceTensor } from '../../compiler/tensor/referenceTensor';
import { nameTex } from '../../forms/latex/nameTex';
import { numberTex } from '../../forms/latex/numberTex';
import { tagged } from '../../forms/latex/tags';
import { atom, juxtaposed, LEVEL, signedTerms, sum, type Tex, within } from '../../forms/latex/tex';
import { typesetLowered } from '../../forms/latex/typesetLowered';
import type { LoweredForm } from '../../forms/loweredForm';
import { nodesUnder } from '../../forms/scalar/scalar';
import { geometryProse } from './geometryProse';
import { matrixTex } from './matrixTex';
import { axisIndex, ReferenceTex, slotIndex } from './referenceTex';
import { firstOf, type Passage, type Step } from './step';

const SHOWN = { terms: 12, blocks: 3, families: 6, matrixSide: 10 };

/** Tells how an integral becomes an element tensor, from the plan that its kernel is written from. */
export class StepWriter {
  private readonly tex: ReferenceTex;
  private readonly domain: string;
  private readonly indices: string;
  /** All that the coefficients of the normal form are made of. */
  private readonly nodes: readonly Node[];

  constructor(private readonly plan: IntegralPlan) {
    this.nodes = nodesUnder(
      plan.terms.flatMap(({ coefficient }) => [coefficient.constant, coefficient.varying]),
    );
    this.tex = new ReferenceTex(plan.tabulator.region, this.nodes);
    this.domain = plan.kind === 'cell' ? '\\hat T' : plan.kind === 'vertex' ? '\\hat V' : '\\hat F';
    this.indices = range(plan.shape.length).map(axisIndex).join('');
  }

  steps(form: LoweredForm, { terms }: Integral): Step[] {
    const { head, pieces } = typesetLowered({ ...form, terms });
    const expanded = [
      'Indices are summed, and each derivative acts on one function.',
      { pieces: [`${head}{}`, ...pieces] },
    ];
    const { tensorBlocks, quadratureSums, takesOrientations, dofChanges } = this.plan;
    const changesDofs = takesOrientations || dofChanges.some((entries) => entries.length > 0);
    return [
      { title: 'Expanded form', passages: expanded },
      { title: 'Pull-back to the reference cell', passages: this.pullBack() },
      ...(tensorBlocks.length ? [{ title: 'Tensor representation', passages: this.tensor() }] : []),
      ...(quadratureSums.length ? [{ title: 'Quadrature', passages: this.quadrature() }] : []),
      ...(changesDofs ? [{ title: 'Change of dofs', passages: this.changeOfDofs(form) }] : []),
    ];
  }

  private pullBack(): Passage[] {
    const { terms, tabulator, shape } = this.plan;
    const shown = terms.slice(0, SHOWN.terms);
    const products = shown.map(({ coefficient, factors }) =>
      juxtaposed(
        this.tex.coefficient(coefficient),
        ...this.tex.arguments({ bases: factors.map(({ basis }) => basis) }),
      ),
    );
    const summands = signedTerms(products.map((product) => [1, product])).map((text, k) =>
      tagged(`{}${text}`, shown[k].blame()),
    );
    const rest = terms.length > shown.length ? [`{}+ \\cdots \\text{ (${terms.length} terms)}`] : [];
    const integral = [
      `A_{${this.indices}} = \\int_{${this.domain}} \\Big(`,
      ...summands,
      ...rest,
      '\\Big)\\,\\mathrm{d}X',
    ];
    const prose = geometryProse(tabulator.region);
    const basis = shape.length ? ' The $\\hat\\phi$ are the basis functions on the reference cell.' : '';
    return [
      ...prose.with(-1, prose.at(-1) + basis),
      { pieces: terms.length ? integral : [`A_{${this.indices}} = 0`] },
      ...this.combination(),
    ];
  }

  /** A sentence on the first sum that is formed on the dofs, if there is one. */
  private combination(): Passage[] {
    const notations = this.nodes.flatMap((node) => {
      const unknown = node.kind === 'terminal' ? node.terminal : undefined;
      return unknown?.kind === 'field'
        ? [unknown.dofs.notation]
        : unknown?.kind === 'named'
          ? [unknown.notation]
          : [];
    });
    const combined = notations.find(({ name }) => 'formula' in name);
    if (!combined) return [];
    const { text } = this.tex.named({ ...combined, basis: undefined });
    return [
      `The sum $${text}$ is one function here. The code forms its dofs first, from those of its parts, so that a small difference keeps its digits.`,
    ];
  }

  private changeOfDofs(form: LoweredForm): Passage[] {
    const why =
      'So far the dofs $\\hat w$ were those of the reference element, mapped to the cell. The mesh shares other dofs $w$' +
      (this.plan.takesOrientations
        ? ', for which the global numbers of the vertices orient each edge and face'
        : '') +
      '. The code builds a matrix $M$ with $\\hat w = Mw$ for each cell, and applies it to the dofs of coefficients before they are used.';
    const changed = [...this.plan.dofChanges.entries()].filter(([, entries]) => entries.length > 0);
    const last = changed.flatMap(([axis, entries]): Passage[] => {
      const [index, rows] = [axisIndex(axis), new Set(entries.map(({ row }) => row)).size];
      const summed = range(this.plan.shape.length).map((other) => (other === axis ? 'k' : axisIndex(other)));
      const name = nameTex(form.arguments[axis].name).text;
      return [
        `For $${name}$, $M$ acts on ${rows} of the ${this.plan.shape[axis]} dofs:`,
        { pieces: [`A_{${this.indices}} \\leftarrow \\sum_k M_{k${index}}\\,A_{${summed.join('')}}`] },
      ];
    });
    return [why, ...last];
  }

  private tensor(): Passage[] {
    const hasSlots = this.plan.tensorBlocks.some(({ families }) =>
      families.some(({ shape }) => shape.length > 0),
    );
    return [
      'The reference tensor $A^0$ is integrated once, by the compiler. On each cell the code only computes ' +
        'the geometry tensor $G$, and contracts: $A = A^0 : G$. Equal entries of $G$ are folded into one.' +
        (hasSlots ? ' A function enters $G$ by its dofs, and $A^0$ by its basis $\\hat\\psi$.' : ''),
      ...firstOf(this.plan.tensorBlocks, SHOWN.blocks, 'distinct blocks', (each) => [
        ...this.whereIs(each.block),
        ...firstOf(each.families, SHOWN.families, 'parts of $G$', (family, alpha) =>
          this.family(each, family, alpha),
        ),
      ]),
    ];
  }

  private family({ block }: TensorBlock, family: Family, alpha: number): Passage[] {
    const slots = range(family.shape.length).map(slotIndex).join('');
    const integrand = sum(
      family.integrals.slice(0, SHOWN.terms).map(({ weight, fieldBases, term }) => {
        const fields = fieldBases.map((basis, slot) => this.tex.basis(basis, '\\psi', slotIndex(slot)));
        return [1, juxtaposed(numberTex(weight), ...fields, ...this.tex.arguments(term))];
      }),
    );
    const more = family.integrals.length > SHOWN.terms ? ' + \\cdots' : '';
    const written = more
      ? `(${integrand.text}${more})`
      : within(family.integrals.length > 1 ? LEVEL.dot : 0, integrand);
    const script = (...parts: string[]): string => parts.filter(Boolean).join(',');
    const pieces = [
      `G_{${script(`${alpha}`, slots)}} = ${this.tex.scalar(family.value).text},\\qquad{}`,
      `A^0_{${script(`${alpha}`, slots, this.indices)}} = \\int_{${this.domain}} ${written}\\,\\mathrm{d}X`,
      ...this.numbersOf(block, family),
    ];
    return [{ pieces, spans: block.spans }];
  }

  /** A small reference tensor in numbers. On facets it is that of facet 0, in its first orientation. */
  private numbersOf(block: Block, family: Family): string[] {
    const shape = blockShape(block);
    if (family.shape.length > 0 || shape.length > 2 || shape.some((count) => count > SHOWN.matrixSide))
      return [];
    const { supports, sides, columns } = referenceTensor(this.plan.tabulator, block, [family]);
    const positions = supports.reduce(
      (outer, { dofs }, axis) => outer.flatMap((p) => dofs[0].map((dof) => p * shape[axis] + dof)),
      [0],
    );
    const values = range(sizeOf(shape)).map((position) => columns[0]?.[positions.indexOf(position)] ?? 0);
    return [
      `{}= ${matrixTex(values, shape.at(-1) ?? 1)}${sides.length ? `\\text{ on ${this.plan.kind === 'vertex' ? 'vertex' : 'facet'} 0}` : ''}`,
    ];
  }

  private quadrature(): Passage[] {
    const { quadratureSums, terms, tabulator } = this.plan;
    const eachVariable = isSimplex(tabulator.region.shape) ? '' : ' in each variable';
    return quadratureSums.flatMap(({ rule, blocks }) => [
      `On each cell the code sums over the points $X_q$ of a rule with weights $W_q$ (${rule.name}), which is exact to degree ${rule.degree}${eachVariable}.` +
        (terms.some((term) => term.rule.name === rule.name && !term.isPolynomial)
          ? ' The integrand is no polynomial in $X$, so the sum only approximates the integral.'
          : ''),
      ...firstOf(blocks, SHOWN.blocks, 'distinct blocks', (block) => {
        const shown = block.terms.slice(0, SHOWN.terms);
        const products = shown.map((term): [number, Tex] => [
          1,
          juxtaposed(this.tex.coefficient(term.coefficient), ...this.tex.arguments(term)),
        ]);
        const summands = signedTerms(
          block.terms.length > shown.length ? [...products, [1, atom('\\cdots')]] : products,
        );
        const pieces = [
          `A_{${this.indices}} \\mathrel{+}= \\sum_q W_q \\Big[`,
          ...summands.map((text) => `{}${text}`),
          '\\Big]_{X = X_q}',
        ];
        return [...this.whereIs(block), { pieces, spans: block.spans }];
      }),
    ]);
  }

  private whereIs(block: Block): Passage[] {
    const [shape, [{ offsets }, ...others]] = [blockShape(block), block.placements];
    if (sizeOf(shape) === sizeOf(this.plan.shape)) return [];
    const ranges = offsets.map(
      (offset, axis) => `$${axisIndex(axis)}$ from ${offset} to ${offset + shape[axis] - 1}`,
    );
    const copies = others.length ? `, which also gives ${others.length} more by scaling or transposing` : '';
    return [`The block with ${ranges.join(' and ')}${copies}:`];
  }
}
