import { cellDimension } from '../../cells/referenceCell';
import { leafOfComponent } from '../../elements/element';
import type { IntegralKind, LoweredForm, Side, Terminal } from '../../forms/loweredForm';
import type { Scalar } from '../../forms/scalar/scalar';
import { memoisedPass } from '../../forms/traversal';
import type { Tabulator } from '../analysis/tabulator';
import { componentBasis } from './basis';
import { CellMap } from './cellMap';
import type { Definitions } from './definitions';
import { dependenceFinder, type FunctionPart, MOST_DOF_SUMS } from './dofSums';
import { Expansions } from './expansions';
import { Fields } from './fields';
import type { Graph, Node } from './normalForm';

type Physical = Scalar<Terminal>;

/** Rewrites integrands in the coordinates X of the reference cell. Only their terminals change, not their spelling. */
export class ToReference {
  readonly graph: Graph;
  /** By side. */
  readonly maps: readonly CellMap[];
  readonly rewrite: (node: Physical) => Node = memoisedPass<Physical, Node>(
    (node) => (this.isFormedOnDofs(node) ? [] : node.operands),
    (node, operands) => {
      if (node.kind === 'terminal') return this.terminal(node.terminal);
      const dependence = this.dependenceOf(node);
      return dependence.kind === 'linear' && operands.length === 0
        ? this.evaluated({
            ...dependence.first,
            dofs: this.expansions.combined(this.onDofs(node), dependence.first.dofs),
          })
        : this.graph.rebuild(node, operands);
    },
  );

  private readonly fields: Fields;
  private readonly expansions: Expansions;
  private readonly dependenceOf = dependenceFinder((terminal) => this.dependenceOfTerminal(terminal));

  /** The formula of a linear combination, for one dof of each function in it. */
  private readonly onDofs: (node: Physical) => Node = memoisedPass<Physical, Node>(
    (node) => (this.dependenceOf(node).kind === 'linear' ? node.operands : []),
    (node, operands) => {
      const dependence = this.dependenceOf(node);
      if (dependence.kind !== 'linear') return this.rewrite(node);
      if (node.kind !== 'terminal') return this.graph.rebuild(node, operands);
      const { dofs } = dependence.first;
      return this.graph.terminal(`${dofs.name} in slot 0`, { kind: 'dof', dofs, slot: 0 });
    },
  );

  constructor(
    private readonly form: LoweredForm,
    kind: IntegralKind,
    definitions: Definitions,
    tabulator: Tabulator,
  ) {
    const sides: Side[] = kind === 'interior facet' ? [0, 1] : [0];
    this.graph = definitions.graph;
    this.fields = new Fields(definitions, tabulator, cellDimension(form.cell));
    this.maps = sides.map((side) => new CellMap(definitions, this.fields, form.cell, kind, side));
    this.expansions = new Expansions(form, kind, definitions, this.maps);
  }

  private isFormedOnDofs(node: Physical): boolean {
    if (node.kind !== 'add' || this.expansions.combinationCount >= MOST_DOF_SUMS) return false;
    return this.dependenceOf(node).kind === 'linear';
  }

  private dependenceOfTerminal(terminal: Terminal): FunctionPart | boolean {
    if (terminal.kind === 'argument') return false;
    const part = this.functionPart(terminal);
    const { varies } = this.terminal(terminal);
    // The gradient of a linear function is constant, but its differences are still best formed on the dofs.
    return part && part.dofs.element.degree > 0 ? part : !varies;
  }

  private functionPart(terminal: Exclude<Terminal, { kind: 'argument' }>): FunctionPart | undefined {
    const { component, side } = terminal;
    if (terminal.kind === 'function')
      return { ...terminal, ...this.expansions.dofsOf(terminal.expansion, component, side) };
    if (terminal.quantity !== 'coordinate') return undefined;
    const derivative = this.maps[0].J.map(() => 0);
    return { dofs: this.expansions.coordinate(component, side), component: 0, derivative, side };
  }

  private terminal(terminal: Terminal): Node {
    if (terminal.kind === 'argument') return this.argument(terminal);
    if (terminal.kind === 'function' || terminal.quantity === 'coordinate')
      return this.evaluated(this.functionPart(terminal) as FunctionPart);
    const { quantity, component, side } = terminal;
    // The two cells share their facet.
    const isOfFacet = quantity === 'facet normal' || quantity === 'facet area';
    const value = this.maps[isOfFacet ? 0 : side].quantity(quantity, component);
    return quantity === 'facet normal' && side ? this.graph.negate(value) : value;
  }

  private argument({ index, component, derivative, side }: Extract<Terminal, { kind: 'argument' }>): Node {
    const whole = this.form.arguments[index].element;
    const { element, dofOffset, valueOffset } = leafOfComponent(whole, component);
    const offset = side * whole.dimension + dofOffset;
    const value = this.maps[side].pushedForward(element, component - valueOffset, (k) =>
      this.fields.argument(index, { offset, basis: componentBasis(element, side, k) }),
    );
    return this.maps[side].derivative(value, derivative);
  }

  private evaluated({ dofs, component, derivative, side }: FunctionPart): Node {
    const value = this.maps[side].pushedForward(dofs.element, component, (k) =>
      this.fields.field(dofs, componentBasis(dofs.element, side, k)),
    );
    return this.maps[side].derivative(value, derivative);
  }
}
