import { isAffine } from '../../cells/domain';
import { groupBy } from '../../common/groupBy';
import { projectionNotAffine } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import type { SimpleElement } from '../../elements/element';
import { pushForward } from '../../elements/mapping';
import type { Expansion, LoweredForm, NodalOperator, Side } from '../../forms/loweredForm';
import { type Convention, placedLeafOf } from '../convention';
import {
  addIndices,
  declareArray,
  entry,
  forEach,
  literal,
  over,
  scaleIndex,
  store,
  sumOver,
  times,
  total,
} from '../kernel/build';
import type { Index, Statement, Value } from '../kernel/kernel';
import type { ScalarWriter } from '../layout/scalars';
import type { CellMap } from './cellMap';
import type { Definitions } from './definitions';
import { dofChange } from './dofChange';
import type { FunctionPart } from './dofSums';
import type { Dofs, Node, Notation } from './normalForm';
import { projectionMatrix } from './projectionMatrix';

/** The dofs that hold a component of a function, and which of their element's components it is. */
export interface ComponentDofs {
  readonly dofs: Dofs;
  readonly component: number;
}

/** The statements that set entry k of the named array. */
type DofFormula = (name: string, k: Index, scalars: ScalarWriter) => Statement[];

const NODAL_OPERATORS: Record<NodalOperator, (value: Value) => Value> = {
  inverse: (value) => over(literal(1), value),
  modulus: (value) => ({ kind: 'call', name: 'abs', operands: [value] }),
  sqrt: (value) => ({ kind: 'call', name: 'sqrt', operands: [value] }),
};

/** Finds the expansion coefficients of functions, and writes the code for those that must be computed. */
export class Expansions {
  /** How many linear combinations have been formed. */
  combinationCount = 0;
  private readonly known = new Map<string, Dofs>();

  constructor(
    private readonly form: LoweredForm,
    private readonly convention: Convention,
    private readonly definitions: Definitions,
    private readonly maps: readonly CellMap[],
    private readonly meanOf: (part: FunctionPart) => Node,
  ) {}

  dofsOf(expansion: Expansion, component: number, side: Side): ComponentDofs {
    if (expansion.kind === 'coefficient') return this.given(expansion.index, component, side);
    if (expansion.kind === 'nodal') {
      const operand = this.dofsOf(expansion.operand, component, side);
      return { ...operand, dofs: this.nodal(expansion.operator, operand.dofs) };
    }
    const operand = this.dofsOf(expansion.operand, expansion.component, side);
    return {
      dofs: this.projected(operand, placedLeafOf(this.convention, expansion.element, 0).element),
      component: 0,
    };
  }

  /** The dofs of a linear combination of functions like the given one, from its formula for one dof of each. */
  combined(formula: Node, like: Dofs, holdsConstant: boolean): Dofs {
    return this.once(`combination ${formula.id}`, () => {
      this.combinationCount++;
      const notation = { name: { formula }, side: like.notation.side };
      const dofs = this.computed(
        this.definitions.declarations.numbered('combined'),
        notation,
        like.element,
        (name, k, scalars) => {
          const { statements, values } = scalars.inLoop([formula], (node) =>
            node.kind === 'terminal' && node.terminal.kind === 'dof' ? node.terminal.dofs.at(k) : undefined,
          );
          return [...statements, store(entry(name, k), '=', values[0])];
        },
      );
      return { ...dofs, holdsConstant };
    });
  }

  private given(coefficient: number, component: number, side: Side): ComponentDofs {
    const { name: user, element: whole } = this.form.coefficients[coefficient];
    const { element, dofOffset, dofStride, valueOffset } = placedLeafOf(this.convention, whole, component);
    const start = side * whole.dimension + dofOffset;
    const dofs = this.once(`w ${coefficient} ${start}`, () => {
      const subscript = whole.kind === 'mixed' ? `${valueOffset}` : undefined;
      // The prefix keeps the user's names apart from keywords, macros and our own.
      const words = ['w', ...(user.match(/[A-Za-z0-9]{1,24}/g) ?? [coefficient]).slice(0, 4), subscript];
      const wanted =
        words.filter((word) => word !== undefined).join('_') + this.maps[side].region.suffix(side);
      return this.onCell({
        name: this.definitions.declarations.name(wanted),
        notation: { name: { user }, subscript, side },
        element,
        at: (index) => ({ kind: 'dof', coefficient, index: addIndices(start, scaleIndex(dofStride, index)) }),
      });
    });
    return { dofs, component: component - valueOffset };
  }

