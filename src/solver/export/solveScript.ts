/** solve.py: the data of the Solve panel, in the classes of problem.py and spaces.py. */
import { range } from '../../common/shape';
import { cannotExport } from '../../diagnostics/catalogue/dolfinx';
import { fail } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { type Element, type ElementSpec, leavesOf } from '../../elements/element';
import { INTEGRAL_KINDS, type LoweredForm } from '../../forms/loweredForm';
import { BASIX_FAMILIES } from '../../targets/dolfinx/basix/dofs';
import { functionNames } from '../../targets/dolfinx/pythonModule';
import { INDENT, quoted, tuple } from '../../targets/numpy/pythonText';
import { membersOfKind, type Mesh } from '../mesh/mesh';
import { isFromGeometry } from '../problem/coefficientValues';
import { partFedInto } from '../problem/equation';
import { markSubdomains } from '../problem/markSubdomains';
import type { Plan, PlannedCoefficient } from '../problem/plan';
import { WHOLE_BOUNDARY } from '../problemData';
import type { MeshArchive } from './meshArchive';
import { pythonFormula } from './pythonFormula';

/** Whether it goes to DOLFINx as a `Constant`. The panel lets one differ from cell to cell, and then it is a function. */
export function isOneValue({ role, name, text }: PlannedCoefficient): boolean {
  return role === 'constant' && !pythonFormula(text, `the value of \`${name}\``).variesInSpace;
}

/** It adds to the archive the lists of cells and facets that it names. */
export function solveScript(plan: Plan, mesh: Mesh, archive: MeshArchive): string {
  const { a, L, functionals, forms, domain, unknown } = plan.equation;
  const names = functionNames(forms.map(({ name }) => name));
  const formText = (form: LoweredForm): string => {
    const name = names[forms.indexOf(form)];
    const coefficients = form.coefficients
      .filter((each) => !isFromGeometry(each))
      .map((each) => quoted(each.name));
    const subdomains = subdomainsText(
      plan,
      mesh,
      archive,
      form,
      /^\w+$/.test(name) ? name : `${forms.indexOf(form)}`,
    );
    return `Form(forms.${name}, [${coefficients.join(', ')}]${subdomains})`;
  };
  const coefficients = plan.coefficients.filter((coefficient) => !isFromGeometry(coefficient));
  const data = [
    'mesh,',
    ...block(
      'coefficients={',
      coefficients.map((each) => `${quoted(each.name)}: ${coefficientText(plan, each)}`),
      '}',
    ),
    ...block(
      'functionals={',
      functionals.map((form) => `${quoted(form.name)}: ${formText(form)}`),
      '}',
    ),
    ...(a && L && unknown
      ? [
          `unknown=${elementText(unknown)},`,
          `a=${formText(a)},`,
          `L=${formText(L)},`,
          ...methodLines(plan, mesh, archive),
        ]
      : []),
  ];
  return [
    '"""The problem of the Solve panel. Run it with `python3 solve.py`, or with `mpirun -n 4 python3 solve.py`."""',
    'from pathlib import Path',
    '',
    'import forms',
    'from formulas import *',
    'from problem import Condition, Constant, Form, Function, Iteration, Output, Problem',
    'from spaces import Blocked, Element, Enriched, Mesh, Mixed',
    '',
    'HERE = Path(__file__).parent',
    ...(plan.time ? [`dt = ${plan.time.step}`] : []),
    `mesh = Mesh(HERE/"mesh.npz", "${domain.cell}", degree=${domain.degree})`,
    'problem = Problem(',
    ...data.map((row) => INDENT + row),
    ')',
    '',
    'if __name__ == "__main__":',
    ...(unknown ? outputLines(plan, unknown) : ['problem.solve()']).map((row) => INDENT + row),
    '',
  ].join('\n');
}

function block(opening: string, items: readonly string[], closing: string): string[] {
  return items.length
    ? [opening, ...items.map((item) => `${INDENT}${item},`), `${closing},`]
    : [`${opening}${closing},`];
}

function methodLines(plan: Plan, mesh: Mesh, archive: MeshArchive): string[] {
  const { dirichlet, pinned, fields, iteration, time } = plan;
  const conditions = dirichlet.map(({ sides, part, value }, k) => {
    const facets = archive.addFacets(
      `condition_${k}`,
      sides.flatMap((side) => [...facetsOf(mesh, side)]),
    );
    return `Condition("${facets}", ${tuple(part)}, ${pythonFormula(value, 'a Dirichlet value').text})`;
  });
  return [
    ...block('conditions=[', conditions, ']'),
    ...(pinned.length ? [`pinned=[${pinned.map((field) => tuple(fields[field].path)).join(', ')}],`] : []),
    ...(iteration.method === 'linear'
      ? []
      : [
          `iteration=Iteration("${iteration.method}", tolerance=${iteration.tolerance}, limit=${iteration.maxIterations}),`,
        ]),
    ...(time ? ['step=dt,', `steps=${time.steps},`] : []),
  ];
}

