import { meshNotOrientable, meshOfOtherCell } from '../../diagnostics/catalogue/solver';
import { fail, type Problem } from '../../diagnostics/diagnostic';
import type { FormCoefficient } from '../../forms/loweredForm';
import { readGmsh } from '../gmsh/readGmsh';
import type { Mesh } from '../mesh/mesh';
import { shapeMesh } from '../mesh/shapeMesh';
import { shapesFor } from '../mesh/shapes';
import {
  type DirichletData,
  type IterationData,
  LINEAR,
  type MeshData,
  type ProblemData,
  type TimeData,
} from '../problemData';
import { defaultConditions, defaultMesh, defaultValue } from './defaults';
import { type Equation, needOfOrientation, partFedInto } from './equation';
import { type NamedPart, namedFields, namedParts } from './names';

/** The problem data as they apply to one equation: what is missing is filled in, and what does not fit is dropped. */
export interface Plan extends Pick<ProblemData, 'subdomains' | 'regions' | 'exact' | 'device'> {
  readonly equation: Equation;
  readonly mesh: MeshData;
  /** The mesh of the file, or a coarse one of the shape. It has the same groups as any finer one. */
  readonly coarseMesh: Mesh;
  readonly coefficients: readonly PlannedCoefficient[];
  readonly dirichlet: readonly DirichletData[];
  readonly pinned: readonly number[];
  readonly iteration: IterationData;
  readonly time?: TimeData;
  /** Of the solution. */
  readonly parts: readonly NamedPart[];
  readonly fields: readonly NamedPart[];
  readonly notes: readonly Problem[];
}

export interface PlannedCoefficient extends FormCoefficient {
  /** Its expression; for one that is fed, that of its first value. */
  readonly text: string;
  readonly fedWith?: 'iterate' | 'previous step';
}

/** With no iteration in the data, or one that does not fit, the problem is linear. */
export function planOf(equation: Equation, data: ProblemData): Plan {
  const { subdomains, regions, exact, device } = data;
  const { unknown, a } = equation;
  const time = data.time && unknown && canBeFed(equation, data.time.coefficient) ? data.time : undefined;
  const iteration = fittingIteration(equation, data) ?? LINEAR;
  const iterate = iteration.method === 'linear' ? undefined : iteration.coefficient;
  const coefficients = equation.coefficients.map((coefficient): PlannedCoefficient => {
    const { name } = coefficient;
    const role = name === time?.coefficient ? 'previous step' : name === iterate ? 'iterate' : undefined;
    const fedWith = partFedInto(equation, coefficient) && role;
    const given = data.coefficients.find((entry) => entry.name === name)?.value;
    return { ...coefficient, fedWith, text: given ?? (fedWith ? '0' : defaultValue(equation, coefficient)) };
  });
  // The trial function of Newton's method is only the correction, so the solution is named after the iterate.
  const namesake = coefficients.find(({ fedWith }) => fedWith === 'iterate' && iteration.method === 'newton');
  const names = namesake ?? a?.arguments[1];
  const parts = unknown && names ? namedParts(unknown, names) : [];
  const fields = unknown && names ? namedFields(unknown, names) : [];
  const mesh = meshOf(equation, data);
  const fits = ({ part }: DirichletData): boolean => parts.some(({ path }) => String(path) === String(part));
  const dirichlet = data.dirichlet?.filter(fits) ?? defaultConditions(equation, mesh.coarseMesh);
  const pinned = [...fields.keys()].filter((field) => data.pinned.includes(field));
  return {
    equation,
    subdomains,
    regions,
    exact,
    device,
    ...mesh,
    coefficients,
    dirichlet,
    pinned,
    iteration,
    time,
    parts,
    fields,
  };
}

/** The iteration of the data, if the solution can be fed into its coefficient. */
export function fittingIteration(
  equation: Equation,
  { iteration, time }: ProblemData,
): IterationData | undefined {
  if (!iteration || iteration.method === 'linear') return iteration ?? undefined;
  const { method, coefficient } = iteration;
  const isTaken = coefficient !== '' && coefficient === time?.coefficient;
  return equation.unknown && !isTaken && canBeFed(equation, coefficient, method === 'newton')
    ? iteration
    : undefined;
}

/** The empty name stands for no coefficient: then the solution comes back only through `u` in expressions. */
function canBeFed(equation: Equation, name: string, whole = false): boolean {
  const coefficient = equation.coefficients.find((candidate) => candidate.name === name);
  const part = coefficient && partFedInto(equation, coefficient);
  return name === '' || (part !== undefined && (!whole || part.path.length === 0));
}

function meshOf(
  equation: Equation,
  { mesh: given }: ProblemData,
): Pick<Plan, 'mesh' | 'coarseMesh' | 'notes'> {
  const { domain } = equation;
  const fits = given && (given.shape === 'file' || shapesFor(domain).includes(given.shape));
  const mesh = fits ? given : defaultMesh(equation);
  if (mesh.shape !== 'file') return { mesh, coarseMesh: shapeMesh(mesh.shape, 2, domain), notes: [] };
  const { mesh: coarseMesh, notes, isOrientable } = readGmsh(mesh.content, domain);
  if (coarseMesh.cell !== domain.cell) fail(meshOfOtherCell(mesh.name, coarseMesh.cell, domain.cell));
  const need = isOrientable ? undefined : needOfOrientation(equation);
  if (need) fail(meshNotOrientable(mesh.name, need));
  return { mesh, coarseMesh, notes };
}
