import type { Dialect } from '../../diagnostics/diagnostic';
import { CIARLET_ENTRIES } from './ciarletEntries';
import { HELP_TOPICS, type HelpEntry } from './entry';
import { familyEntries } from './familyEntries';
import { FORM_ENTRIES } from './formEntries';
import { SHARED_ENTRIES } from './sharedEntries';
import { UFL_DECLARATION_ENTRIES } from './uflDeclarationEntries';
import { UFL_OPERATOR_ENTRIES } from './uflOperatorEntries';

export type { HelpEntry };

/** What the examples take as declared. */
export const EXAMPLE_SETTING: Record<Dialect, string> = {
  form: `V = FiniteElement("Lagrange", "triangle", 1)
W = VectorElement("Lagrange", "triangle", 2)
TH = W + V
v, u = TestFunction(V), TrialFunction(V)
f, b = Function(V), Function(W)
`,
  ufl: `import basix.ufl
mesh = Mesh(triangle)
V = FiniteElement("Lagrange", triangle, 1)
W = VectorElement("Lagrange", triangle, 2)
TH = W*V
v, u = TestFunction(V), TrialFunction(V)
f, b = Coefficient(V), Coefficient(W)
n = FacetNormal(mesh)
`,
};

function byTopic(entries: HelpEntry[]): HelpEntry[] {
  return entries.sort((a, b) => HELP_TOPICS.indexOf(a.topic) - HELP_TOPICS.indexOf(b.topic));
}

const ENTRIES: Record<Dialect, readonly HelpEntry[]> = {
  form: byTopic([...FORM_ENTRIES, ...SHARED_ENTRIES, ...CIARLET_ENTRIES, ...familyEntries('form')]),
  ufl: byTopic([
    ...UFL_DECLARATION_ENTRIES,
    ...UFL_OPERATOR_ENTRIES,
    ...SHARED_ENTRIES,
    ...CIARLET_ENTRIES,
    ...familyEntries('ufl'),
  ]),
};

/** Every built-in of a dialect, topic by topic. This is plain data, which needs no interpreter. */
export function helpEntries(dialect: Dialect): readonly HelpEntry[] {
  return ENTRIES[dialect];
}

/** A function of Basix is found by its last name too. */
export function helpEntry(name: string, dialect: Dialect): HelpEntry | undefined {
  return ENTRIES[dialect].find((entry) => entry.name === name || entry.name === `basix.ufl.${name}`);
}
