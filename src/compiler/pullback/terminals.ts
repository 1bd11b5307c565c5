import type { QuadratureRule } from '../../cells/quadratureRule';
import { leafOfComponent } from '../../elements/element';
import type { IntegralKind, LoweredForm, PartialDerivative, Side, Terminal } from '../../forms/loweredForm';
import type { Tabulator } from '../analysis/tabulator';
import { literal, times, total } from '../kernel/build';
import { type Basis, basisSuffix } from './basis';
import type { CellConstants } from './cellConstants';
import { chainRule } from './chainRule';
import { Expansions } from './expansions';
import { CellGeometry } from './geometry';
import { type Dofs, type Factor, type Graph, IN_LOOP, type Node, type Separated } from './normalForm';
import { constantOnly, scaled, separatedSum } from './separated';

export type ArgumentTerminal = Extract<Terminal, { kind: 'argument' }>;

interface WeightedFactor {
  readonly weight: Node;
  readonly factor: Factor;
}

/** Writes the terminals of a form in terms of the reference cell. */
export class ReferenceTerminals {
  readonly graph: Graph;
  private readonly geometry: CellGeometry[];
  private readonly expansions: Expansions;
  private readonly factors = new Map<ArgumentTerminal, WeightedFactor[]>();
  private readonly fields = new Map<string, Separated>();

  constructor(
    private readonly form: LoweredForm,
    kind: IntegralKind,
    private readonly constants: CellConstants,
    private readonly tabulator: Tabulator,
  ) {
    const sides: Side[] = kind === 'interior facet' ? [0, 1] : [0];
    this.graph = constants.graph;
    this.geometry = sides.map((side) => new CellGeometry(constants, form.cell, kind, side));
    this.expansions = new Expansions(form, kind, constants, this.geometry);
  }

  get measureScale(): Node {
    return this.geometry[0].scale;
  }

  /** A derivative of an argument, as a sum of weights times factors. */
  argument(terminal: ArgumentTerminal): readonly WeightedFactor[] {
    if (!this.factors.has(terminal)) this.factors.set(terminal, this.factorsOf(terminal));
    return this.factors.get(terminal) as WeightedFactor[];
  }

  private factorsOf(terminal: ArgumentTerminal): WeightedFactor[] {
    const whole = this.form.arguments[terminal.index].element;
    const { element, dofOffset, valueOffset } = leafOfComponent(whole, terminal.component);
    const offset = terminal.side * whole.dimension + dofOffset;
    const partial = { ...terminal, component: terminal.component - valueOffset };
    return chainRule(this.graph, this.geometry[terminal.side], element, partial).map(({ weight, basis }) => ({
      weight,
      factor: { offset, basis },
    }));
  }

  /** The value of any other terminal, with the rule that it is bound to if it is of a quadrature element. */
  known(terminal: Exclude<Terminal, ArgumentTerminal>): { value: Separated; rule?: QuadratureRule } {
    const { graph } = this;
    const { component, side } = terminal;
    if (terminal.kind === 'function') {
      const found = this.expansions.dofsOf(terminal.expansion, component, side);
      const value = this.derivativeOf(found.dofs, { ...terminal, component: found.component });
      return { value, rule: found.dofs.element.rule };
    }
    if (terminal.quantity === 'coordinate') {
      const partial = { component: 0, derivative: this.geometry[0].J.map(() => 0), side };
      return { value: this.derivativeOf(this.expansions.coordinate(component, side), partial) };
    }
    // The two cells share their facet.
    const isOfFacet = terminal.quantity === 'facet normal' || terminal.quantity === 'facet area';
    const value = this.geometry[isOfFacet ? 0 : side].quantity(terminal.quantity, component);
    return {
      value: constantOnly(graph, terminal.quantity === 'facet normal' && side ? graph.negate(value) : value),
    };
  }

  private derivativeOf(dofs: Dofs, partial: PartialDerivative): Separated {
    const parts = chainRule(this.graph, this.geometry[partial.side], dofs.element, partial);
    return separatedSum(
      this.graph,
      parts.map(({ weight, basis }) => scaled(this.graph, weight, this.field(dofs, basis))),
    );
  }

  private field(dofs: Dofs, basis: Basis): Separated {
    const { graph } = this;
    const key = `${dofs.name} ${basis.key}`;
    if (!this.fields.has(key)) {
      const value =
        basis.degree > 0 || dofs.element.rule
          ? { constant: graph.one, varying: graph.terminal(key, { kind: 'field', dofs, basis }, IN_LOOP) }
          : constantOnly(graph, this.constantField(dofs, basis));
      this.fields.set(key, value);
    }
    return this.fields.get(key) as Separated;
  }

  private constantField(dofs: Dofs, basis: Basis): Node {
    const values = [...this.tabulator.ofConstant(basis)];
    const terms = values.flatMap((value, k) => (value ? [times(literal(value), dofs.at(k))] : []));
    const name = dofs.name + (basisSuffix(basis) || '_value');
    return this.constants.define('coefficients', name, { ...dofs.notation, basis }, total(terms));
  }
}
