import type { LoweredForm, Terminal } from '../../forms/loweredForm';
import type { Scalar } from '../../forms/scalar/scalar';
import { memoisedPass } from '../../forms/traversal';
import type { Tabulator } from '../analysis/tabulator';
import { type Convention, placedLeafOf } from '../convention';
import { Averages } from './averages';
import { componentBasis } from './basis';
import { CellMap } from './cellMap';
import type { Definitions } from './definitions';
import { type ChangeEntry, dofChange } from './dofChange';
import { dependenceFinder, type FunctionPart, MOST_DOF_SUMS } from './dofSums';
import { Expansions } from './expansions';
import { Fields } from './fields';
import type { Graph, Node } from './normalForm';
import { Quantities } from './quantities';

type Physical = Scalar<Terminal>;

/** Rewrites integrands in the coordinates X of the reference cell. Only their terminals change, not their spelling. */
export class ToReference {
  readonly graph: Graph;
  /** By side. */
  readonly maps: readonly CellMap[];
  readonly rewrite: (node: Physical) => Node = memoisedPass<Physical, Node>(
    (node) => (this.isFormedOnDofs(node) ? [] : node.operands),
    (node, operands) => {
      if (node.kind === 'terminal') {
        const { terminal } = node;
        return terminal.kind === 'average'
          ? this.averages.valueOf(terminal, operands[0])
          : this.terminal(terminal);
      }
      const dependence = this.dependenceOf(node);
      return dependence.kind === 'linear' && operands.length === 0
        ? this.evaluated({
            ...dependence.first,
            dofs: this.expansions.combined(this.onDofs(node), dependence.first.dofs, dependence.addsConstant),
          })
        : this.graph.rebuild(node, operands);
    },
  );

  private readonly fields: Fields;
  private readonly quantities: Quantities;
  private readonly expansions: Expansions;
  private readonly averages: Averages;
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
    private readonly convention: Convention,
    private readonly definitions: Definitions,
    tabulator: Tabulator,
  ) {
    const { region } = tabulator;
    const coordinates = convention.coordinateElement(form.domain);
    this.graph = definitions.graph;
    this.fields = new Fields(definitions, tabulator);
    this.maps = region.sides.map((side) => new CellMap(definitions, this.fields, region, coordinates, side));
    this.quantities = new Quantities(definitions, this.maps);
    this.averages = new Averages(definitions, this.fields, this.quantities, this.maps);
    this.expansions = new Expansions(form, convention, definitions, this.maps, (part) => this.mean(part));
  }

  /** For each argument, the matrix N of `dofChange` along its axis of the tensor. */
  argumentChanges(): ChangeEntry[][] {
    const { form, convention, definitions } = this;
    return form.arguments.map(({ element: whole }) =>
      (convention.transformsDofs ? this.maps : []).flatMap((map) =>
        convention.leavesOf(whole).flatMap(({ element, dofOffset, dofStride }) => {
          const place = (dof: number): number => map.side * whole.dimension + dofOffset + dofStride * dof;
          const entries = dofChange(definitions, map, element, form.coefficients.length);
          return entries.map(({ row, column, weight }) => ({
            row: place(row),
            column: place(column),
            weight,
          }));
        }),
      ),
    );
  }

  private isFormedOnDofs(node: Physical): boolean {
    if (node.kind !== 'add' || this.expansions.combinationCount >= MOST_DOF_SUMS) return false;
    return this.dependenceOf(node).kind === 'linear';
  }

  private dependenceOfTerminal(terminal: Terminal): FunctionPart | boolean {
    if (terminal.kind === 'argument' || terminal.kind === 'average') return false;
    const part = this.functionPart(terminal);
    const { varies } = this.terminal(terminal);
    // The gradient of a linear function is constant, but its differences are still best formed on the dofs.
    return part && part.dofs.element.degree > 0 ? part : !varies;
  }

  private functionPart(
    terminal: Exclude<Terminal, { kind: 'argument' | 'average' }>,
  ): FunctionPart | undefined {
    const { component, derivative, side } = terminal;
    if (terminal.kind === 'function')
      return { derivative, side, ...this.expansions.dofsOf(terminal.expansion, component, side) };
    if (terminal.quantity !== 'coordinate' || terminal.derivative.length > 0) return undefined;
    return { dofs: this.maps[side].coordinate(component), component: 0, derivative: [], side };
  }

  private terminal(terminal: Exclude<Terminal, { kind: 'average' }>): Node {
    if (terminal.kind === 'argument') return this.argument(terminal);
    const part = this.functionPart(terminal);
    if (part || terminal.kind === 'function') return this.evaluated(part as FunctionPart);
    const { quantity, component, derivative, side } = terminal;
    if (quantity === 'coordinate') return this.maps[side].coordinateDerivative(component, derivative);
    return this.maps[side].derivative(this.quantities.valueOf(quantity, component, side), derivative);
  }

  private mean(part: FunctionPart): Node {
    const { side, dofs } = part;
    const integral = this.quantities.integral(
      `integral_${dofs.name}`,
      '\\textstyle\\int',
      this.maps[side],
      'cell',
      this.evaluated(part),
      dofs.element.degree,
    );
    return this.graph.divide(integral, this.quantities.valueOf('cell volume', 0, side));
  }

  private argument({ index, component, derivative, side }: Extract<Terminal, { kind: 'argument' }>): Node {
    const whole = this.form.arguments[index].element;
    const {
      element,
      dofOffset,
      dofStride: stride,
      valueOffset,
    } = placedLeafOf(this.convention, whole, component);
    const offset = side * whole.dimension + dofOffset;
    const value = this.maps[side].pushedForward(element, component - valueOffset, (k) =>
      this.fields.argument(index, { offset, stride, basis: componentBasis(element, side, k) }),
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
