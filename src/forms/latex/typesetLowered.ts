import { unflatten } from '../../common/shape';
import { type GeometricQuantity, shapeOfQuantity } from '../geometry';
import type { Expansion, FormArgument, LoweredForm, Terminal } from '../loweredForm';
import { integralPieces, MAX_TERMS, type TypesetForm } from './integralTex';
import { nameTex } from './nameTex';
import { scalarTex } from './scalarTex';
import { spaceTex } from './spaceTex';
import { GEOMETRY_SYMBOLS } from './symbols';
import {
  atom,
  averageTex,
  call,
  elementary,
  ELLIPSIS,
  fraction,
  partialDerivative,
  subscript,
  superscript,
  type Tex,
} from './tex';

const NODES_PER_FORM = 900;
const NODES_PER_AVERAGE = 12;

/** The expanded form: every index summed, and every derivative on a single function. */
export function typesetLowered(form: LoweredForm): TypesetForm {
  const shown = form.terms.slice(0, MAX_TERMS);
  const integrals = shown.map((term) => {
    const hasSides = term.kind === 'interior facet';
    const maxNodes = Math.min(200, NODES_PER_FORM / shown.length);
    const tex = scalarTex(term.integrand, (terminal) => terminalTex(form, terminal, hasSides), maxNodes);
    return { weight: 1, region: term, terms: [{ tex, span: term.span }], affixes: [] };
  });
  const name = nameTex(form.name);
  const head = form.arguments.length > 0 ? call(name.text, ...form.arguments.map(wholeTex)) : name;
  return {
    name: form.name,
    head: `${head.text} =`,
    pieces: integralPieces(integrals, form.terms.length - shown.length),
  };
}

export function terminalTex(form: LoweredForm, terminal: Terminal, hasSides: boolean): Tex {
  if (terminal.kind === 'average') {
    // Only the outer average is written out, which bounds the size.
    const inner = (each: Terminal): Tex =>
      each.kind === 'average' ? averageTex(each.over, ELLIPSIS) : terminalTex(form, each, hasSides);
    return averageTex(terminal.over, scalarTex(terminal.integrand, inner, NODES_PER_AVERAGE));
  }
  const { component, side } = terminal;
  const onSide = (tex: Tex): Tex => (hasSides ? superscript(tex, '+-'[side]) : tex);
  const value =
    terminal.kind === 'geometry'
      ? quantityTex(form, terminal.quantity, component)
      : terminal.kind === 'argument'
        ? componentTex(form.arguments[terminal.index], component)
        : expansionTex(form, terminal.expansion, component);
  const axes = terminal.derivative.map(String);
  return axes.length > 0 ? partialDerivative(onSide(value), axes) : onSide(value);
}

function quantityTex({ domain }: LoweredForm, quantity: GeometricQuantity, component: number): Tex {
  const [symbol, shape] = [GEOMETRY_SYMBOLS[quantity], shapeOfQuantity(quantity, domain)];
  return shape.length > 0 ? subscript(symbol, unflatten(component, shape).join(',')) : symbol;
}

/** One component of an argument or a coefficient, by the name of its part if that has one. */
function componentTex(whole: FormArgument, component: number): Tex {
  const { element, partNames } = whole;
  let offset = 0;
  for (const [position, part] of (element.kind === 'mixed' && partNames
    ? element.subElements
    : []
  ).entries()) {
    const name = partNames?.[position];
    const isWithin = component >= offset && component < offset + part.valueSize;
    if (isWithin && name !== undefined) return componentTex({ name, element: part }, component - offset);
    offset += part.valueSize;
  }
  const { valueShape } = element;
  return valueShape.length > 0
    ? subscript(wholeTex(whole), unflatten(component, valueShape).join(','))
    : wholeTex(whole);
}

function wholeTex({ name }: FormArgument): Tex {
  if (!name.startsWith('(')) return nameTex(name);
  const text = name.replace(/[^(), ]+/g, (part) => (part === '_' ? '\\cdot' : nameTex(part).text));
  return atom(text);
}

function expansionTex(form: LoweredForm, expansion: Expansion, component: number): Tex {
  if (expansion.kind === 'coefficient') return componentTex(form.coefficients[expansion.index], component);
  if (expansion.kind === 'projection') {
    const space = spaceTex(expansion.element.spec, false).text;
    return call(`\\Pi_{${space}}`, expansionTex(form, expansion.operand, expansion.component));
  }
  const { operator } = expansion;
  const operand = expansionTex(form, expansion.operand, component);
  const tex =
    operator === 'inverse'
      ? fraction('1', operand.text)
      : elementary(operator === 'sqrt' ? 'sqrt' : 'abs', operand);
  return call('\\mathcal{I}_{h}', tex);
}
