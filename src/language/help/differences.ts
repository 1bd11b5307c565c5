/** Where the dialects read the same text in different ways, and neither gives an error. */
export const DIFFERENCES = {
  dot: 'Of two matrices, `dot` is the scalar A : B in a .form file, but the matrix product in UFL.',
  degree: 'Raviart-Thomas and Nedelec degrees count from 0 in a .form file, but from 1 in UFL.',
  nodal:
    'In a .form file `1/f`, `sqrt` and `abs` act on expansion coefficients, so they interpolate. In UFL they act on the value at each point.',
  plus: '`V + Q` is a mixed element in a .form file, but an enriched one in UFL, where `V*Q` is mixed.',
  skew: 'Of a 2×2 matrix, `skew` is one scalar in a .form file, but a matrix in UFL.',
  normal:
    'In a .form file the normal is a coefficient that the caller supplies, and a scalar on intervals. In UFL it is computed from the cell.',
  measure: 'Without a number, a measure covers subdomain 0 in a .form file, but every subdomain in UFL.',
} as const;