  /** The dofs of the mapped reference basis, from those that the mesh shares. */
  private onCell(shared: Dofs): Dofs {
    const { definitions, form } = this;
    const { element, notation } = shared;
    const entries = this.convention.transformsDofs
      ? dofChange(definitions, this.maps[notation.side], element, form.coefficients.length)
      : [];
    if (entries.length === 0) return shared;
    const name = definitions.declarations.name(`local_${shared.name}`);
    const local = this.computed(name, notation, element, (_, k) => [
      store(entry(name, k), '=', shared.at(k)),
    ]);
    definitions.prepare((scalars) =>
      [...groupBy(entries, ({ row }) => row)].map(([row, own]) =>
        store(
          entry(name, row),
          '=',
          total(own.map(({ column, weight }) => times(scalars.constant(weight, 'N'), shared.at(column)))),
        ),
      ),
    );
    return local;
  }

  private nodal(operator: NodalOperator, operand: Dofs): Dofs {
    return this.once(`${operator} ${operand.name}`, () =>
      this.transformed(operator, operand, operand.element, (name, k) => [
        store(entry(name, k), '=', NODAL_OPERATORS[operator](operand.at(k))),
      ]),
    );
  }

  private projected({ dofs, component }: ComponentDofs, target: SimpleElement): Dofs {
    const { graph, declarations } = this.definitions;
    return this.once(`projection ${dofs.name} ${component} ${target.signature}`, () => {
      const { side } = dofs.notation;
      if (!isAffine(this.form.domain)) {
        // The mass matrix differs from cell to cell. For constants it is a single number, the volume.
        if (target.degree > 0 || dofs.element.rule) fail(projectionNotAffine());
        const mean = this.meanOf({ dofs, component, derivative: [], side });
        return this.transformed('projected', dofs, target, (name, k, scalars) => [
          store(entry(name, k), '=', scalars.constant(mean, 'mean')),
        ]);
      }
      const { mapping, referenceSize } = dofs.element;
      const { scale, matrix } = pushForward(graph, mapping, referenceSize, this.maps[side].jacobian);
      const row = matrix[component].map((weight) => graph.multiply(scale, weight));
      const parts = [...row.entries()].filter(([, weight]) => weight !== graph.zero);
      return this.transformed('projected', dofs, target, (name, k, scalars) => [
        store(entry(name, k), '=', literal(0)),
        ...parts.flatMap(([referenceComponent, weight]) => {
          const matrix = declarations.table({
            name: 'projection',
            description: 'The L2 projection, by dof of the result and then of the function',
            shape: [target.dimension, dofs.element.dimension],
            values: projectionMatrix(target, dofs.element, referenceComponent),
          });
          return sumOver('m', dofs.element.dimension, (m) => [
            store(
              entry(name, k),
              '+=',
              times(times(scalars.constant(weight, 'g'), entry(matrix, k, m)), dofs.at(m)),
            ),
          ]);
        }),
      ]);
    });
  }

  private transformed(
    operation: NodalOperator | 'projected',
    operand: Dofs,
    element: SimpleElement,
    compute: DofFormula,
  ): Dofs {
    const name = this.definitions.declarations.name(
      `${operation}_${operand.name}`.slice(0, 60).replace(/_$/, ''),
    );
    const notation = { ...operand.notation, operations: [...(operand.notation.operations ?? []), operation] };
    return this.computed(name, notation, element, compute);
  }

  private computed(name: string, notation: Notation, element: SimpleElement, compute: DofFormula): Dofs {
    this.definitions.prepare((scalars) => [
      declareArray(name, [element.dimension]),
      ...forEach('k', element.dimension, (k) => compute(name, k, scalars)),
    ]);
    return { name, notation, element, at: (index) => entry(name, index) };
  }

  private once(key: string, create: () => Dofs): Dofs {
    if (!this.known.has(key)) this.known.set(key, create());
    return this.known.get(key) as Dofs;
  }
}
