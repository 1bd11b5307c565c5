/**
 * In a `.form` file `MeshSize` and `FacetNormal` are coefficients, which the caller fills in. No function of DOLFINx
 * can hold a value for each facet of a cell, so here they become geometry that the kernel computes.
 */
import { normalInsideCell } from '../../diagnostics/catalogue/dolfinx';
import { fail } from '../../diagnostics/diagnostic';
import type { Expansion, LoweredForm, LoweredTerm, Side, Terminal } from '../../forms/loweredForm';
import { ScalarGraph } from '../../forms/scalar/graph';
import { nodesUnder, type Scalar } from '../../forms/scalar/scalar';

const QUANTITIES = { 'mesh size': 'cell diameter', 'facet normal': 'facet normal' } as const;

export function withComputedGeometry(form: LoweredForm): LoweredForm {
  const coefficients = form.coefficients.filter(({ role }) => role === 'function' || role === 'constant');
  if (coefficients.length === form.coefficients.length) return form;
  const graph = new ScalarGraph<Terminal>();

  /** Nothing if the expansion is that of a function or a constant. A projection keeps what is constant on the cell. */
  function geometryOf(expansion: Expansion, component: number, side: Side): Scalar<Terminal> | undefined {
    if (expansion.kind === 'projection') return geometryOf(expansion.operand, expansion.component, side);
    if (expansion.kind === 'nodal') {
      const operand = geometryOf(expansion.operand, component, side);
      if (!operand) return undefined;
      const { operator } = expansion;
      return operator === 'inverse'
        ? graph.divide(graph.one, operand)
        : graph.call(operator === 'sqrt' ? 'sqrt' : 'abs', operand);
    }
    const { role } = form.coefficients[expansion.index];
    if (role === 'function' || role === 'constant') return undefined;
    const terminal: Terminal = {
      kind: 'geometry',
      quantity: QUANTITIES[role],
      component,
      derivative: [],
      side,
    };
    return graph.terminal(`${role} ${component} ${side}`, terminal);
  }

  const renumbered = (expansion: Expansion): Expansion =>
    expansion.kind === 'coefficient'
      ? { ...expansion, index: coefficients.indexOf(form.coefficients[expansion.index]) }
      : { ...expansion, operand: renumbered(expansion.operand) };

  const rewrite = graph.pass((node, operands) => {
    if (node.kind !== 'terminal') return graph.rebuild(node, operands);
    const { key, terminal } = node;
    if (terminal.kind !== 'function') return graph.terminal(key, terminal);
    const geometry = geometryOf(terminal.expansion, terminal.component, terminal.side);
    if (geometry) return terminal.derivative.length > 0 ? graph.zero : geometry;
    return graph.terminal(key, { ...terminal, expansion: renumbered(terminal.expansion) });
  });
  const terms = form.terms.map((term) => ({ ...term, integrand: rewrite(term.integrand) }));
  for (const term of terms)
    if (term.kind === 'cell' && holdsNormal(term)) fail(normalInsideCell(), term.span);
  return { ...form, coefficients, terms };
}

function holdsNormal({ integrand }: LoweredTerm): boolean {
  return nodesUnder([integrand]).some(
    (node) =>
      node.kind === 'terminal' &&
      node.terminal.kind === 'geometry' &&
      node.terminal.quantity === 'facet normal',
  );
}
