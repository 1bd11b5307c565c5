import { type Expr, subexpressions, transformed } from '../expr';
import type { Form } from '../form';
import { wholeFunction } from '../functionNames';
import { type Integral, integralsOf } from '../terms';
import { ExprWriter } from './exprWriter';
import { Glossary } from './glossary';
import { integralPieces, type IntegralTex, MAX_TERMS, type TypesetForm } from './integralTex';
import { nameTex } from './nameTex';
import { numberTex } from './numberTex';
import { Rewriter } from './rewriting';
import { Symbols } from './symbols';
import { untagged } from './tags';
import { call, juxtaposed } from './tex';

/** Nodes after which no further term of a form is begun. */
const MAX_NODES = 1500;
/** Form operators shown on one integral. */
const MAX_WRAPPERS = 6;

/** The mathematics of a source, as LaTeX that KaTeX renders when it trusts `\htmlData`. */
export interface TypesetForms {
  readonly forms: readonly TypesetForm[];
  /** The user's own quantities and operators, to follow "where". */
  readonly definitions: readonly string[];
  /** The space of each function, then what the other symbols mean. */
  readonly spaces: readonly string[];
}

/** Sets forms as a textbook would, in the user's own names. They share their symbols. */
export function typesetForms(forms: readonly { readonly name: string; readonly form: Form }[]): TypesetForms {
  const integrals = forms.map(({ form }) => integralsOf(form));
  const symbols = new Symbols(subexpressions(integrals.flat().flatMap(rootsOf)));
  const glossary = new Glossary(symbols, forms[0]?.form.site.wording.countsDegreesFromZero ?? false);
  const typeset = forms.map(({ name, form }, k) => {
    form.arguments.forEach((argument) => glossary.declare(argument));
    const parameters = form.arguments.map((argument) => symbols.ofFunction(wholeFunction(argument)));
    const head = parameters.length > 0 ? call(nameTex(name).text, ...parameters) : nameTex(name);
    return { name, head: `${head.text} =`, pieces: piecesOf(integrals[k], symbols, glossary) };
  });
  return { forms: typeset, definitions: glossary.definitions(), spaces: glossary.spaces() };
}

/** The same as an `align*` environment without tags. It needs only amsmath and amssymb. */
export function plainLatex({ forms, definitions, spaces }: TypesetForms): string {
  const lines = [
    ...forms.map(
      ({ head, pieces }) => `${head.replace(/=$/, '&=')} ${pieces.join(' ').replaceAll(' {}', ' ')}`,
    ),
    ...definitions.map((line, k) => `${k === 0 ? '\\text{where}\\quad ' : ''}${line.replace(' = ', ' &= ')}`),
    ...(spaces.length > 0 ? [`& ${spaces.join(', \\quad ')}`] : []),
  ];
  return `\\begin{align*}\n${lines.map((line) => `  ${untagged(line)}`).join(' \\\\\n')}\n\\end{align*}\n`;
}

function rootsOf({ terms, transforms }: Integral): Expr[] {
  return [transforms.reduce(transformed, terms[0].expr), ...terms.map(({ expr }) => expr)];
}

function piecesOf(integrals: readonly Integral[], symbols: Symbols, glossary: Glossary): string[] {
  const rewriter = new Rewriter();
  const shown: IntegralTex[] = [];
  let [termCount, nodeCount, omitted] = [0, 0, 0];
  const isFull = (): boolean => termCount >= MAX_TERMS || nodeCount >= MAX_NODES;
  for (const integral of integrals) {
    const { sign, terms, wrappers } = rewriter.apply(integral);
    for (const region of integral.measure.regions) {
      const written = terms.flatMap(({ weight, expr, site }) => {
        if (isFull()) return [];
        const writer = new ExprWriter(symbols, glossary);
        const tex = juxtaposed(numberTex(weight), writer.write(expr));
        termCount++;
        nodeCount += writer.nodeCount;
        return [{ tex, span: site.span }];
      });
      omitted += terms.length - written.length;
      if (written.length === 0) continue;
      if (region.kind === 'interior facet') glossary.explain('\\Gamma', 'the interior facets');
      if (region.kind === 'vertex')
        glossary.explain('\\mathcal{V}', 'the vertices, over which the integral is a sum');
      const writer = new ExprWriter(symbols, glossary);
      const affixes = wrappers
        .slice(0, MAX_WRAPPERS)
        .map(({ transform, operands }) => writer.affixes(transform, operands));
      if (wrappers.length > MAX_WRAPPERS) affixes.push(['\\cdots', '']);
      shown.push({ weight: sign * integral.weight, region, terms: written, affixes });
    }
  }
  return integralPieces(shown, omitted);
}
