import { numbersOfKind, type Subdomains } from '../assembly/subdomains';
import { type Mesh, type MeshGroup, midpointOf, verticesOfCell } from '../mesh/mesh';
import { Formula } from './formula';
import type { Plan } from './plan';

/** The number that the user gave a group; or else its tag, if some form integrates over that; or else 0. */
export function numberOfGroup({ subdomains, equation }: Plan, { name, kind, tag }: MeshGroup): number {
  const isUsed = equation.forms.some(({ terms }) =>
    terms.some((term) => term.kind === kind && term.subdomain === tag),
  );
  return subdomains.find((entry) => entry.name === name)?.number ?? (isUsed ? tag : 0);
}

/** Where groups overlap, the last with a number other than 0 wins. Regions given by a condition come after them. */
export function markSubdomains(plan: Plan, mesh: Mesh): Subdomains {
  const cells = new Int32Array(mesh.cellCount);
  const subdomains = { cells, facets: new Int32Array(mesh.entityCounts[mesh.dimension - 1]) };
  for (const group of mesh.groups) {
    const [number, numbers] = [numberOfGroup(plan, group), numbersOfKind(subdomains, group.kind)];
    if (number !== 0) for (const member of group.members) numbers[member] = number;
  }
  plan.regions.forEach(({ where, number }, k) => {
    const condition = new Formula(where, 1, `region ${k}`, `the condition of region ${number}`, plan);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      if (condition.at(midpointOf(mesh, verticesOfCell(mesh, cell)), 0)[0]) cells[cell] = number;
    }
  });
  return subdomains;
}