function facetsOf(mesh: Mesh, side: string): Iterable<number> {
  if (side === WHOLE_BOUNDARY) return membersOfKind(mesh, 'exterior facet');
  return mesh.groups.find(({ name, kind }) => name === side && kind !== 'cell')?.members ?? [];
}

function coefficientText(plan: Plan, coefficient: PlannedCoefficient): string {
  const { name, element, text, fedWith } = coefficient;
  const formula = pythonFormula(text, `the value of \`${name}\``).text;
  if (isOneValue(coefficient)) return `Constant(${tuple(element.valueShape)}, ${formula})`;
  const part = fedWith && partFedInto(plan.equation, coefficient);
  const feeding = part ? `, fed_with="${fedWith}", part=${tuple(part.path)}` : '';
  return `Function(${elementText(element)}, ${formula}${feeding})`;
}

/** Nothing for a measure whose only subdomain is 0 and holds everything. */
function subdomainsText(
  plan: Plan,
  mesh: Mesh,
  archive: MeshArchive,
  form: LoweredForm,
  stem: string,
): string {
  const subdomains = markSubdomains(plan, mesh)(form);
  const measures = INTEGRAL_KINDS.flatMap((kind) => {
    const terms = form.terms.filter((term) => term.kind === kind);
    const numbers = [...new Set(terms.map(({ subdomain }) => subdomain))].filter(
      (number) => number !== 'everywhere',
    );
    const members = numbers.map((number) => subdomains(kind, number));
    const all = members.flatMap((list) => [...list]);
    const measure = MEASURE_NAMES[kind];
    if (new Set(all).size < all.length)
      fail(
        cannotExport(
          `two subdomains of \`${measure}\` in \`${form.name}\` overlap`,
          'In DOLFINx each cell or facet has one tag. Give what they share a number of its own.',
        ),
      );
    if (numbers.every((number) => number === 0 && all.length === membersOfKind(mesh, kind).length)) return [];
    const arrays = numbers.map((number, k) => {
      const wanted = `${stem}_${measure}_${number}`;
      return `${number}: "${kind === 'cell' ? archive.addCells(wanted, members[k]) : archive.addFacets(wanted, members[k])}"`;
    });
    return [`"${measure}": {${arrays.join(', ')}}`];
  });
  return measures.length ? `, {${measures.join(', ')}}` : '';
}

function outputLines({ fields }: Plan, unknown: Element): string[] {
  const degree = Math.max(1, ...leavesOf(unknown).map(({ element }) => element.degree));
  const files = fields.map(({ name, element, valueOffset }, k) => {
    const file = /^[A-Za-z]\w*$/.test(name) ? name : `field_${k}`;
    return `"${file}": [${range(element.valueSize)
      .map((c) => valueOffset + c)
      .join(', ')}]`;
  });
  return [
    `output = Output(mesh, HERE/"output", ${degree}, {${files.join(', ')}})`,
    'problem.solve(output)',
    'output.close()',
  ];
}

export function elementText(element: Element): string {
  if (element.kind === 'simple') return specText(element.spec, element.valueSize);
  const parts = element.subElements;
  return element.isBlocked
    ? `Blocked(${elementText(parts[0])}, ${tuple(element.valueShape)})`
    : `Mixed(${tuple(parts.map(elementText))})`;
}

function specText(spec: ElementSpec, valueSize: number): string {
  const size = valueSize > 1 ? `, size=${valueSize}` : '';
  switch (spec.kind) {
    case 'family':
      return `Element("${BASIX_FAMILIES[spec.family].name}", ${spec.degree}${size})`;
    case 'enriched':
      return `Enriched(${tuple(spec.parts.map((part) => specText(part, valueSize)))}${size})`;
    case 'symmetric':
      return `Blocked(${specText(spec.parts[0], 1)}, ${tuple([spec.size, spec.size])}, symmetric=True)`;
    default:
      return fail(
        cannotExport(
          `it cannot interpolate into ${spec.kind} elements`,
          'Use a `"DG"` element, or write your own script for the files of the language `dolfinx`.',
        ),
      );
  }
}
