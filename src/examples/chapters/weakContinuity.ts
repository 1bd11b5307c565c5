import type { Chapter } from '../example';
import crouzeixRaviart from '../sources/CrouzeixRaviart.form?raw';
import maxwell from '../sources/Maxwell.form?raw';
import nitsche from '../sources/Nitsche.ufl?raw';
import poissonDG from '../sources/PoissonDG.form?raw';

export const WEAK_CONTINUITY: Chapter = {
  title: 'Weaker continuity',
  examples: [
    {
      id: 'crouzeix-raviart',
      title: 'Crouzeix-Raviart',
      prefix: 'CrouzeixRaviart',
      dialect: 'form',
      source: crouzeixRaviart,
      notice:
        'The polynomials are those of linear Lagrange elements, but the dofs sit at the midpoints of the edges. The solution jumps between cells, and still converges at the same rate.',
      suggestion: 'Write `a = v*u*dx` and open Tensor: on triangles this mass matrix is diagonal.',
    },
    {
      id: 'nitsche',
      title: 'Nitsche’s method',
      prefix: 'Nitsche',
      dialect: 'ufl',
      source: nitsche,
      notice:
        'No dof is fixed: three boundary terms impose `u = g` weakly. The matrix stays symmetric, and is positive definite if the penalty is large enough.',
      suggestion:
        'Set `gamma = 0.0` and turn the minus into a plus in both terms with `dot(grad(v), n)`. This unsymmetric variant needs no penalty.',
    },
    {
      id: 'dg',
      title: 'Discontinuous Galerkin',
      prefix: 'PoissonDG',
      dialect: 'form',
      source: poissonDG,
      notice:
        "Cells share no dofs, so integrals over interior facets, `dS`, tie them together. Their matrix is twice as wide as a cell’s, with a block for each pair of the sides `'+'` and `'-'`.",
      suggestion:
        'Solve on a coarse mesh to see the jumps. Then set `alpha = 1000.0`, and they all but close.',
    },
    {
      id: 'maxwell',
      title: 'Maxwell’s equations',
      prefix: 'Maxwell',
      dialect: 'form',
      source: maxwell,
      notice:
        'A Nédélec element has one dof for each edge: the integral of the tangential component along it. Only that component is continuous, as it is for an electric field.',
      suggestion:
        'Remove `+ dot(F, E)` and open Tensor. The rank falls from 6 to 3, because gradients have no curl.',
    },
  ],
};
