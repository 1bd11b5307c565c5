import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileSource } from '../driver/compileSource';
import { DEFAULT_OPTIONS } from '../driver/request';
import { EXAMPLES } from './gallery';
import { COMPILING_EXAMPLES } from './testing/variants';

/** Links to these have been handed out. Add to the list, and never take from it. */
const PUBLISHED_IDS = `
  mass poisson boundary-layer functional robin heat poisson-system elasticity beam convection stokes stokes-mini
  mixed-poisson crouzeix-raviart nitsche dg maxwell newton newton-interpolated newton-quadrature tangent gradient
  p-laplacian navier-stokes hyperelasticity bilinear curved-disc laplace-beltrami pure-neumann
  own-crouzeix-raviart own-raviart-thomas gauss-points rannacher-turek morley-plate argyris-plate`;

test('every example keeps its id', () => {
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(PUBLISHED_IDS.trim().split(/\s+/).sort());
});

test.each(COMPILING_EXAMPLES)('$id compiles with no warning', (example) => {
  const { files, warnings } = compileSource({ ...example, options: DEFAULT_OPTIONS });
  expect(files.map(({ name }) => name)).toEqual([`${example.prefix}.h`]);
  expect(warnings).toEqual([]);
});

test.each(EXAMPLES.filter(({ mistake }) => mistake))(
  '$id has the error that it is meant to show',
  (example) => {
    expect(() => compileSource({ ...example, options: DEFAULT_OPTIONS })).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining({ code: example.mistake }) }),
    );
  },
);

test.each(EXAMPLES)('$id has two sentences on what to notice', ({ notice }) => {
  expect(notice.match(/\.( |$)/g)).toHaveLength(2);
});

test('the guide to teaching lists the course as it is', () => {
  const guide = readFileSync(new URL('../../docs/teaching.md', import.meta.url), 'utf8');
  const course = guide.slice(guide.indexOf('## The course'), guide.indexOf('## The element explorer'));
  const rows = [...course.matchAll(/^\|[^|]*\| `([\w-]+)` +\| (.*?) +\|/gm)];
  expect(rows.map(([, id, title]) => [id, title])).toEqual(EXAMPLES.map(({ id, title }) => [id, title]));
});
