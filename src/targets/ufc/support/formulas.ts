/** The inverse of the Jacobian and each mapping as C++, printed from the functions that kernels and plots use too. */
import type { Domain } from '../../../cells/domain';
import { cellDimension } from '../../../cells/polytope';
import { range } from '../../../common/shape';
import { literal, negate, over, plus, times, total, variable } from '../../../compiler/kernel/build';
import type { Value } from '../../../compiler/kernel/kernel';
import { jacobianOf } from '../../../elements/jacobian';
import { type Arithmetic, type Mapping, MAPPINGS, type pushForward } from '../../../elements/mapping';
import { EVERY_DIGIT } from '../../c-syntax/number';
import { wrapped } from '../../c-syntax/printKernel';
import { ValuePrinter } from '../../c-syntax/printValue';

const ONE = literal(1);

const EXPRESSIONS: Arithmetic<Value> = {
  zero: literal(0),
  one: ONE,
  add: plus,
  negate,
  multiply: (a, b) => (b === ONE ? a : times(a, b)),
  divide: over,
  sqrt: (a) => ({ kind: 'call', name: 'sqrt', operands: [a] }),
};

/** As C, where `sqrt` has no namespace, so that it applies to jets too. The formulas read no input of a kernel. */
const PRINTER = new ValuePrinter({
  language: 'c',
  precision: EVERY_DIGIT,
  coordinate: () => '',
  dof: () => ({ text: '', input: '' }),
});

function assignment(target: string, value: Value): string[] {
  return wrapped(`${target} = ${PRINTER.print(value)};`);
}

function matrixNamed(name: string, rows: number, columns: number): Value[][] {
  return range(rows).map((i) => range(columns).map((j) => variable(`${name}[${i}][${j}]`)));
}

export function mappingName(mapping: Mapping): string {
  return mapping.toLowerCase().replaceAll(' ', '_');
}

/** Statements that set `detJ`, `inv_detJ` and `K` from `J`, in numbers of some type. */
export function inversion({ cell, geometricDimension }: Domain, type: string): string[] {
  const statements: { name: string; isLocal: boolean; value: Value }[] = [];
  const J = matrixNamed('J', geometricDimension, cellDimension(cell));
  jacobianOf(EXPRESSIONS, J, (stem, value, indices) => {
    const isLocal = !['K', 'detJ', 'inv_detJ'].includes(stem);
    const name = isLocal ? `${stem}_${indices.join('')}` : stem + indices.map((i) => `[${i}]`).join('');
    statements.push({ name, isLocal, value });
    return variable(name);
  });
  // The normal of a curve is one that nothing reads.
  const formulas = statements.map(({ value }) => PRINTER.print(value)).join();
  return statements
    .filter(({ name, isLocal }) => !isLocal || formulas.includes(name))
    .flatMap(({ name, isLocal, value }) => assignment(isLocal ? `const ${type} ${name}` : name, value));
}

/** The cases of a switch over the mappings, which set `to` from `from` by `pushForward` or by `pullBack`. */
export function mappingCases(
  direction: typeof pushForward<Value>,
  mappings: readonly Mapping[],
  { cell, geometricDimension }: Domain,
): string[] {
  const jacobian = {
    J: matrixNamed('map.J', geometricDimension, cellDimension(cell)),
    K: matrixNamed('map.K', cellDimension(cell), geometricDimension),
    detJ: variable('map.detJ'),
    inverseDetJ: variable('map.inv_detJ'),
  };
  const statementsOf = (mapping: Mapping): string[] => {
    const { scale, matrix } = direction(EXPRESSIONS, mapping, 1, jacobian);
    if (MAPPINGS[mapping].axes.length === 0)
      return [
        'for (unsigned int k = 0; k < element.value_size; ++k)',
        ...assignment('  to[k]', times(scale, variable('from[k]'))),
      ];
    return matrix.flatMap((row, i) => {
      const sum = total(row.map((weight, k) => times(weight, variable(`from[${k}]`))));
      return assignment(`to[${i}]`, times(scale, sum));
    });
  };
  return ['identity' as const, ...mappings].flatMap((mapping) => [
    `case ${mappingName(mapping)}:`,
    ...[...statementsOf(mapping), 'break;'].map((statement) => `  ${statement}`),
  ]);
}
