import type { Chapter } from '../example';
import beam from '../sources/Beam.form?raw';
import convection from '../sources/Convection.form?raw';
import elasticity from '../sources/Elasticity.form?raw';
import poissonSystem from '../sources/PoissonSystem.form?raw';

export const VECTOR_FIELDS: Chapter = {
  title: 'Vector fields',
  examples: [
    {
      id: 'poisson-system',
      title: 'Vector-valued Poisson',
      prefix: 'PoissonSystem',
      dialect: 'form',
      source: poissonSystem,
      notice:
        'A vector element is one scalar element for each component, numbered one after another. The components do not meet in this form, so the matrix is two equal blocks on the diagonal.',
      suggestion: 'Add `div(v)*div(u)*dx` to `a`, and see the empty blocks fill in Tensor.',
    },
    {
      id: 'elasticity',
      title: 'Strain in linear elasticity',
      prefix: 'Elasticity',
      dialect: 'form',
      source: elasticity,
      notice:
        '`epsilon` is an ordinary Python function, and so a new operator. The 12 × 12 matrix has rank 6, because three translations and three rotations cause no strain.',
      suggestion:
        'Make `epsilon` return `grad(v)`. Rotations now cost energy, and the rank in Tensor rises to 9.',
    },
    {
      id: 'beam',
      title: 'A sagging beam',
      prefix: 'Beam',
      dialect: 'form',
      source: beam,
      notice:
        'Python works out the Lamé parameters while the form is compiled, so the kernel holds only numbers. The term in `lmbda` resists a change of volume.',
      suggestion:
        'Set `nu` to 0.4999 and the degree to 1. The beam hardly bends: linear elements lock when the material is nearly incompressible.',
    },
    {
      id: 'convection',
      title: 'The convection term',
      prefix: 'Convection',
      dialect: 'form',
      source: convection,
      notice:
        'Repeated indices are summed, so the code reads like the formula. The velocity `w` is a coefficient: its values reach the kernel at run time, and enter the geometry tensor.',
      suggestion:
        'Open Stages and compare the operation counts of the two representations. Then raise the degree to 3 and compare again.',
    },
  ],
};
