import type { BlockTerm } from '../../compiler/analysis/blocks';
import type { Region } from '../../compiler/analysis/region';
import type { Value } from '../../compiler/kernel/kernel';
import type { Basis, BasisPart } from '../../compiler/pullback/basis';
import type { Node, Notation, Separated, Unknown } from '../../compiler/pullback/normalForm';
import { nameTex } from '../../forms/latex/nameTex';
import { numberTex } from '../../forms/latex/numberTex';
import { scalarTex } from '../../forms/latex/scalarTex';
import {
  atom,
  call,
  elementary,
  ELLIPSIS,
  fraction,
  juxtaposed,
  LEVEL,
  subscript,
  sum,
  superscript,
  type Tex,
  within,
} from '../../forms/latex/tex';
import { bottomUp } from '../../forms/scalar/scalar';

const NODES_A_FORMULA = 60;
const SIGN_OF_DET_J = '\\operatorname{sign}(\\det J)';

const OPERATIONS: Record<NonNullable<Notation['operations']>[number], (operand: Tex) => Tex> = {
  inverse: (operand) => fraction('1', operand.text),
  modulus: (operand) => elementary('abs', operand),
  sqrt: (operand) => elementary('sqrt', operand),
  projected: (operand) => call('\\Pi', operand),
};

/** The index of an axis of the element tensor. */
export function axisIndex(axis: number): string {
  return axis < 2 ? 'ij'[axis] : `i_{${axis}}`;
}

/** The index of a slot of the geometry tensor. */
export function slotIndex(slot: number): string {
  return slot < 4 ? 'klmn'[slot] : `k_{${slot}}`;
}

/** Typesets what lives on the reference cell. */
export class ReferenceTex {
  private readonly signs = new Map<Node, Node>();

  /** The sign of a varying det J is computed from all the nodes, which no reader wants written out. */
  private readonly withSignsNamed = bottomUp<Unknown, Node>((node, operands) => {
    return this.signs.get(node) ?? (node.kind === 'terminal' ? node : { ...node, operands });
  });

  /** `nodes` are all that the integrand is made of. */
  constructor(
    private readonly region: Region,
    nodes: readonly Node[],
  ) {
    for (const node of nodes) {
      if (node.kind !== 'terminal' || node.terminal.kind !== 'named' || !node.varies) continue;
      const { magnitudeOf, notation } = node.terminal;
      const sign = { ...node.terminal, notation: { ...notation, name: { latex: SIGN_OF_DET_J } } };
      if (magnitudeOf) this.signs.set(magnitudeOf.sign(), { ...node, terminal: sign });
    }
  }

  scalar(node: Node): Tex {
    const tex = scalarTex(this.withSignsNamed(node), (unknown) => this.unknown(unknown), NODES_A_FORMULA);
    return withPowersJoined(tex);
  }

  coefficient({ constant, varying }: Separated): Tex {
    return juxtaposed(this.scalar(constant), this.scalar(varying));
  }

  /** The basis functions of the arguments in a term, one for each axis. */
  arguments({ bases }: Pick<BlockTerm, 'bases'>): Tex[] {
    return bases.map((basis, axis) => this.basis(basis, '\\phi', axisIndex(axis)));
  }

  basis(basis: Basis, letter: string, index: string): Tex {
    return derivativesOf(this.onSide(atom(`\\hat${letter}_{${index}}`), basis.side), basis);
  }

  private unknown(unknown: Unknown): Tex {
    if (unknown.kind === 'weight') return atom('W_q');
    if (unknown.kind === 'field') return this.named({ ...unknown.dofs.notation, basis: unknown.basis });
    if (unknown.kind === 'named') return this.named(unknown.notation);
    if (unknown.kind === 'dof') return subscript(this.named(unknown.dofs.notation), slotIndex(unknown.slot));
    if (unknown.kind === 'input') return this.input(unknown.value);
    return this.basis(unknown.factor.basis, '\\phi', axisIndex(unknown.index));
  }

  /** A derivative of a named quantity shows its definition, in which the kernel's own inputs may stand. */
  private input(value: Value): Tex {
    if (value.kind === 'origin' || value.kind === 'offset') {
      const coordinate = this.onSide(subscript(atom('x'), `${value.axis}`), value.cell);
      const at = (node: number): Tex => subscript(coordinate, `${node}`);
      return value.kind === 'origin'
        ? at(0)
        : sum([
            [1, at(value.node)],
            [-1, at(0)],
          ]);
    }
    if (value.kind === 'dof') return subscript(atom('w'), `${value.coefficient},${value.index.offset}`);
    if (value.kind !== 'entry') return ELLIPSIS;
    // The one table that is looked up by facet holds the normals.
    const [view, axis] = value.indices;
    const side = this.region.inputs.findIndex(({ name }) => name === view?.terms.at(0)?.of);
    return side < 0 ? nameTex(value.array) : this.onSide(subscript(atom('\\hat N'), `${axis.offset}`), side);
  }

  named({ name, subscript: script, operations = [], basis, side }: Notation): Tex {
    if ('formula' in name) {
      const whole = (unknown: Unknown): Tex =>
        unknown.kind === 'dof' ? this.named(unknown.dofs.notation) : this.unknown(unknown);
      const combination = atom(within(LEVEL.atom, scalarTex(name.formula, whole, NODES_A_FORMULA)));
      return basis ? derivativesOf(combination, basis) : combination;
    }
    const letter = 'user' in name ? nameTex(name.user) : atom(name.latex);
    const plain =
      'latex' in name && name.latex.includes('\\det')
        ? this.determinant(name.latex, side)
        : this.onSide(script === undefined ? letter : subscript(letter, script), side);
    const value = operations.reduce((operand, operation) => OPERATIONS[operation](operand), plain);
    return basis ? derivativesOf(value, basis) : value;
  }

  /** The side goes on the J, where it cannot be taken for a power. */
  private determinant(latex: string, side: number): Tex {
    const text = latex.replace(/J(_F)?/, (J) => this.onSide(atom(J), side).text);
    return { text, level: /^\\det|\^/.test(latex) ? LEVEL.prefix : LEVEL.atom };
  }

  private onSide(tex: Tex, side: number): Tex {
    return this.region.sides.length > 1 ? superscript(tex, '+-'[side]) : tex;
  }
}

/** Writes ((det J)⁻¹)² as (det J)⁻². */
function withPowersJoined({ text, level, magnitude }: Tex): Tex {
  const joined = text.replace(/\((\(\\det J(?:\^\{[+-]\})?\))\^\{-1\}\)\^\{/g, '$1^{-');
  return { text: joined, level, magnitude: magnitude && withPowersJoined(magnitude) };
}

function derivativesOf(value: Tex, { element, parts }: Basis): Tex {
  const partTex = ({ component, derivative }: BasisPart): Tex => {
    const operand =
      element.referenceSize > 1 ? { text: `(${value.text})_{${component}}`, level: LEVEL.subscript } : value;
    const axes = derivative.map((order, axis) => `X_{${axis}}`.repeat(order)).join('');
    return axes ? { text: `\\partial_{${axes}} ${operand.text}`, level: LEVEL.prefix } : operand;
  };
  const terms = parts.map((part) => juxtaposed(numberTex(part.weight), partTex(part)));
  return terms.length === 1 ? terms[0] : sum(terms.map((term) => [1, term]));
}
