/** The C++ of ŵ = N w for one element, printed from the same entries of N that kernels apply. */
import { Region } from '../../../compiler/analysis/region';
import { Tabulator } from '../../../compiler/analysis/tabulator';
import { UFC_CONVENTION } from '../../../compiler/convention';
import { entry, store, times, total } from '../../../compiler/kernel/build';
import { Declarations } from '../../../compiler/kernel/declarations';
import { ScalarWriter } from '../../../compiler/layout/scalars';
import { CellMap } from '../../../compiler/pullback/cellMap';
import { Definitions } from '../../../compiler/pullback/definitions';
import { dofChange } from '../../../compiler/pullback/dofChange';
import { Fields } from '../../../compiler/pullback/fields';
import type { Unknown } from '../../../compiler/pullback/normalForm';
import { coordinateElement } from '../../../elements/coordinateElement';
import type { SimpleElement } from '../../../elements/element';
import { ScalarGraph } from '../../../forms/scalar/graph';
import { ORIENTATIONS } from '../../c-syntax/orientations';
import { printKernel } from '../../c-syntax/printKernel';
import { block } from '../../text/lines';

/** A lambda named `to_cell`, which overwrites those entries of `own` whose rows of N are not the identity's. */
export function printDofChange(element: SimpleElement, precision: number): string {
  const region = new Region(element.domain, 'cell', UFC_CONVENTION);
  const declarations = new Declarations();
  const definitions = new Definitions(new ScalarGraph<Unknown>(), declarations);
  const fields = new Fields(definitions, new Tabulator(region));
  const map = new CellMap(definitions, fields, region, coordinateElement(element.domain), 0);
  const scalars = new ScalarWriter(declarations);
  const entries = dofChange(definitions, map, element, 0);
  const stores = [...new Set(entries.map(({ row }) => row))].map((own) => {
    const terms = entries
      .filter(({ row }) => row === own)
      .map(({ column, weight }) => times(scalars.constant(weight, 'n'), entry('shared', column)));
    return store(entry('own', own), '=', total(terms));
  });
  const { body, inputsRead } = printKernel(
    { tables: [], body: [...scalars.constants().map(({ statement }) => statement), ...stores] },
    {
      language: 'c++',
      precision,
      coordinate: (_, node, axis) => `c.coordinates[${node}][${axis}]`,
      dof: (_, index) => ({ text: `${ORIENTATIONS}[${index}]`, input: ORIENTATIONS }),
    },
  );
  return block`
    const auto to_cell = [](double* own, const double* shared, const ufc::cell&${inputsRead.size > 0 ? ' c' : ''}) {
      ${inputsRead.has(ORIENTATIONS) && `const std::vector<int> ${ORIENTATIONS} = orientations_of(c);`}
      ${body}
    };`;
}
