import { expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../driver/request';
import { DEFAULT_EXAMPLE } from '../../examples/gallery';
import { compileForPage } from '../../worker/compilerRun';
import { kernelFrom, lineOfPlace, placeOfLine, stopsOf, textOf } from './outline';

function poisson(degree: number, options = {}) {
  const source = DEFAULT_EXAMPLE.source.replace(', 1)', `, ${degree})`);
  const { output } = compileForPage({
    source,
    dialect: 'form',
    prefix: 'P',
    options: { ...DEFAULT_OPTIONS, ...options },
  });
  const file = output.files.at(-1);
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
