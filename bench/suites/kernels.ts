import { compileSource } from '../../src/driver/compileSource';
import { type BenchForm, EIGHT_FORMS, NEO_HOOKEAN } from '../support/forms';
import { timeNativeKernels } from '../support/nativeKernels';
import { figure, geometricMean, printTable } from '../support/report';

function measure(form: BenchForm): { speedUp: number; row: string[] } {
  const { ours, ffcx, difference } = timeNativeKernels(form);
  const { representation, cost } = compileSource(form.request).forms[0].integrals[0];
  const times = [ours, ffcx].map(figure);
  const row = [
    form.name,
    representation,
    cost.operations.toLocaleString('en'),
    ...times,
    `${figure(ffcx / ours)}×`,
    difference.toExponential(0),
  ];
  return { speedUp: ffcx / ours, row };
}

/** The generated C++ beside FFCx's C, both at -O3 -march=native. */
export default async function kernels(): Promise<void> {
  const results = EIGHT_FORMS.map(measure);
  printTable(
    ['Form', 'Representation', 'Operations', 'Ours, ns', 'FFCx, ns', 'Speed over FFCx', 'Difference'],
    [...results, measure(NEO_HOOKEAN)].map(({ row }) => row),
  );
  const speedUps = results.map(({ speedUp }) => speedUp);
  console.log(
    `The first eight: geometric mean ${figure(geometricMean(speedUps))}×, worst ${figure(Math.min(...speedUps))}×.`,
  );
}
