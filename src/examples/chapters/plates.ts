import type { Chapter } from '../example';
import argyrisPlate from '../sources/ArgyrisPlate.ufl?raw';
import morleyPlate from '../sources/MorleyPlate.ufl?raw';

export const PLATES: Chapter = {
  title: 'Plates',
  examples: [
    {
      id: 'morley-plate',
      title: 'A clamped plate with Morley',
      prefix: 'MorleyPlate',
      dialect: 'ufl',
      source: morleyPlate,
      notice:
        'The form has second derivatives, yet these quadratics are not even continuous: neighbours share two values and one slope. As the mesh is refined, the deflection at the centre falls to 0.001265 q/D.',
      suggestion:
        'Clear Clamped in Solve. The slopes on the boundary go free, and the simply supported plate sags to about 0.0041.',
    },
    {
      id: 'argyris-plate',
      title: 'A clamped plate with Argyris',
      prefix: 'ArgyrisPlate',
      dialect: 'ufl',
      source: argyrisPlate,
      notice:
        'With 21 dofs a triangle the gradient is continuous, and 32 triangles give the deflection 0.001265 q/D to four digits. Clamping leaves the second derivative across each side free, since that is the bending moment.',
      suggestion:
        'Choose the disc in Solve. Its sides are slanted to the dofs, so the condition is refused: it needs Nitsche’s method there.',
    },
  ],
};
