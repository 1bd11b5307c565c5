/**
 * Prints a kernel as the body of a Python function for many cells. Every array has the cells as its last axis, so each
 * line reads as it would for one cell, and NumPy's inner loops are long and contiguous.
 */
import { sizeOf } from '../../../common/shape';
import { literal, plus } from '../../../compiler/kernel/build';
import { type Kernel, OUTPUT, type Table, type Value } from '../../../compiler/kernel/kernel';
import type { Span } from '../../../diagnostics/diagnostic';
import { type Line, LINE_WIDTH } from '../../c-syntax/line';
import { comment, float, listLines, nested, tuple } from '../pythonText';
import { Formulas, isLeaf } from './formulas';
import { localName, Scope } from './scope';
import { isZero, type Step, stepsOf } from './steps';
import { aligned, axesOf, isWhole } from './subscripts';

export interface PrintedKernel {
  readonly tables: readonly Line[];
  /** They end by returning the tensor. */
  readonly steps: readonly Line[];
  /** How many numbers it keeps for each cell. */
  readonly storage: number;
}

type Store = Extract<Step, { kind: 'store' }>;

/** `shape` is that of the tensor, and `inputs` spell the kernel's inputs `w[k]`. */
export function printKernel(
  kernel: Kernel,
  shape: readonly number[],
  inputs: readonly string[],
  precision: number,
): PrintedKernel {
  const scope = new Scope(kernel, shape, inputs);
  /** An array is made when it is first written. Until then this says whether it holds zeros. */
  const unmade = new Map([[OUTPUT, true]]);
  let storage = sizeOf(shape);

  function make(array: string): string[] {
    if (!unmade.has(array)) return [];
    const sizes = tuple([...(scope.arrays.get(array) as number[]), 'x.shape[-1]']);
    const text = `${localName(array)} = np.${unmade.get(array) ? 'zeros' : 'empty'}(${sizes})`;
    unmade.delete(array);
    return [text];
  }

  function define({ name, value, loops }: Extract<Step, { kind: 'define' }>): string[] {
    const formulas = new Formulas(scope, loops, precision);
    const axes = formulas.axesOf(value);
    const terms = formulas.terms(value, axes);
    scope.variables.set(name, axes);
    storage += sizeOf(loops.flatMap(({ variable, count }) => (axes.includes(variable) ? [count] : [])));
    // A view of the tensor would follow its later changes.
    const isView = value.kind === 'entry' && value.array === OUTPUT;
    return [...(isView ? make(OUTPUT) : []), ...assignment(`${localName(name)} =`, terms, isView)];
  }

  function store({ target, operator, value, loops }: Store): string[] {
    const { array } = target;
    if (unmade.get(array) && isZero(value)) return [];
    const formulas = new Formulas(scope, loops, precision);
    const selection = scope.select(target, loops);
    const frame = axesOf(selection);
    const summed = loops.filter(({ variable }) => !frame.includes(variable));
    const terms = formulas.terms(value, frame, summed);
    const place = aligned(selection);
    const isAll = place === localName(array) && isWhole(selection);
    // Only an array from `np.zeros` is sure to reshape without a copy, which a tensor of high rank relies on.
    const mayBind = array !== OUTPUT || shape.length <= 2;
    const axes = formulas.axesOf(value);
    if (unmade.has(array) && isAll && mayBind && frame.every((axis) => axes.includes(axis))) {
      unmade.delete(array);
      return assignment(`${place} =`, terms, isLeaf(value) && summed.length === 0);
    }
    return [
      ...make(array),
      ...assignment(`${place}${isAll && operator === '=' ? '[:]' : ''} ${operator}`, terms),
    ];
  }

  /** An array that lists a coordinate of each node, or its offset from node 0, is one slice of x. */
  function nodeArray(name: string, following: readonly Step[]): string | undefined {
    const stores = following.filter(
      (step, node): step is Store =>
        step.kind === 'store' && step.target.array === name && isConstantIndex(step, node),
    );
    const last = stores.at(-1)?.value;
    const offset = last?.kind === 'binary' ? last.right : last;
    if (stores.length !== kernel.nodeCount || offset?.kind !== 'offset') return undefined;
    const { cell, axis } = offset;
    const origin: Value = { kind: 'origin', cell, axis };
    const lists = (first: Value, later: (offset: Value) => Value): boolean =>
      stores.every(
        ({ value }, node) =>
          JSON.stringify(value) ===
          JSON.stringify(node ? later({ kind: 'offset', cell, node, axis }) : first),
      );
    const [all, first] = ([':', 0] as const).map((node) => aligned(scope.coordinate(cell, node, axis)));
    if (lists(literal(0), (each) => each)) return `${all} - ${first}`;
    return lists(origin, (each) => plus(origin, each)) ? `${all}.copy()` : undefined;
  }

  function print(steps: readonly Step[], spans?: readonly Span[]): Line[] {
    const lines: Line[] = [];
    const write = (texts: readonly string[], own = spans): void => {
      for (const text of texts) lines.push({ text, spans: own });
    };
    for (let k = 0; k < steps.length; k++) {
      const step = steps[k];
      if (step.kind === 'define') write(define(step), step.spans);
      else if (step.kind === 'store') write(store(step));
      else if (step.kind === 'array') {
        scope.arrays.set(step.name, step.shape);
        storage += sizeOf(step.shape);
        const isByNode = String(step.shape) === String(kernel.nodeCount);
        const nodes = isByNode && nodeArray(step.name, steps.slice(k + 1, k + 1 + kernel.nodeCount));
        if (nodes) {
          write([`${localName(step.name)} = ${nodes}`]);
          k += kernel.nodeCount;
        } else unmade.set(step.name, step.zeroed);
      } else {
        const body = print(step.body, step.spans ?? spans);
        if (body.length === 0) continue;
        if (lines.length > 0) lines.push({ text: '' });
        write([comment(step.comment)], step.spans);
        for (const line of body) lines.push(line);
      }
    }
    return lines;
  }

  const steps = print(stepsOf(kernel.body));
  return {
    tables: kernel.tables.flatMap((table) => printTable(table, precision)),
    steps: [...steps, ...[...make(OUTPUT), `return ${OUTPUT}`].map((text) => ({ text }))],
    storage,
  };
}

function isConstantIndex({ target: { indices }, operator }: Store, position: number): boolean {
  return operator === '=' && indices[0].terms.length === 0 && indices[0].offset === position;
}

/** A sum that is too long for a line goes on in brackets. */
function assignment(head: string, terms: readonly string[], copies = false): string[] {
  const line = `${head} ${terms.join(' ')}${copies ? '.copy()' : ''}`;
  if (terms.length === 1 || line.length <= LINE_WIDTH) return [line];
  const margin = ' '.repeat(head.length < LINE_WIDTH / 4 ? head.length + 2 : 4);
  const rows = [`${head} (${terms[0]}`];
  for (const term of terms.slice(1)) {
    const fits = rows[rows.length - 1].length + term.length < LINE_WIDTH && !term.includes('einsum');
    if (fits) rows[rows.length - 1] += ` ${term}`;
    else rows.push(margin + term);
  }
  rows[rows.length - 1] += ')';
  return rows;
}

function printTable({ name, description, shape, values }: Table, precision: number): Line[] {
  const numbers = [...values].map((value) =>
    values instanceof Int32Array ? String(value) : float(value, precision),
  );
  const rows = listLines(`${localName(name)} = np.array(`, nested(numbers, shape), ')');
  return [comment(description), ...rows].map((text) => ({ text }));
}
