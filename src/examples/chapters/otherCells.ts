import type { Chapter } from '../example';
import bilinear from '../sources/Bilinear.ufl?raw';
import curvedDisc from '../sources/CurvedDisc.ufl?raw';
import laplaceBeltrami from '../sources/LaplaceBeltrami.ufl?raw';

export const OTHER_CELLS: Chapter = {
  title: 'Other cells',
  examples: [
    {
      id: 'bilinear',
      title: 'Bilinear elements and hourglass modes',
      prefix: 'Bilinear',
      dialect: 'ufl',
      source: bilinear,
      notice:
        'A bilinear function has a gradient that varies over the cell, so the matrix needs 2 × 2 points. The values 1, −1, 1, −1 at the corners make an hourglass mode, whose gradient is zero at the centre.',
      suggestion:
        'Write `*centre` for `*full`. In Tensor the rank falls from 3 to 2, and in Solve a checkerboard spreads from the load.',
    },
    {
      id: 'curved-disc',
      title: 'Curved cells on a disc',
      prefix: 'CurvedDisc',
      dialect: 'ufl',
      source: curvedDisc,
      notice:
        'Straight cells make a polygon of the disc, and its error of order h² spoils elements of any higher degree. With the middle of each boundary edge on the circle, quadratics converge as h³ again.',
      suggestion:
        'Run the study under Rates in Solve. Then write `triangle, 1` in `mesh` and run it again: the rates fall from 3 and 2 to 2 and 1.5.',
    },
    {
      id: 'laplace-beltrami',
      title: 'Laplace-Beltrami on a sphere',
      prefix: 'LaplaceBeltrami',
      dialect: 'ufl',
      source: laplaceBeltrami,
      notice:
        'On a surface `grad` is the gradient along it, so Poisson’s form gives the Laplace-Beltrami operator. A sphere has no boundary to hold `u` on, so Solve pins its mean at zero.',
      suggestion:
        'Set `f` to `z` in Solve. A spherical harmonic of degree n comes back divided by n(n + 1), so `u` is z/2.',
    },
  ],
};
