import { tooLargeToDraw } from '../../diagnostics/catalogue/solver';
import { sampleField } from '../output/sampleField';
import { sparsityOf } from '../output/sparsity';
import { isFromGeometry } from '../problem/coefficientValues';
import type { DiscreteProblem } from '../problem/discreteProblem';
import { type NamedPart, namedFields } from '../problem/names';
import { unknownCount } from '../problem/size';
import type { ViewData } from '../problemData';
import type { MeshFunction } from '../spaces/functionSpace';
import { dofRange, partOfFunction } from '../spaces/parts';
import { accuracyWarnings, trustedDigits } from './accuracy';
import { exportsOf } from './exportFile';
import { failedReport, type Picture, type Report, type Statistics } from './report';
import type { SolveSession } from './solveSession';

/** What of a view decides which samples are taken. The page does the rest. */
export type SampleChoice = Pick<ViewData, 'field' | 'slice'> & { readonly deformed: boolean };

/** Pictures are in single precision. */
const LARGEST_DRAWN = 1e30;

export function reportOf(session: SolveSession, choice: SampleChoice): Report {
  const { plan, problem, simulation, failure, functionals, step } = session;
  if (!problem) return failedReport(failure as NonNullable<typeof failure>);
  const picture = pictureOf(session, problem, choice);
  const isDrawable = picture?.sampled.values.every((value) => Math.abs(value) < LARGEST_DRAWN) ?? true;
  const warnings = [
    ...(isDrawable ? [] : [tooLargeToDraw()]),
    ...problem.notes,
    ...(simulation?.conditions.notes ?? []),
    ...accuracyWarnings(problem, simulation),
  ];
  const notes = [
    ...warnings.map((note) => ({ ...note, severity: 'warning' as const })),
    ...[...plan.equation.notes, ...plan.notes, ...session.notes].map((note) => ({
      ...note,
      severity: 'note' as const,
    })),
  ];
  const { matrix } = session.system;
  return {
    failure,
    notes: [...new Map(notes.map((note) => [note.message, note])).values()],
    picture: isDrawable ? picture : undefined,
    statistics: statisticsOf(session, problem),
    sparsity: matrix && sparsityOf(matrix),
    iterations: simulation?.iterations ?? [],
    functionals,
    reals: realsOf(session),
    digits: trustedDigits(problem, simulation),
    step,
    exports: exportsOf(session),
  };
}

function realsOf({ plan, solution }: SolveSession): Report['reals'] {
  if (!solution) return [];
  return plan.parts
    .filter(({ element }) => element.kind === 'simple' && element.isGlobal)
    .map((part) => ({ name: part.name, value: solution.dofs[dofRange(solution.space.mesh, part)[0]] }));
}

function statisticsOf(
  { plan, simulation }: SolveSession,
  { mesh, run, seconds }: DiscreteProblem,
): Statistics {
  const solver = simulation?.solver;
  const solve = solver?.factors && {
    seconds: solver.seconds,
    factorEntries: solver.factors.entries,
    condition: solver.factors.condition,
    backwardError: solver.backwardError,
  };
  return {
    cells: mesh.cellCount,
    unknowns: unknownCount(plan.equation, mesh),
    device: run?.description,
    assemblySeconds: seconds,
    solve,
  };
}

/** The solution; or the null vector that shows why there is none; or, with no equation, the coefficients. */
function pictureOf(
  session: SolveSession,
  problem: DiscreteProblem,
  choice: SampleChoice,
): Picture | undefined {
  const { plan, solution, nullFunction, failure } = session;
  const draw = (
    of: Picture['of'],
    fields: readonly (NamedPart & { f: MeshFunction })[],
    wanted: number,
  ): Picture | undefined => {
    if (fields.length === 0) return undefined;
    const field = wanted < fields.length ? wanted : 0;
    const f = partOfFunction(fields[field].f, fields[field]);
    const onBoundary = choice.deformed && f.space.element.valueSize === 3;
    return {
      of,
      names: fields.map(({ name }) => name),
      field,
      sampled: sampleField(f, onBoundary ? 'boundary' : choice.slice),
    };
  };
  if (solution)
    return draw(
      'solution',
      plan.fields.map((field) => ({ ...field, f: solution })),
      choice.field,
    );
  if (nullFunction) return draw('null vector', [{ ...plan.fields[nullFunction.field], f: nullFunction }], 0);
  if (failure) return undefined;
  const coefficients = plan.coefficients
    .filter((coefficient) => !isFromGeometry(coefficient))
    .flatMap((coefficient) => {
      const f = problem.coefficients.valueOf(coefficient, { time: 0 }) as MeshFunction;
      return namedFields(coefficient.element, coefficient).map((field) => ({ ...field, f }));
    });
  return draw('coefficient', coefficients, choice.field);
}
