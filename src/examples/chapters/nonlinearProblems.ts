import type { Chapter } from '../example';
import gradient from '../sources/Gradient.form?raw';
import hyperelasticity from '../sources/Hyperelasticity.ufl?raw';
import navierStokes from '../sources/NavierStokes.ufl?raw';
import newtonInterpolated from '../sources/NewtonInterpolated.form?raw';
import newtonQuadrature from '../sources/NewtonQuadrature.form?raw';
import nonlinearPoisson from '../sources/NonlinearPoisson.form?raw';
import pLaplacian from '../sources/PLaplacian.ufl?raw';
import tangent from '../sources/Tangent.form?raw';

export const NONLINEAR_PROBLEMS: Chapter = {
  title: 'Nonlinear problems',
  examples: [
    {
      id: 'newton',
      title: 'Newton’s method',
      prefix: 'NonlinearPoisson',
      dialect: 'form',
      source: nonlinearPoisson,
      notice:
        'A nonlinear problem is solved by a sequence of linear ones, each about the last solution `u0`. With the exact derivative, the number of correct digits doubles at every step.',
      suggestion:
        'Drop the second term of `a` by changing its factor 2 to 0. The iteration in Solve still converges, but only linearly.',
    },
    {
      id: 'newton-interpolated',
      title: 'Newton with interpolated coefficients',
      prefix: 'NewtonInterpolated',
      dialect: 'form',
      source: newtonInterpolated,
      notice:
        'In plasticity and the like, another routine computes the tangent `C` and the flux `sigma0`. Linear functions cannot hold them when `u0` is quadratic, so `a` is no longer the derivative of the residual, and Newton’s method slows down.',
      suggestion: 'Compare the residuals in Solve with those of the next example.',
    },
    {
      id: 'newton-quadrature',
      title: 'Newton with quadrature elements',
      prefix: 'NewtonQuadrature',
      dialect: 'form',
      source: newtonQuadrature,
      notice:
        'A quadrature element holds values at the very points where the form is integrated, so nothing is lost to interpolation. Newton’s method is fast again.',
      suggestion:
        'Look at `scalars` in Element: it has points, but no basis. Write `C.dx(0)` for `C` in `a`, and the compiler explains why it cannot.',
    },
    {
      id: 'tangent',
      title: 'Projecting the tangent',
      prefix: 'Tangent',
      dialect: 'form',
      source: tangent,
      notice:
        'This is the routine that computes `C` for the Newton step with interpolated coefficients. Its space is discontinuous, so the projection is a small problem on each cell.',
      suggestion:
        'Write `scalars = QuadratureElement("triangle", 3)`. The matrix in Tensor becomes diagonal, and holds the quadrature weights.',
    },
    {
      id: 'gradient',
      title: 'Sampling the gradient',
      prefix: 'Gradient',
      dialect: 'form',
      source: gradient,
      notice:
        'Projecting onto a quadrature element is the same as evaluating at its points. The matrix is diagonal, and its weights cancel those in `L`.',
      suggestion:
        'Write `vectors = VectorElement("DG", "triangle", 1)`. That loses nothing either, since the gradient of a quadratic is linear.',
    },
    {
      id: 'p-laplacian',
      title: 'The p-Laplacian',
      prefix: 'PLaplacian',
      dialect: 'ufl',
      source: pLaplacian,
      notice:
        'Only the energy `M` is written by hand; `derivative` finds the residual and the tangent. The square root is taken at each quadrature point.',
      suggestion: 'Set `p = 2` to get Poisson’s equation back: Newton’s method then needs a single step.',
    },
    {
      id: 'navier-stokes',
      title: 'Navier-Stokes flow',
      prefix: 'NavierStokes',
      dialect: 'ufl',
      source: navierStokes,
      notice:
        'The residual is that of Stokes flow plus the convection term, which is quadratic in `u`. Its derivative therefore has two convection terms, where freezing the velocity gives one.',
      suggestion: 'Solve, then raise `nu` to 1.0: the vortex moves back to the middle, as in Stokes flow.',
    },
    {
      id: 'hyperelasticity',
      title: 'Hyperelasticity',
      prefix: 'Hyperelasticity',
      dialect: 'ufl',
      source: hyperelasticity,
      notice:
        'The material is one line, the energy density `psi`. Differentiating it twice gives a tangent that would take pages by hand, and that is symmetric, as every second derivative is.',
      suggestion:
        'Make it a St Venant-Kirchhoff material: define `E = (C - Identity(3))/2`, and let `psi = mu*inner(E, E) + lmbda/2*tr(E)**2`.',
    },
  ],
};
