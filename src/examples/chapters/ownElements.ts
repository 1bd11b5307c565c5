import type { Chapter } from '../example';
import gaussPoints from '../mistakes/GaussPoints.ufl?raw';
import ownCrouzeixRaviart from '../sources/OwnCrouzeixRaviart.ufl?raw';
import ownRaviartThomas from '../sources/OwnRaviartThomas.ufl?raw';
import rannacherTurek from '../sources/RannacherTurek.ufl?raw';

export const OWN_ELEMENTS: Chapter = {
  title: 'Elements of your own',
  examples: [
    {
      id: 'own-crouzeix-raviart',
      title: 'Crouzeix-Raviart by hand',
      prefix: 'OwnCrouzeixRaviart',
      dialect: 'ufl',
      source: ownCrouzeixRaviart,
      notice:
        'A dof belongs to the entity that it names, and neighbours share it. Values at the midpoints of the edges give the very solution of the built-in family.',
      suggestion:
        'Write `T.vertices` for `T.edges`. The same space is now the Lagrange element, and the jumps close.',
    },
    {
      id: 'own-raviart-thomas',
      title: 'Raviart-Thomas by hand',
      prefix: 'OwnRaviartThomas',
      dialect: 'ufl',
      source: ownRaviartThomas,
      notice:
        'Each of the three fields has a constant normal component along each edge. So one flux an edge makes that component continuous, and the Piola map carries fluxes to any triangle.',
      suggestion:
        'Write `(x, -y)` for `(x, y)`. That field has no net flux through any edge, so the dofs cannot see it.',
    },
    {
      id: 'gauss-points',
      title: 'Six dofs that make no element',
      prefix: 'GaussPoints',
      dialect: 'ufl',
      source: gaussPoints,
      mistake: 'not-unisolvent',
      notice:
        'Counting dofs is not enough: these six points lie on an ellipse, and its equation is a quadratic that is zero at them all. The error shows that polynomial.',
      suggestion:
        'Write `points = [1/3, 2/3]`: any symmetric pair fails. `[0.1, 0.6]` makes an element, but Rates in Solve shows that it does not converge.',
    },
    {
      id: 'rannacher-turek',
      title: 'Rotated bilinears',
      prefix: 'RannacherTurek',
      dialect: 'ufl',
      source: rannacherTurek,
      notice:
        'Turned by 45°, the bilinear term xy becomes x² − y², which dofs on the edges can see. On squares the solution jumps, and still converges as bilinears do.',
      suggestion:
        'Write `x*y` for `x**2 - y**2` to see what the dofs would miss. Then undo that, and run the study on the distorted square: the rates fall away.',
    },
  ],
};
