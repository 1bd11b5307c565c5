import type { Chapter } from '../example';
import boundaryLayer from '../sources/BoundaryLayer.form?raw';
import energy from '../sources/Energy.form?raw';
import heat from '../sources/Heat.form?raw';
import mass from '../sources/Mass.form?raw';
import poisson from '../sources/Poisson.form?raw';
import robin from '../sources/Robin.form?raw';

export const FIRST_FORMS: Chapter = {
  title: 'First forms',
  examples: [
    {
      id: 'mass',
      title: 'The mass matrix',
      prefix: 'Mass',
      dialect: 'form',
      source: mass,
      notice:
        'A form is an integral of a test function `v` times a trial function `u`, and the compiler turns it into one small matrix for each cell. With linear elements that matrix is the cell’s area times 1/6 on the diagonal and 1/12 beside it.',
      suggestion:
        'Open Tensor and drag a vertex: every entry scales with the area. Then raise the degree of `element` to 2, and some entries turn negative.',
    },
    {
      id: 'poisson',
      title: 'Poisson’s equation',
      prefix: 'Poisson',
      dialect: 'form',
      source: poisson,
      notice:
        'The gradients of linear functions are constant, so the kernel needs nothing but the shape of the cell. Each row of the matrix sums to zero, because a constant has no gradient.',
      suggestion:
        'Change the degree from 1 to 2, and watch dofs appear on the edges. Then write `a` in index notation, as `D(v, i)*D(u, i)*dx`.',
    },
    {
      id: 'boundary-layer',
      title: 'A boundary layer in 1D',
      prefix: 'BoundaryLayer',
      dialect: 'form',
      source: boundaryLayer,
      notice:
        'On an interval you can see every basis function as a curve. The transport term has a derivative on `u` but none on `v`, so the matrix is not symmetric.',
      suggestion:
        'Set `eps = 0.001` and open Solve: the solution oscillates once the layer is much thinner than a cell.',
    },
    {
      id: 'functional',
      title: 'A functional',
      prefix: 'Energy',
      dialect: 'form',
      source: energy,
      notice:
        '`M` has no test or trial function, so its element tensor is a single number. Norms, energies, fluxes and errors are all computed in this way.',
      suggestion:
        'Write `M = w*ds` to integrate over the boundary instead. In Tensor, with `w` equal to 1, it gives the length of the chosen edge.',
    },
    {
      id: 'robin',
      title: 'Subdomains and a Robin condition',
      prefix: 'Robin',
      dialect: 'form',
      source: robin,
      notice:
        'Each numbered measure becomes a kernel of its own, and the assembler picks one by the marker of the cell or facet. A Robin condition is natural: it adds boundary terms to both `a` and `L`.',
      suggestion:
        'Set `alpha = 1e5`, and the cooled side takes the temperature of the air, as under a Dirichlet condition.',
    },
    {
      id: 'heat',
      title: 'The heat equation',
      prefix: 'Heat',
      dialect: 'form',
      source: heat,
      notice:
        'A time step is a mass matrix plus `k` times a stiffness matrix. The step `k` is a `Constant`, so the same code serves for any step.',
      suggestion:
        'Press play in Solve. For Crank-Nicolson, put `0.5*k` before the gradient term of `a`, and subtract the same term, with `u0` for `u1`, from `L`.',
    },
  ],
};
