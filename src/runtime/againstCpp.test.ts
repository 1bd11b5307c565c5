import { beforeAll, expect, test } from 'vitest';
import { referenceCell } from '../cells/referenceCell';
import { compileForm } from '../compiler/compileForm';
import { lowerSource } from '../driver/lowerSource';
import { DEFAULT_OPTIONS } from '../driver/request';
import { targetOf } from '../targets/languages';
import { printFor } from '../targets/useTarget';
import { formNames } from '../targets/names';
import { braced, runCpp } from '../targets/testing/toolchain';
import { tensorDifference } from './tensorDifference';
import { evaluatorsOf } from './testing/evaluatorsOf';
import { kernelInput, randomBatch } from './testing/randomBatch';
import { SAMPLE_FORMS } from './testing/sampleForms';

/** Enough for every pair of facets of a tetrahedron, and odd, so that a lane is left over. */
const ITEMS = 19;

const DRIVER = `
template <class Integral> std::unique_ptr<Integral> own(Integral* integral) { return std::unique_ptr<Integral>(integral); }
struct placed : ufc::cell {
  std::vector<double*> rows;
  std::vector<unsigned> vertex_numbers;
  unsigned* indices[1];
};
void tabulate(const char* key, const ufc::form& form, unsigned subdomain, unsigned size, unsigned d, unsigned nodes,
              unsigned vertices, unsigned sides, const std::vector<unsigned>& dofs, double* in) {
  numbers all(${ITEMS}*size, 1e99);
  for (double* A = all.data(); A < all.data() + all.size(); A += size) {
    placed cells[2];
    for (unsigned side = 0; side < (sides == 2 ? 2 : 1); side++) {
      placed& c = cells[side];
      for (unsigned k = 0; k < nodes; k++, in += d) c.rows.push_back(in);
      for (unsigned v = 0; v < vertices; v++) c.vertex_numbers.push_back(*in++);
      c.indices[0] = c.vertex_numbers.data();
      c.coordinates = c.rows.data();
      c.entity_indices = c.indices;
    }
    std::vector<const double*> w;
    for (unsigned count : dofs) w.push_back(in), in += count;
    const placed &c0 = cells[0], &c1 = cells[1];
    if (sides == 0) own(form.create_cell_integral(subdomain))->tabulate_tensor(A, w.data(), c0);
    if (sides == 1) own(form.create_exterior_facet_integral(subdomain))->tabulate_tensor(A, w.data(), c0, in[0]);
    if (sides == 2) own(form.create_interior_facet_integral(subdomain))->tabulate_tensor(A, w.data(), c0, c1, in[0], in[1]);
    in += sides;
  }
  show(key, all);
}`;

let fromCpp: Record<string, number[]>;

beforeAll(() => {
  const calls: string[] = [];
  const files = SAMPLE_FORMS.flatMap((sample, s) => {
    const options = { ...DEFAULT_OPTIONS, ...sample.options };
    const forms = lowerSource(sample.source, sample.dialect).forms.map((form) => compileForm(form, options));
    const unit = { prefix: `Sample${s}`, source: '', forms, elements: [] };
    const integrals = forms.flatMap((form, f) =>
      form.integrals.map((each) => ({ integral: each, form, name: formNames(unit)[f] })),
    );
    integrals.forEach(({ integral, form: { domain, coefficients }, name }, k) => {
      const { kernel, subdomain } = integral;
      const cell = referenceCell(domain.cell);
      const batch = randomBatch({ integral, domain }, ITEMS);
      // The C++ gets no orientations. It finds its own, from the numbers of the vertices.
      const inputs = [...Array(ITEMS).keys()].flatMap((item) => {
        const { cells, w, facets } = kernelInput(kernel, batch, item);
        return [
          ...cells.flatMap((nodes, side) => [...nodes.flat(), ...batch.vertexNumbers[item][side]]),
          ...w.slice(0, coefficients.length).flatMap((dofs) => [...dofs]),
          ...facets.map((view) => view % cell.facets.length),
        ];
      });
      const sizes = [
        kernel.outputSize,
        kernel.dimension,
        kernel.nodeCount,
        cell.vertices.length,
        kernel.facets.length,
        braced(kernel.coefficientSizes.slice(0, coefficients.length)),
      ];
      calls.push(`{ static double in[] = ${braced(inputs)};`);
      calls.push(`tabulate("${s} ${k}", ${name}(), ${Number(subdomain) || 0}, ${sizes}, in); }`);
    });
    return printFor(targetOf(options.language), unit, options);
  });
  fromCpp = runCpp(files, calls.join('\n'), DRIVER);
});

test.each(SAMPLE_FORMS.map((sample, s) => ({ ...sample, s })))(
  'WebAssembly equals C++: $name',
  ({ s, ...sample }) => {
    const evaluators = evaluatorsOf(sample);
    expect(evaluators).not.toHaveLength(0);
    evaluators.forEach((evaluator, k) => {
      const { kernel, kind } = evaluator.integral;
      const tensors = evaluator.tabulate(randomBatch(evaluator, ITEMS));
      const expected = Float64Array.from(fromCpp[`${s} ${k}`]);
      expect(expected).toHaveLength(tensors.length);
      expect(expected.some((entry) => Math.abs(entry) > 1e-3)).toBe(true);
      expect(tensorDifference(tensors, expected, kernel.outputSize), kind).toBeLessThan(1e-12);
    });
  },
);
