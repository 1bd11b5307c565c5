/** What can go wrong in a script, and in the solver's interface beneath it. */

import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';

/** `what` starts a sentence: "`BoundaryMesh`", "Refining quadrilaterals". */
export const notInScripts = (what: string, cure?: string): Problem => ({
  code: 'not-in-scripts',
  message: `${what} is not supported in scripts here.`,
  cure,
});

export const moduleNotInScripts = (name: string, known: readonly string[]): Problem => ({
  code: 'unknown-module',
  message: `The module \`${name}\` cannot be imported.`,
  cure: `A script can import ${known.map((each) => `\`${each}\``).join(', ')}.`,
});

export const twoLibraries = (first: string, second: string): Problem => ({
  code: 'two-libraries',
  message: `This script uses ${first}, so it cannot use ${second} too.`,
});

export const onlyDraws = (what: string): Problem => ({
  code: 'only-draws',
  message: `${what} only draws or logs, and does nothing here.`,
});

export const directSolverRan = (): Problem => ({
  code: 'direct-solver-ran',
  message: 'The sparse direct solver runs in the place of every Krylov method and preconditioner.',
});

export const ownMesher = (): Problem => ({
  code: 'own-mesher',
  message: "This mesh has the shape and about the cell size of mshr's, but other cells.",
  cure: 'Results differ from those of mshr by the error of the discretisation.',
});

export const writtenAs = (asked: string, format: string): Problem => ({
  code: 'written-as',
  message: `${asked} is written as ${format} here.`,
});

export const fileNotAdded = (name: string): Problem => ({
  code: 'file-not-added',
  message: `There is no file \`${name}\`.`,
  cure: 'A script reads only files that were added to it, or that lie beside it.',
});

export const fileOutsideOutput = (name: string): Problem => ({
  code: 'file-outside-output',
  message: `\`${name}\` is not the name of a file within the output folder.`,
  cure: 'Write a relative name without `..`.',
});

export const scriptStopped = (): Problem => ({ code: 'script-stopped', message: 'The script was stopped.' });

export const scriptExited = (status: string): Problem => ({
  code: 'script-exited',
  message: `The script exited with ${status}.`,
});

export const outOfMemory = (bytes: number): Problem => ({
  code: 'out-of-memory',
  message: `The script needs more than its ${count(Math.round(bytes / 1e6))} MB of memory.`,
  cure: 'Use a coarser mesh, or keep fewer functions and arrays.',
});

export const tooLargeForScripts = (what: string, size: number, limit: number): Problem => ({
  code: 'problem-too-large',
  message: `This needs ${count(size)} ${what}, and the limit is ${count(limit)}.`,
  cure: 'Use a coarser mesh or a lower degree.',
});

export const badCExpression = (text: string, cause: string, cure?: string): Problem => ({
  code: 'bad-c-expression',
  message: `In \`${text}\`, ${cause}.`,
  cure,
});

export const formWithoutMesh = (): Problem => ({
  code: 'form-without-mesh',
  message: 'Nothing in this form says which mesh to integrate over.',
  cure: 'Write `dx(domain=mesh)`.',
});

export const formOnTwoMeshes = (): Problem => ({
  code: 'form-on-two-meshes',
  message: 'This form holds things of two different meshes.',
  cure: 'After making a new mesh, make the spaces, functions, coordinates and measures again.',
});

export const measureWithoutMarkers = (measure: string): Problem => ({
  code: 'measure-without-markers',
  message: `\`${measure}\` integrates over a numbered part, but no markers say where that is.`,
  cure: 'Give the measure its markers: `ds = Measure("ds", domain=mesh, subdomain_data=markers)`.',
});

export const conditionFixesNothing = (): Problem => ({
  code: 'condition-fixes-nothing',
  message: 'This boundary condition fixes no dof.',
  cure: 'Check where it applies, and compare coordinates with a tolerance.',
});

export const pointOutsideMesh = (point: readonly number[]): Problem => ({
  code: 'point-outside-mesh',
  message: `The point (${point.join(', ')}) is not in the mesh.`,
});

export const singularMatrix = (): Problem => ({
  code: 'singular-matrix',
  message: 'The matrix is singular, so the problem has no unique solution.',
  cure: 'A boundary condition may be missing, or a constant such as that of the pressure may be free.',
});

export const systemNotFinite = (): Problem => ({
  code: 'system-not-finite',
  message: 'The system has entries that are infinite or undefined.',
  cure: 'Look for a division by zero, a root of a negative number, or time steps that blow up.',
});

export const didNotConverge = (method: string, steps: number): Problem => ({
  code: 'did-not-converge',
  message: `${method} did not converge in ${count(steps)} iterations.`,
});

export const operationTooLong = (steps: number): Problem => ({
  code: 'operation-too-long',
  message: `This one operation takes more than ${count(steps)} steps.`,
});
