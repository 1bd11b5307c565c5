import type { ReactNode } from 'react';
import {
  ITERATION_LIMIT,
  type IterationData,
  NAME_LIMIT,
  STEP_LIMIT,
  type TimeData,
} from '../../../solver/problemData';
import { type Choice, NumberField, Select } from '../../ui';
import { Section, type SectionProps } from './section';

const METHODS = [
  { value: 'linear', label: 'Linear' },
  { value: 'newton', label: 'Newton' },
  { value: 'fixed-point', label: 'Fixed point' },
] as const;
const SCHEMES = [
  { value: 'steady', label: 'Steady' },
  { value: 'stepping', label: 'In steps' },
] as const;
const DEVICES = [
  { value: 'cpu', label: 'CPU, double' },
  { value: 'gpu', label: 'GPU, single' },
] as const;
const NO_COEFFICIENT = { value: '', label: 'only u in the data' };
const POSITIVE = { min: 1e-300, max: 1e300, step: 'any' } as const;

export function MethodSection(props: SectionProps): ReactNode {
  const { outline, state, onChange } = props;
  return (
    <Section title="Method">
      <div className="solve-columns">
        {outline.fields.length > 0 && <Stepping {...props} />}
        <Select
          label="Assembly"
          value={state.device}
          options={DEVICES}
          onChange={(device) => onChange({ device })}
        />
      </div>
    </Section>
  );
}

/** Iteration and time: each feeds the solution back into a coefficient of its own. */
function Stepping({ outline, state, onChange }: SectionProps): ReactNode {
  const holders = (whole: boolean, taken?: string): Choice<string>[] => [
    ...outline.coefficients
      .filter(
        ({ name, holds }) => (whole ? holds === 'all' : holds) && name !== taken && name.length <= NAME_LIMIT,
      )
      .map(({ name }) => ({ value: name, label: name })),
    NO_COEFFICIENT,
  ];
  const offers = (choices: Choice<string>[], name: string): boolean =>
    choices.some(({ value }) => value === name);
  const time = state.time && offers(holders(false), state.time.coefficient) ? state.time : undefined;
  const iterates = ({ method }: Pick<IterationData, 'method'>): Choice<string>[] =>
    holders(method === 'newton', time?.coefficient);
  const given = state.iteration;
  const iteration =
    given && (given.method === 'linear' || offers(iterates(given), given.coefficient))
      ? given
      : outline.iteration;
  const lastSteps = holders(false, iteration.method === 'linear' ? undefined : iteration.coefficient);

  const setIteration = (change: Partial<IterationData>): void =>
    onChange({ iteration: { ...iteration, ...change } });
  const setMethod = (method: IterationData['method']): void => {
    const choices = iterates({ method });
    const keeps =
      method === 'linear' || (iteration.coefficient !== '' && offers(choices, iteration.coefficient));
    setIteration({ method, coefficient: keeps ? iteration.coefficient : likeliest(choices) });
  };
  const setTime = (change: Partial<TimeData>): void =>
    onChange({ time: { coefficient: likeliest(lastSteps), step: 0.01, steps: 100, ...time, ...change } });
  return (
    <>
      <Select label="Solver" value={iteration.method} options={METHODS} onChange={setMethod} />
      {iteration.method !== 'linear' && (
        <>
          <Select
            label="Iterate in"
            value={iteration.coefficient}
            options={iterates(iteration)}
            onChange={(coefficient) => setIteration({ coefficient })}
          />
          <NumberField
            label="Tolerance"
            {...POSITIVE}
            value={iteration.tolerance}
            onChange={(tolerance) => setIteration({ tolerance })}
          />
          <NumberField
            label="Iterations"
            min={1}
            max={ITERATION_LIMIT}
            value={iteration.maxIterations}
            onChange={(maxIterations) => setIteration({ maxIterations })}
          />
        </>
      )}
      <Select
        label="Time"
        value={time ? 'stepping' : 'steady'}
        options={SCHEMES}
        onChange={(scheme) => (scheme === 'steady' ? onChange({ time: null }) : setTime({}))}
      />
      {time && (
        <>
          <Select
            label="Last step in"
            value={time.coefficient}
            options={lastSteps}
            onChange={(coefficient) => setTime({ coefficient })}
          />
          <NumberField
            label={
              <>
                Step <code>dt</code>
              </>
            }
            {...POSITIVE}
            value={time.step}
            onChange={(step) => setTime({ step })}
          />
          <NumberField
            label="Steps"
            min={1}
            max={STEP_LIMIT}
            value={time.steps}
            onChange={(steps) => setTime({ steps })}
          />
        </>
      )}
    </>
  );
}

/** By custom a solution is called something like `u0` or `w`, and a source is not. */
function likeliest(choices: readonly Choice<string>[]): string {
  return choices.find(({ value }) => /^[uw]|0$|_n$|old$|prev$/i.test(value))?.value ?? NO_COEFFICIENT.value;
}
