import { expect, test } from 'vitest';
import { family, mixed } from '../../elements/testing/specs';
import { sourceElement } from './sourceElement';

const [P1, P2] = [1, 2].map((degree) => family('Lagrange', 'triangle', degree));
const STOKES = [
  { name: 'P2', spec: mixed(P2, P2) },
  { name: 'P1', spec: P1 },
  { name: 'TH', spec: mixed(mixed(P2, P2), P1) },
];

test('the whole is shown before its parts, unless a part is named', () => {
  expect([null, 'gone', 'P1'].map((name) => sourceElement(STOKES, name).name)).toEqual(['TH', 'TH', 'P1']);
});
