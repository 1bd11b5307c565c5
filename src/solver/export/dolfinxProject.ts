/** The files of a project that solves the problem of the Solve panel in DOLFINx. */
import { strToU8, zipSync } from 'fflate';
import { cannotExport } from '../../diagnostics/catalogue/dolfinx';
import { problemTooLarge } from '../../diagnostics/catalogue/solver';
import { fail } from '../../diagnostics/diagnostic';
import { type CompileRequest, DEFAULT_OPTIONS } from '../../driver/request';
import { nodeCount } from '../../elements/coordinateElement';
import type { LoweredForm } from '../../forms/loweredForm';
import { dolfinxTarget } from '../../targets/dolfinx/dolfinxTarget';
import { fileStem } from '../../targets/text/escape';
import { compileFor } from '../../targets/useTarget';
import type { Mesh } from '../mesh/mesh';
import { shapeMesh } from '../mesh/shapeMesh';
import { cellCountOf } from '../mesh/shapes';
import { sameCoefficient } from '../problem/equation';
import type { Plan } from '../problem/plan';
import formulas from './formulas.py?raw';
import { MeshArchive } from './meshArchive';
import problem from './problem.py?raw';
import readme from './README.txt?raw';
import { elementText, isOneValue, solveScript } from './solveScript';
import spaces from './spaces.py?raw';

/** Of the nodes of all cells. The panel's limits on unknowns do not apply, since nothing is solved here. */
const NODE_LIMIT = 10_000_000;

/** The project, in a folder of its own. */
export function zipDolfinxProject(plan: Plan, request: CompileRequest): Uint8Array<ArrayBuffer> {
  return new Uint8Array(zipSync({ [`${fileStem(request.prefix)}-dolfinx`]: dolfinxProject(plan, request) }));
}

/** The bytes of each file by its name, or a `CompileError` that says what the script cannot express. */
export function dolfinxProject(
  plan: Plan,
  { source, dialect, prefix }: CompileRequest,
): Record<string, Uint8Array> {
  const forms = plan.equation.forms.map((form) =>
    compileFor(dolfinxTarget, withVaryingConstants(plan, form), plan.equation.options),
  );
  checkEquation(plan);
  const mesh = meshOf(plan);
  const archive = new MeshArchive(mesh);
  // The panel computes with every digit, whatever precision the options give to printed code.
  const generated = dolfinxTarget.print({ prefix: 'forms', source, forms, elements: [] }, DEFAULT_OPTIONS);
  const texts = {
    'README.txt': readme,
    [`${fileStem(prefix)}.${dialect}`]: source,
    'solve.py': solveScript(plan, mesh, archive),
    ...Object.fromEntries(generated.map(({ name, text }) => [name, text])),
    'problem.py': problem,
    'spaces.py': spaces,
    'formulas.py': formulas,
  };
  const files = Object.entries(texts).map(([name, text]) => [name, strToU8(text)] as const);
  return { ...Object.fromEntries(files), 'mesh.npz': archive.bytes() };
}

function checkEquation({ equation: { a, L, functionals, forms, coefficients } }: Plan): void {
  if (!(a && L) && functionals.length === 0)
    fail(
      cannotExport('there is no equation to solve', 'Define both a bilinear form `a` and a linear form `L`.'),
    );
  if (a && L && new Set([...a.arguments, ...L.arguments].map(({ element }) => elementText(element))).size > 1)
    fail(
      cannotExport(
        'the test and trial functions have different elements',
        'Declare them all on one element.',
      ),
    );
  if (forms.some(({ terms }) => terms.some(({ kind }) => kind === 'vertex')))
    fail(cannotExport('it cannot sum over vertices with `dP`', 'Use a narrow load over `dx` in its place.'));
  const twice = coefficients.find(
    ({ name }, k) => coefficients.findIndex((other) => other.name === name) < k,
  );
  if (twice)
    fail(cannotExport(`two coefficients are called \`${twice.name}\``, 'Give each a name of its own.'));
}

function withVaryingConstants(plan: Plan, form: LoweredForm): LoweredForm {
  const coefficients = form.coefficients.map((coefficient) => {
    const varies = plan.coefficients.some((own) => sameCoefficient(own, coefficient) && !isOneValue(own));
    return coefficient.role === 'constant' && varies
      ? { ...coefficient, role: 'function' as const }
      : coefficient;
  });
  return { ...form, coefficients };
}

function meshOf({ mesh, coarseMesh, equation: { domain } }: Plan): Mesh {
  if (mesh.shape === 'file') return coarseMesh;
  const nodes = cellCountOf(mesh.shape, mesh.resolution, domain.cell) * nodeCount(domain);
  if (nodes > NODE_LIMIT) fail(problemTooLarge('nodes in its cells', nodes, NODE_LIMIT));
  return shapeMesh(mesh.shape, mesh.resolution, domain);
}
