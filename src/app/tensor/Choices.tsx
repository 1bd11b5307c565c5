import type { ReactNode } from 'react';
import { orientationCount } from '../../cells/orientation';
import { facetShape } from '../../cells/polytope';
import { referenceCell } from '../../cells/referenceCell';
import { range } from '../../common/shape';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { dimensionOfKind } from '../../forms/loweredForm';
import type { IntegralName, Setup } from '../../worker/tensor/protocol';
import { orientationName } from '../cells/facetFrame';
import { type Choice, Select } from '../ui';
import type { Placement } from './placement';
import { MAX_POINTS_PER_AXIS, type TensorState } from './state';

interface ChoicesProps {
  readonly setup: Setup;
  readonly placement: Placement;
  readonly state: TensorState;
  readonly onChange: (change: Partial<TensorState>) => void;
}

/** The integral, its facets and its rule. */
export function Choices({ setup, placement, state, onChange }: ChoicesProps): ReactNode {
  const { integrals, chosen } = setup;
  const { kind, facets, orientation } = placement;
  const cell = referenceCell(setup.domain.cell);
  const dimension = dimensionOfKind(kind, cell.dimension);
  const shape = facetShape(cell.name);
  const facetLabels = facets.length === 2 ? ['Facet of +', 'of −'] : [kind === 'vertex' ? 'Vertex' : 'Facet'];
  // The neighbour lies across the facet of the first cell, so it starts afresh when that changes.
  const chooseFacet = (side: number, facet: number): void =>
    onChange(
      side === 0
        ? { facets: [facet, state.facets[1]], neighbour: null }
        : { facets: [state.facets[0], facet] },
    );
  return (
    <>
      <Select
        label="Integral"
        value={chosen}
        options={integrals.map((integral, value) => ({ value, label: integralLabel(integral, integrals) }))}
        onChange={(position) => onChange({ integral: integrals[position] })}
      />
      {facets.map((facet, side) => (
        <Select
          key={side}
          label={facetLabels[side]}
          value={facet}
          options={range(cell.entities[dimension].length)}
          onChange={(next) => chooseFacet(side, next)}
        />
      ))}
      {orientation !== undefined && (
        <Select
          label="Orientation"
          value={orientation}
          options={range(orientationCount(shape)).map((value) => ({
            value,
            label: orientationName(shape, value),
          }))}
          onChange={(next) => onChange({ orientation: next })}
        />
      )}
      <Select
        label="Rule"
        value={state.pointsPerAxis ?? 0}
        options={ruleChoices(dimension)}
        onChange={(points) => onChange({ pointsPerAxis: points || null })}
      />
    </>
  );
}

function integralLabel({ form, kind, subdomain }: IntegralName, all: readonly IntegralName[]): string {
  const isAlone = all.filter((other) => other.form === form && other.kind === kind).length === 1;
  const where =
    subdomain === 'otherwise'
      ? isAlone
        ? ''
        : ' elsewhere'
      : isAlone && subdomain === 0
        ? ''
        : `(${subdomain})`;
  return `${form}: ${kind}, ${MEASURE_NAMES[kind]}${where}`;
}

function ruleChoices(dimension: number): Choice<number>[] {
  const collapsed = Array.from({ length: MAX_POINTS_PER_AXIS }, (_, k) => {
    const count = (k + 1) ** dimension;
    return { value: k + 1, label: `degree ${2 * k + 1}, ${count} ${count === 1 ? 'point' : 'points'}` };
  });
  return [{ value: 0, label: 'default' }, ...collapsed];
}
