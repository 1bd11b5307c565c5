import type { Chapter } from '../example';
import mixedPoisson from '../sources/MixedPoisson.form?raw';
import pureNeumann from '../sources/PureNeumann.ufl?raw';
import stokes from '../sources/Stokes.form?raw';
import stokesMini from '../sources/StokesMini.ufl?raw';

export const MIXED_METHODS: Chapter = {
  title: 'Mixed methods',
  examples: [
    {
      id: 'stokes',
      title: 'Stokes flow with Taylor-Hood',
      prefix: 'Stokes',
      dialect: 'form',
      source: stokes,
      notice:
        'A mixed element joins a quadratic velocity and a linear pressure in one space of 15 dofs. The pressure-pressure block of the matrix is zero, which makes this a saddle point problem.',
      suggestion:
        'Lower the degree of the velocity to 1 and open Solve, to see why equal orders are an unstable pair.',
    },
    {
      id: 'stokes-mini',
      title: 'Stokes flow with MINI',
      prefix: 'StokesMini',
      dialect: 'ufl',
      source: stokesMini,
      notice:
        'A cubic bubble, zero on every edge, is all that linear velocities need to become stable. This file is in UFL, the language of FEniCS and Firedrake, where `+` enriches an element and `*` mixes two.',
      suggestion:
        'Click a dof in the middle of the triangle to see its bubble. Then take the bubble away, with `V = VectorElement(P1)`, and solve again.',
    },
    {
      id: 'mixed-poisson',
      title: 'Mixed Poisson',
      prefix: 'MixedPoisson',
      dialect: 'form',
      source: mixedPoisson,
      notice:
        'The dofs of the flux are moments of its normal component, drawn as arrows across the edges. Neighbours share them, so what flows out of one cell flows into the next.',
      suggestion:
        'Replace the flux element by `FiniteElement("RT", "triangle", 0)`, which has one dof an edge, and click that dof to see its field.',
    },
    {
      id: 'pure-neumann',
      title: 'Pure Neumann with a multiplier',
      prefix: 'PureNeumann',
      dialect: 'ufl',
      source: pureNeumann,
      notice:
        'A Real element has one dof for the whole mesh, so the matrix gets one full row and column. The multiplier `c` takes away as much of the source as the boundary does not let out.',
      suggestion:
        'Set `g` to 1 in Solve. Now 4 more comes in through the four sides, and `c` goes from 1 to 5.',
    },
  ],
};
