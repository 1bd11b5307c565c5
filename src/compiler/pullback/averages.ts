/** Means over a cell or a facet. One that holds an argument is a number for each of its basis functions. */
import type { QuadratureRule } from '../../cells/quadratureRule';
import { groupBy } from '../../common/groupBy';
import { range } from '../../common/shape';
import { twoQuadratureElements } from '../../diagnostics/catalogue/compiler';
import { fail } from '../../diagnostics/diagnostic';
import type { SimpleElement } from '../../elements/element';
import type { Average } from '../../forms/loweredForm';
import { nodesUnder } from '../../forms/scalar/scalar';
import { degreeEstimator, SMOOTHNESS } from '../analysis/degree';
import { entry, literal } from '../kernel/build';
import { componentBasis } from './basis';
import type { CellMap } from './cellMap';
import type { Definitions } from './definitions';
import type { Fields } from './fields';
import type { Dofs, Node, Unknown } from './normalForm';
import type { Quantities } from './quantities';

/** The estimate of what is no polynomial is cut off here. */
const HIGHEST_ESTIMATE = 12;

export class Averages {
  private readonly degreeOf = degreeEstimator();
  private readonly means = new Map<string, Node>();
  private readonly basisFunctions = new Map<string, Dofs[]>();

  constructor(
    private readonly definitions: Definitions,
    private readonly fields: Fields,
    private readonly quantities: Quantities,
    private readonly maps: readonly CellMap[],
  ) {}

  /**
   * `integrand` is that of the average, on the reference cell. If it is E(v), the result is Σⱼ mean(E(φⱼ))·δⱼ, where
   * δⱼ is 1 for basis function j of the argument and 0 for the others.
   */
  valueOf(average: Average, integrand: Node): Node {
    const { graph } = this.definitions;
    const held = unknownsIn(integrand).filter((unknown) => unknown.kind === 'argument');
    if (held.length === 0) return this.mean(average, integrand);
    const terms = [...groupBy(held, ({ factor }) => factor.offset).values()].flatMap(
      ([{ index, factor }]) => {
        const { element, side } = factor.basis;
        const selector = dofSelector(element);
        return this.basisFunctionsOf(element, side).map((dofs, j) => {
          const mean = this.mean(average, this.withArgument(integrand, factor.offset, dofs));
          return graph.multiply(
            mean,
            this.fields.argument(index, { ...factor, basis: componentBasis(selector, side, j) }),
          );
        });
      },
    );
    return graph.sum(terms);
  }

  private mean({ over, side }: Average, integrand: Node): Node {
    if (!integrand.varies) return integrand;
    const { graph, declarations } = this.definitions;
    const key = `${over} ${side} ${integrand.id}`;
    if (!this.means.has(key)) {
      const { quantities } = this;
      const name = declarations.numbered('integral');
      const integral = quantities.integral(
        name,
        `I_{${this.means.size}}`,
        this.maps[side],
        over,
        integrand,
        this.ruleOrDegree(integrand),
      );
      this.means.set(
        key,
        graph.divide(integral, quantities.valueOf(over === 'cell' ? 'cell volume' : 'facet area', 0, side)),
      );
    }
    return this.means.get(key) as Node;
  }

  private ruleOrDegree(integrand: Node): QuadratureRule | number {
    const [rule, ...others] = unknownsIn(integrand).flatMap(
      (unknown) => (unknown.kind === 'field' && unknown.basis.element.rule) || [],
    );
    const other = others.find(({ name }) => name !== rule.name);
    if (other) fail(twoQuadratureElements(rule.points.length, other.points.length));
    const { smoothness, degrees, estimate } = this.degreeOf(integrand);
    return (
      rule ??
      (smoothness === SMOOTHNESS.polynomial ? Math.max(0, ...degrees) : Math.min(estimate, HIGHEST_ESTIMATE))
    );
  }

  /** Puts a function in the place of the part of the argument at an offset, and zero in that of its other parts. */
  private withArgument(integrand: Node, offset: number, dofs: Dofs): Node {
    const { graph } = this.definitions;
    return graph.pass((node, operands) => {
      if (node.kind !== 'terminal') return graph.rebuild(node, operands);
      if (node.terminal.kind !== 'argument') return node;
      const { factor } = node.terminal;
      return factor.offset === offset ? this.fields.field(dofs, factor.basis) : graph.zero;
    })(integrand);
  }

  /** Basis function j is the function whose dofs are row j of the unit matrix. */
  private basisFunctionsOf(element: SimpleElement, side: Average['side']): Dofs[] {
    const key = `${element.signature} ${side}`;
    if (!this.basisFunctions.has(key)) {
      const { declarations } = this.definitions;
      const { dimension } = element;
      const table = declarations.table({
        name: 'unit_dofs',
        description: 'The dofs of each basis function',
        shape: [dimension, dimension],
        values: unitMatrices(dimension, 1),
      });
      const all = range(dimension).map((j): Dofs => ({
        name: declarations.numbered('basis'),
        notation: { name: { latex: '\\phi' }, subscript: `${j}`, side },
        element,
        at: (k) => entry(table, j, k),
        given: (k) => literal(Number(k === j)),
      }));
      this.basisFunctions.set(key, all);
    }
    return this.basisFunctions.get(key) as Dofs[];
  }
}

function unknownsIn(root: Node): Unknown[] {
  return nodesUnder([root], (node) => !node.varies).flatMap((node) =>
    node.kind === 'terminal' ? [node.terminal] : [],
  );
}

/** A stand-in for an element, with the same dofs, whose basis function j is the constant unit vector j. It is only ever tabulated. */
function dofSelector(element: SimpleElement): SimpleElement {
  const { dimension } = element;
  const own: Partial<SimpleElement> = {
    signature: `Dof numbers of ${element.signature}`,
    referenceShape: [dimension],
    referenceSize: dimension,
    degree: 0,
    rule: undefined,
    product: undefined,
    nodes: undefined,
    tabulate: (_, points) => unitMatrices(dimension, points.length),
  };
  // Copying the element would compute its lazy parts.
  return Object.create(element, Object.getOwnPropertyDescriptors(own)) as SimpleElement;
}

function unitMatrices(size: number, count: number): Float64Array {
  return new Float64Array(count * size * size).map((_, k) => Number((k % (size * size)) % (size + 1) === 0));
}
