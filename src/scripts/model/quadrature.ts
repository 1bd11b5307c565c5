/** Gives each term of a form the rule with which the real library would integrate it. */

import { cellDimension, isSimplex, type Polytope } from '../../cells/polytope';
import { gaussRule, quadratureRule } from '../../cells/quadrature';
import type { QuadratureRule } from '../../cells/quadratureRule';
import { LIMITS } from '../../compiler/limits';
import { INTEGRAL_KINDS, type LoweredForm, type LoweredTerm, shapeOfKind } from '../../forms/loweredForm';
import { refuse } from '../python/objects';
import type { Library } from '../script';
import { degreeEstimator } from './estimateDegree';

/** The subdomain of whatever no numbered integral of its kind covers. */
export const REMAINDER = 2 ** 31 - 1;

/** A rule on the tetrahedron from its orbits: a share of the volume, and barycentric coordinates a and b in patterns. */
function tetrahedronRule(
  name: string,
  degree: number,
  orbits: readonly [number, number, number, string][],
): QuadratureRule {
  const rows = orbits.flatMap(([weight, a, b, patterns]) =>
    patterns.split(' ').map((pattern) => ({
      weight: weight / 6,
      point: [...pattern].map((letter) => (letter === 'a' ? a : b)),
    })),
  );
  return { name, degree, points: rows.map(({ point }) => point), weights: rows.map(({ weight }) => weight) };
}

const [ONE_APART, IN_PAIRS] = ['aaa baa aba aab', 'baa aba aab abb bab bba'];

/** Those of FIAT and Basix that the compiler lacks, since one has a negative weight and the other has points on faces. */
const TETRAHEDRON_RULES = [
  tetrahedronRule('Zienkiewicz-Taylor, 5 points', 3, [
    [-0.8, 1 / 4, 0, 'aaa'],
    [0.45, 1 / 6, 1 / 2, ONE_APART],
  ]),
  tetrahedronRule('Keast, 15 points', 5, [
    [0.1817020685825351, 1 / 4, 0, 'aaa'],
    [81 / 2240, 1 / 3, 0, ONE_APART],
    [0.0698714945161738, 1 / 11, 8 / 11, ONE_APART],
    [0.0656948493683187, 0.0665501535736643, 0.4334498464263357, IN_PAIRS],
  ]),
];

function ruleOf(library: Library['name'], shape: Polytope, degree: number): QuadratureRule {
  if ((Math.floor(degree / 2) + 1) ** cellDimension(shape) > LIMITS.quadraturePoints)
    refuse(`A rule of degree ${degree}`, 'Give the measure a lower one, as in `dx(degree=8)`.');
  if (library === 'legacy FEniCS' && degree > 6 && isSimplex(shape) && cellDimension(shape) > 1)
    return gaussRule(shape, Math.floor(degree / 2) + 1);
  const own =
    library !== 'Firedrake' &&
    shape === 'tetrahedron' &&
    TETRAHEDRON_RULES.find((rule) => rule.degree === degree);
  return own || quadratureRule(shape, degree);
}

/**
 * UFL adds the integrals over a subdomain, with those that count everywhere, and estimates one degree for the sum. A
 * polynomial is left to the compiler, which integrates it exactly too.
 */
export function withRules(form: LoweredForm, library: Library['name'], defaultDegree?: number): LoweredForm {
  const estimate = degreeEstimator(form);
  const fixedDegree = (term: LoweredTerm): number | undefined => term.quadratureDegree ?? defaultDegree;
  const ruled = INTEGRAL_KINDS.flatMap((kind) => {
    const terms = form.terms.filter((term) => term.kind === kind);
    const estimated = terms.filter((term) => !term.rule && fixedDegree(term) === undefined);
    const parts = [
      ...new Set(terms.flatMap(({ subdomain }) => (subdomain === 'everywhere' ? [] : subdomain))),
      REMAINDER,
    ];
    const degreeOver = (subdomain: LoweredTerm['subdomain']): number =>
      estimated
        .filter((term) => term.subdomain === subdomain || term.subdomain === 'everywhere')
        .reduce((highest, { integrand }) => Math.max(highest, estimate(integrand).degree), 0);
    const degrees = new Map([...parts, 'everywhere' as const].map((part) => [part, degreeOver(part)]));
    const differ = new Set(degrees.values()).size > 1;
    return terms.flatMap((term): LoweredTerm[] => {
      const [fixed, own] = [fixedDegree(term), estimate(term.integrand)];
      if (term.rule || kind === 'vertex') return [term];
      if (own.isPolynomial && own.degree <= (fixed ?? Infinity))
        return [{ ...term, quadratureDegree: undefined }];
      const subdomains =
        term.subdomain === 'everywhere' && differ && fixed === undefined ? parts : [term.subdomain];
      const shape = shapeOfKind(kind, form.domain.cell);
      return subdomains.map((subdomain) => ({
        ...term,
        subdomain,
        rule: ruleOf(library, shape, fixed ?? (degrees.get(subdomain) as number)),
      }));
    });
  });
  return { ...form, terms: ruled };
}
