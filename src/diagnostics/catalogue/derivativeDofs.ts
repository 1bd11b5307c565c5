import type { Problem } from '../diagnostic';

const NITSCHE = 'impose it by Nitsche’s method, with `ds` terms in the forms.';

export const conditionOnSlantedSide = (): Problem => ({
  code: 'condition-on-slanted-side',
  message:
    'On a side that is slanted to the directions of the derivative dofs, the condition determines a combination of them. To fix them all would hold too much, and to leave them free too little.',
  cure: `Remove the condition from such sides, and ${NITSCHE}`,
});

export const conditionOnCurvedSide = (): Problem => ({
  code: 'condition-on-curved-side',
  message:
    'The sides of this mesh may be curved, and there the condition determines only a combination of first and second derivative dofs.',
  cure: `Remove the condition, and ${NITSCHE}`,
});

export const noSlopeDofs = (part: string): Problem => ({
  code: 'no-slope-dofs',
  message: `\`${part}\` has no derivative dofs on the boundary, so its slope cannot be clamped by fixing dofs.`,
  cure: `Clear Clamped. To hold the slope, ${NITSCHE}`,
});

export const slopeNeedsPenalty = (part: string): Problem => ({
  code: 'slope-needs-penalty',
  message: `The dofs of \`${part}\` do not hold its slope along a facet, which is why it needs \`dS\` terms between cells. They cannot clamp it on the boundary either.`,
  cure: `Clear Clamped. To hold the slope, ${NITSCHE}`,
});

export const clampedSecondOrder = (part: string, a: string): Problem => ({
  code: 'clamped-second-order',
  message: `\`${a}\` takes no second derivatives of \`${part}\`, so its value and its slope together are one condition too many.`,
  cure: 'Clear Clamped.',
});

export const noDerivativeHere = (point: readonly number[]): Problem => ({
  code: 'no-derivative-here',
  message: `A dof of the element is a derivative at (${point.map((x) => Number(x.toPrecision(6))).join(', ')}), and the function is not smooth enough there, or varies too fast for this mesh, for that to be found.`,
  cure: `Give a coefficient an element without derivative dofs, such as Lagrange. For a boundary value, ${NITSCHE}`,
});
