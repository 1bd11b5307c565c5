import { expect, it } from 'vitest';
import { compileSource } from '../../driver/compileSource';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { DEFAULT_EXAMPLE } from '../../examples/gallery';
import { LANGUAGE_NAMES } from '../../targets/languageNames';
import { languageTitle } from './languages';
import { fileWithKernels, kernelFrom, lineOfPlace, placeOfLine, stopsOf, textOf } from './outline';

function poisson(degree: number, options = {}) {
  const source = DEFAULT_EXAMPLE.source.replace(', 1)', `, ${degree})`);
  const { files } = compileSource({
    source,
    dialect: 'form',
    prefix: 'P',
    options: { ...DEFAULT_OPTIONS, ...options },
  });
  const file = fileWithKernels(files);
  return { file, stops: stopsOf(file.outline) };
}

it.each([
  {},
  { splitImplementation: true },
  { language: 'dolfin' },
  { language: 'c', splitImplementation: true },
])('opens at the whole kernel of the bilinear form with %o', (options) => {
  const { file, stops } = poisson(1, options);
  const kernel = kernelFrom(stops, lineOfPlace(stops, undefined));
  expect(kernel.entry.kernel.form).toBe('a');
  expect(textOf(file, kernel.entry)).toMatch(/^\/[/*][^]*double\* (restrict )?A[^]*\n}\n$/);
});

it('keeps the reader in the same function when the lines move', () => {
  const [before, after] = [poisson(1), poisson(3)];
  const startOfL = ({ stops }) => stops.find(({ entry }) => entry.kernel?.form === 'L').entry.lines.first;
  expect(startOfL(after)).not.toBe(startOfL(before));
  expect(lineOfPlace(after.stops, placeOfLine(before.stops, startOfL(before) + 2))).toBe(startOfL(after) + 2);
});

it.each(LANGUAGE_NAMES)(
  'has a title, an outline with the kernels, and linked lines for -l %s',
  (language) => {
    const { file, stops } = poisson(1, { language });
    expect(languageTitle(language)).not.toBe(language);
    expect(stops.flatMap(({ entry }) => entry.kernel?.form ?? [])).toEqual(['a', 'L']);
    const { first, last } = kernelFrom(stops).entry.lines;
    const linked = file.links.flatMap(({ lines }) => lines);
    expect(linked.some((lines) => lines.first > first && lines.last <= last)).toBe(true);
  },
);
