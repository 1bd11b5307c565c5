import type { Expansion, LoweredForm, Terminal } from '../loweredForm';
import { bottomUp } from '../scalar/scalar';

/** Coefficients by monomial, whose factors are sorted and joined by spaces. */
export type Polynomial = Record<string, number>;

/** Reads `2 f v_x - b0 v`. */
export function parsePolynomial(text: string): Polynomial {
  const terms = text.split(/ (?=[+-] )/).map((term): [string[], number] => {
    const words = term.split(' ');
    const factor = (word: string) => (word === '+' ? 1 : word === '-' ? -1 : Number(word));
    const numbers = words.map(factor).filter((value) => !Number.isNaN(value));
    return [words.filter((word) => Number.isNaN(factor(word))), numbers.reduce((a, b) => a * b, 1)];
  });
  return collect(terms);
}

/** The sum of a form's integrands, multiplied out. `b0_xy+` is ∂²b₀/∂x∂y on the '+' side. */
export function polynomialOf(form: LoweredForm): Polynomial {
  return collect(
    form.terms.flatMap(({ integrand, kind }) => {
      const expand = bottomUp<Terminal, [string[], number][]>((node, [a, b]) => {
        if (node.kind === 'number') return [[[], node.value]];
        if (node.kind === 'terminal')
          return [[[terminalName(form, node.terminal, kind === 'interior facet')], 1]];
        if (node.kind === 'add') return [...a, ...b];
        if (node.kind !== 'multiply') throw new Error('Not a polynomial');
        return a.flatMap(([p, s]) => b.map(([q, t]): [string[], number] => [[...p, ...q], s * t]));
      });
      return expand(integrand);
    }),
  );
}

export function terminalName(form: LoweredForm, terminal: Terminal, hasSides = false): string {
  const { component } = terminal;
  const side = hasSides ? '+-'[terminal.side] : '';
  if (terminal.kind === 'geometry') {
    const vector = { coordinate: 'x', 'facet normal': 'n' }[terminal.quantity as string];
    return (vector ? vector + component : terminal.quantity.replace(' ', '_')) + side;
  }
  const name =
    terminal.kind === 'argument'
      ? ['v', 'u', 't'][terminal.index] +
        (form.arguments[terminal.index].element.valueShape.length ? component : '')
      : expansionName(form, terminal.expansion, component);
  const axes = terminal.derivative.map((axis) => 'xyz'[axis]).join('');
  return name + (axes && `_${axes}`) + side;
}

function expansionName(form: LoweredForm, expansion: Expansion, component: number): string {
  if (expansion.kind === 'nodal')
    return `${expansion.operator}(${expansionName(form, expansion.operand, component)})`;
  if (expansion.kind === 'projection') {
    const { degree } = expansion.element.spec as { degree: number };
    return `P${degree}(${expansionName(form, expansion.operand, expansion.component)})`;
  }
  const { name, element } = form.coefficients[expansion.index];
  return name + (element.valueShape.length ? component : '');
}

function collect(terms: readonly [string[], number][]): Polynomial {
  const sums = new Map<string, number>();
  for (const [factors, value] of terms) {
    const monomial = factors.toSorted().join(' ');
    sums.set(monomial, (sums.get(monomial) ?? 0) + value);
  }
  const rounded = [...sums].map(([monomial, value]) => [monomial, Number(value.toPrecision(13))] as const);
  return Object.fromEntries(rounded.filter(([, value]) => Math.abs(value) > 1e-13));
}
