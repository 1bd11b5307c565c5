import type { BlockTerm } from '../../compiler/analysis/blocks';
import type { Basis, BasisPart } from '../../compiler/pullback/basis';
import type { Node, Notation, Separated, Unknown } from '../../compiler/pullback/normalForm';
import { nameTex } from '../../forms/latex/nameTex';
import { scalarTex } from '../../forms/latex/scalarTex';
import {
  atom,
  call,
  elementary,
  fraction,
  juxtaposed,
  LEVEL,
  subscript,
  sum,
  superscript,
  type Tex,
  within,
} from '../../forms/latex/tex';

const NODES_A_FORMULA = 60;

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
  constructor(private readonly hasSides: boolean) {}

  scalar(node: Node): Tex {
    const tex = scalarTex(node, (unknown) => this.unknown(unknown), NODES_A_FORMULA);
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
    throw new Error(`A coefficient of the normal form holds no ${unknown.kind}.`);
  }

  private named({ name, subscript: script, operations = [], basis, side }: Notation): Tex {
    if ('formula' in name) {
      const whole = (unknown: Unknown): Tex =>
        unknown.kind === 'dof' ? this.named(unknown.dofs.notation) : this.unknown(unknown);
      const combination = atom(within(LEVEL.atom, scalarTex(name.formula, whole, NODES_A_FORMULA)));
      return basis ? derivativesOf(combination, basis) : combination;
    }
    const letter =
      'user' in name
        ? nameTex(name.user)
        : { text: name.latex, level: /^\\det|\^/.test(name.latex) ? LEVEL.prefix : LEVEL.atom };
    const plain = this.onSide(script === undefined ? letter : subscript(letter, script), side);
    const value = operations.reduce((operand, operation) => OPERATIONS[operation](operand), plain);
    return basis ? derivativesOf(value, basis) : value;
  }

  private onSide(tex: Tex, side: number): Tex {
    return this.hasSides ? superscript(tex, '+-'[side]) : tex;
  }
}

/** Writes ((det J)⁻¹)² as (det J)⁻². */
function withPowersJoined({ text, level, magnitude }: Tex): Tex {
  const joined = text.replace(/\(\(\\det J\)\^\{-1\}\)\^\{/g, '(\\det J)^{-');
  return { text: joined, level, magnitude: magnitude && withPowersJoined(magnitude) };
}

function derivativesOf(value: Tex, { element, parts }: Basis): Tex {
  const partTex = ({ component, derivative }: BasisPart): Tex => {
    const operand =
      element.referenceSize > 1 ? { text: `(${value.text})_{${component}}`, level: LEVEL.subscript } : value;
    const axes = derivative.map((order, axis) => `X_{${axis}}`.repeat(order)).join('');
    return axes ? { text: `\\partial_{${axes}} ${operand.text}`, level: LEVEL.prefix } : operand;
  };
  return parts.length === 1 ? partTex(parts[0]) : sum(parts.map((part) => [part.weight, partTex(part)]));
}
