import type { Chapter } from '../example';
import convergence from '../scripts/Convergence.py?raw';
import drum from '../scripts/Drum.py?raw';
import firstScript from '../scripts/FirstScript.py?raw';
import lShape from '../scripts/LShape.py?raw';
import obstacle from '../scripts/Obstacle.py?raw';
import waves from '../scripts/Waves.py?raw';

/** These are run, not compiled, so they are not among `EXAMPLES`. The page knows by `script-` in an id to fetch them. */
export const SCRIPTS: Chapter = {
  title: 'Scripts',
  examples: [
    {
      id: 'script-poisson',
      title: 'A first script',
      prefix: 'FirstScript',
      dialect: 'ufl',
      source: firstScript,
      notice:
        'A script states the mesh and the boundary condition as well as the forms, and solves the problem itself. A Fourier series gives 0.073671 for the sag at the centre.',
      suggestion: 'Change the degree to 1. How fine must the mesh be to get four digits back?',
    },
    {
      id: 'script-drum',
      title: 'A vibrating drum',
      prefix: 'Drum',
      dialect: 'ufl',
      source: drum,
      notice:
        'The frequencies are zeros of Bessel functions: 2.4048, 3.8317, 5.1356 and 5.5201. Those with a nodal diameter come twice, since the mode can be turned.',
      suggestion: 'Give the circle 6 sides in place of 96. Which pairs stay together?',
    },
    {
      id: 'script-waves',
      title: 'Waves with two steps',
      prefix: 'Waves',
      dialect: 'ufl',
      source: waves,
      notice:
        'The Laplacian acts on an average of three levels of time, with the weights ¼, ½ and ¼. That keeps the discrete energy, near π/2, to the last digit.',
      suggestion: 'Make `dt` five times as large. The energy is still kept, but is the wave still right?',
    },
    {
      id: 'script-obstacle',
      title: 'Flow past an obstacle',
      prefix: 'Obstacle',
      dialect: 'ufl',
      source: obstacle,
      notice:
        'Splitting turns the Navier-Stokes equations into three linear problems a step, whose matrices never change. One unit of fluid enters in a unit of time, so one must leave.',
      suggestion: 'Raise `nu` to 0.1, and the wake closes. Convection is explicit, so a large `dt` blows up.',
    },
    {
      id: 'script-adaptive',
      title: 'Adaptive refinement on an L',
      prefix: 'LShape',
      dialect: 'ufl',
      source: lShape,
      notice:
        'Each round refines the fifth of the cells with the largest residuals. The error then falls as 1/√N, as it would if the solution were smooth.',
      suggestion: 'Write `refine(mesh)` to refine everywhere. The slope of the graph tends to −1/3.',
    },
    {
      id: 'script-convergence',
      title: 'A convergence table',
      prefix: 'Convergence',
      dialect: 'ufl',
      source: convergence,
      notice:
        'The load is worked out from the chosen solution by symbolic differentiation. With degree k, halving h divides the error in L² by 2 to the power k + 1.',
      suggestion: 'Measure `grad(uh - exact)**2` instead. Each rate drops by one.',
    },
  ],
};
