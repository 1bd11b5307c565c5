import { Fragment, type ReactNode } from 'react';
import type { Level, MeasuredError } from '../../../solver/methods/convergence';
import { EXPRESSION_LIMIT } from '../../../solver/problemData';
import { Button, Note, Progress, TextField } from '../../ui';
import { formatCount, formatNumber, formatScientific } from '../format';
import type { Study } from '../useStudy';
import { LogPlot, seriesClass } from './LogPlot';

interface ConvergenceViewProps {
  readonly study: Study;
  readonly exact: string;
  /** The names of the fields of the solution. */
  readonly fields: readonly string[];
  readonly onExact: (exact: string) => void;
}

const NORM_NAMES = { L2: 'L²', H1: 'H¹', H2: 'H²', div: 'div', curl: 'curl' };
const nameOf = ({ field, norm }: MeasuredError): string => `${field} in ${NORM_NAMES[norm]}`;

const hasStalled = ({ norm, rate }: MeasuredError): boolean =>
  norm === 'L2' && rate !== undefined && rate < 0.25;

export function ConvergenceView({ study, exact, fields, onExact }: ConvergenceViewProps): ReactNode {
  const { levels, activity, error } = study;
  return (
    <>
      <form
        className="solve-strip"
        onSubmit={(event) => {
          event.preventDefault();
          if (!activity) study.start();
        }}
      >
        <TextField
          label={`Exact ${fields.join(', ')}`}
          code
          value={exact}
          maxLength={EXPRESSION_LIMIT}
          placeholder="sin(pi*x)*sin(pi*y)"
          onChange={onExact}
        />
        <Button type="submit" variant="primary" disabled={exact.trim() === '' || activity !== undefined}>
          Run study
        </Button>
      </form>
      {activity && (
        <div className="solve-strip">
          <Progress label={activity} onCancel={study.cancel} />
        </div>
      )}
      {error && <Note kind="error">{error.message}</Note>}
      {!activity && levels.at(-1)?.errors.some(hasStalled) && (
        <Note kind="warning">
          An error has stopped falling. Is this the exact solution for these coefficients and conditions?
        </Note>
      )}
      {levels.length > 0 ? (
        <Errors levels={levels} />
      ) : (
        !activity &&
        !error && (
          <p className="solve-hint muted">
            A study solves the problem on finer and finer meshes, and measures how fast the error falls. Give
            the solution that belongs to these coefficients and conditions, with commas between its
            components.
          </p>
        )
      )}
    </>
  );
}

function Errors({ levels }: { readonly levels: readonly Level[] }): ReactNode {
  const finest = levels[levels.length - 1].errors;
  const series = finest.map((_, k) =>
    levels.map(({ h, errors }) => ({ x: Math.log(h), y: errors[k].value })),
  );
  return (
    <div className="solve-figures">
      <LogPlot
        series={series}
        xTitle="mesh size h"
        xTicks={levels.map(({ h }) => ({ x: Math.log(h), text: formatNumber(h, 2) }))}
        description="The errors against the mesh size, on logarithmic axes."
      />
      <table className="data-table" aria-label="Observed rates">
        <thead>
          <tr>
            <th>Error of</th>
            <th>Rate</th>
          </tr>
        </thead>
        <tbody>
          {finest.map((error, k) => (
            <tr key={k}>
              <td className={seriesClass(k)}>{nameOf(error)}</td>
              <td>{rateText(lastWithRate(levels, k) ?? error)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <table className="data-table solve-levels" aria-label="Errors">
        <thead>
          <tr>
            <th>h</th>
            <th>Unknowns</th>
            {finest.map((error, k) => (
              <Fragment key={k}>
                <th>{nameOf(error)}</th>
                <th>Rate</th>
              </Fragment>
            ))}
          </tr>
        </thead>
        <tbody>
          {levels.map(({ h, unknowns, errors }) => (
            <tr key={h}>
              <td>{formatNumber(h, 3)}</td>
              <td>{formatCount(unknowns)}</td>
              {errors.map((error, k) => (
                <Fragment key={k}>
                  <td>{formatScientific(error.value)}</td>
                  <td>{rateText(error)}</td>
                </Fragment>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** An error on the finest mesh on which it is more than rounding. */
function lastWithRate(levels: readonly Level[], k: number): MeasuredError | undefined {
  return levels.map(({ errors }) => errors[k]).findLast(({ rate }) => rate !== undefined);
}

/** The first mesh has no rate, and nor has an error that is only rounding. */
const rateText = ({ rate }: MeasuredError): string => rate?.toFixed(2).replace('-', '−') ?? '–';
