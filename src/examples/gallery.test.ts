import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileSource } from '../driver/compileSource';
import { DEFAULT_OPTIONS } from '../driver/request';
import { EXAMPLES } from './gallery';

/** Links to these have been handed out. Add to the list, and never take from it. */
const PUBLISHED_IDS = `
  mass poisson boundary-layer functional robin heat poisson-system elasticity beam convection stokes stokes-mini
  mixed-poisson crouzeix-raviart nitsche dg maxwell newton newton-interpolated newton-quadrature tangent gradient
  p-laplacian navier-stokes hyperelasticity bilinear curved-disc laplace-beltrami`;

test('every example keeps its id', () => {
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(PUBLISHED_IDS.trim().split(/\s+/).sort());
});

test.each(EXAMPLES)('$id compiles with no warning, and has two sentences on what to notice', (example) => {
  const { files, warnings } = compileSource({ ...example, options: DEFAULT_OPTIONS });
  expect(files.map(({ name }) => name)).toEqual([`${example.prefix}.h`]);
  expect(warnings).toEqual([]);
  expect(example.notice.match(/\.( |$)/g)).toHaveLength(2);
});

test('the guide to teaching lists the course as it is', () => {
  const guide = readFileSync(new URL('../../docs/teaching.md', import.meta.url), 'utf8');
  const course = guide.slice(guide.indexOf('## The course'), guide.indexOf('## The element explorer'));
  const rows = [...course.matchAll(/^\|[^|]*\| `([\w-]+)` +\| (.*?) +\|/gm)];
  expect(rows.map(([, id, title]) => [id, title])).toEqual(EXAMPLES.map(({ id, title }) => [id, title]));
});
