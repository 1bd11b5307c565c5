import type { Domain } from '../../cells/domain';
import type { IntegralKind } from '../../forms/loweredForm';
import { isFromGeometry } from '../problem/coefficientValues';
import { partFedInto } from '../problem/equation';
import { shownNumber } from '../problem/markSubdomains';
import type { Plan } from '../problem/plan';
import type { DirichletData, IterationData, MeshShape, TimeData } from '../problemData';
import { takesDerivativesOnFacets } from '../spaces/facetData';

/** What there is to set for an equation, and the values in force, as plain data for the controls. */
export interface Outline {
  readonly domain: Domain;
  /** Absent for a mesh from a file. */
  readonly shape?: { readonly shape: MeshShape; readonly resolution: number };
  readonly groups: readonly { readonly name: string; readonly kind: IntegralKind; readonly number: number }[];
  /** The kinds of integral for which subdomain numbers matter. */
  readonly numberedKinds: readonly IntegralKind[];
  readonly coefficients: readonly CoefficientOutline[];
  /** Of the solution, if there is an equation to solve. */
  readonly parts: readonly {
    readonly name: string;
    readonly path: readonly number[];
    readonly hasSlopeDofs: boolean;
  }[];
  readonly fields: readonly { readonly name: string }[];
  readonly dirichlet: readonly DirichletData[];
  readonly iteration: IterationData;
  readonly time?: TimeData;
}

export interface CoefficientOutline {
  readonly name: string;
  /** Absent if the geometry gives its value. */
  readonly text?: string;
  readonly fedWith?: 'iterate' | 'previous step';
  /** What of the solution fits into it. */
  readonly holds?: 'all' | 'a field';
}

export function outlineOf(plan: Plan): Outline {
  const { equation, mesh, dirichlet, iteration, time } = plan;
  const numbered = equation.forms
    .flatMap(({ terms }) => terms)
    .filter(({ subdomain }) => subdomain !== 0 && subdomain !== 'everywhere');
  const groups = plan.coarseMesh.groups.map((group) => ({
    name: group.name,
    kind: group.kind,
    number: shownNumber(plan, group),
  }));
  const kinds = [...numbered, ...groups.filter(({ number }) => number !== 0)].map(({ kind }) => kind);
  return {
    domain: equation.domain,
    shape: mesh.shape === 'file' ? undefined : mesh,
    groups,
    numberedKinds: [...new Set(plan.regions.length > 0 ? [...kinds, 'cell' as const] : kinds)],
    coefficients: plan.coefficients.map((coefficient) => {
      const { name, text, fedWith } = coefficient;
      const part = partFedInto(equation, coefficient);
      const holds = part && (part.path.length === 0 ? 'all' : 'a field');
      return isFromGeometry(coefficient) ? { name } : { name, text, fedWith, holds };
    }),
    parts: plan.parts.map(({ name, path, element }) => ({
      name,
      path,
      hasSlopeDofs: takesDerivativesOnFacets(element),
    })),
    fields: plan.fields.map(({ name }) => ({ name })),
    dirichlet,
    iteration,
    time,
  };
}
