import { numberedOutOfEquation } from '../../diagnostics/catalogue/subdomains';
import type { Problem } from '../../diagnostics/diagnostic';
import type { IntegralKind, LoweredForm } from '../../forms/loweredForm';
import type { Subdomains } from '../assembly/subdomains';
import {
  entityCountOf,
  kindOfFacet,
  type Mesh,
  type MeshGroup,
  midpointOf,
  numbersWhere,
  verticesOfCell,
} from '../mesh/mesh';
import { Formula } from './formula';
import type { Plan } from './plan';

/** Cells or facets that belong to the subdomain with a number. */
interface NumberedPart extends Pick<MeshGroup, 'kind' | 'members'> {
  readonly number: number;
  /** A group that the user has numbered leaves subdomain 0, even if no form integrates over that number. */
  readonly isRenumbered: boolean;
}

/** The number that the controls show: a tag that no form integrates over shows as 0. */
export function shownNumber(plan: Plan, group: MeshGroup): number {
  const number = numberOfGroup(plan, group);
  const isUsed = integratesOver(plan.equation.forms, group.kind, number);
  return isUsed || givenNumber(plan, group) !== undefined ? number : 0;
}

/**
 * The subdomains that each form of a plan sees. A cell or facet is in every subdomain that holds it. Subdomain 0
 * is the rest: what no numbered integral of `a`, of `L` or of the form itself covers. So a functional changes
 * neither the equation nor another functional.
 */
export function markSubdomains(plan: Plan, mesh: Mesh): (form: LoweredForm) => Subdomains {
  const parts = [...numberedGroups(plan, mesh), ...regionsByCondition(plan, mesh)];
  const { a, L } = plan.equation;
  return (form) => (kind, number) => {
    const ofKind = parts.filter((part) => part.kind === kind);
    const size = entityCountOf(mesh, kind);
    const marks = new Uint8Array(size);
    if (number === 0) {
      marks.fill(1);
      const forms = [a, L, form].filter((other) => other !== undefined);
      for (const part of ofKind) {
        if (part.isRenumbered || integratesOver(forms, kind, part.number))
          for (const member of part.members) marks[member] = 0;
      }
    }
    for (const part of ofKind) {
      if (part.number === number) for (const member of part.members) marks[member] = 1;
    }
    const isOfKind = (k: number): boolean => !kind.endsWith('facet') || kindOfFacet(mesh, k) === kind;
    return numbersWhere(size, (k) => marks[k] === 1 && isOfKind(k));
  };
}

/** Warns where a number that the user gave for a functional also takes its group out of the equation. */
export function renumberingWarnings(plan: Plan): Problem[] {
  const { a, L, functionals } = plan.equation;
  const equation = [a, L].filter((form) => form !== undefined);
  return plan.coarseMesh.groups.flatMap((group) => {
    const { name, kind } = group;
    const number = givenNumber(plan, group);
    if (!number || !integratesOver(functionals, kind, number) || integratesOver(equation, kind, number))
      return [];
    const changed = equation.find((form) => integratesOver([form], kind, 0));
    return changed ? [numberedOutOfEquation(name, kind, number, changed.name)] : [];
  });
}

function givenNumber({ subdomains }: Plan, { name }: MeshGroup): number | undefined {
  return subdomains.find((entry) => entry.name === name)?.number;
}

/** The regions of a built-in shape are only an offer: each gives up its tag to a condition with that number. */
function numberOfGroup(plan: Plan, group: MeshGroup): number {
  const isOffer = plan.mesh.shape !== 'file' && group.kind === 'cell';
  const givesWay = isOffer && plan.regions.some(({ number }) => number === group.tag);
  return givenNumber(plan, group) ?? (givesWay ? 0 : group.tag);
}

function numberedGroups(plan: Plan, mesh: Mesh): NumberedPart[] {
  return mesh.groups
    .map((group) => ({
      ...group,
      number: numberOfGroup(plan, group),
      isRenumbered: givenNumber(plan, group) !== undefined,
    }))
    .filter(({ number }) => number !== 0);
}

function regionsByCondition(plan: Plan, mesh: Mesh): NumberedPart[] {
  return plan.regions.map(({ where, number }, k) => {
    const condition = new Formula(where, 1, `region ${k}`, `the condition of region ${number}`, plan);
    const members = numbersWhere(mesh.cellCount, (cell) =>
      Boolean(condition.at(midpointOf(mesh, verticesOfCell(mesh, cell)), 0)[0]),
    );
    return { kind: 'cell', members, number, isRenumbered: false };
  });
}

function integratesOver(forms: readonly LoweredForm[], kind: IntegralKind, number: number): boolean {
  return forms.some(({ terms }) => terms.some((term) => term.kind === kind && term.subdomain === number));
}
