import { compileSource } from '../../src/driver/compileSource';
import { DEFAULT_OPTIONS } from '../../src/driver/request';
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

/** Multiply-add pairs for the Laplacian of degree 1, 2 and 3 in Kirby, Logg, Scott and Terrel (2006). */
const FERARI = { triangle: [9, 17, 46], tetrahedron: [27, 101, 370] };

function optimisedPairs(cell: string, degree: number): number {
  const source = `V = FiniteElement("Lagrange", "${cell}", ${degree})
a = dot(grad(TestFunction(V)), grad(TrialFunction(V)))*dx`;
  const options = { ...DEFAULT_OPTIONS, optimize: true };
  return compileSource({ source, dialect: 'form', prefix: 'Laplace', options }).forms[0].integrals[0].cost
    .contractionPairs;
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
  console.log();
  printTable(
    ['Laplacian', 'Degree', 'Pairs with -O', 'FErari'],
    Object.entries(FERARI).flatMap(([cell, counts]) =>
      counts.map((published, k) => [cell, k + 1, optimisedPairs(cell, k + 1), published].map(String)),
    ),
  );
}
