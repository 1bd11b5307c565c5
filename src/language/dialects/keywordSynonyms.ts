/** What the FFC manual and UFL call some parameters of the built-ins, so that a call by keyword may use either. */
export const KEYWORD_SYNONYMS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    cell: ['shape'],
    domain: ['shape', 'cell', 'mesh', 'coordinate_element'],
    mesh: ['domain'],
    family: ['element'],
    element: ['function_space', 'sub_element'],
    points: ['num_points'],
    dim: ['vector_dim'],
    kind: ['integral_type'],
    F: ['form'],
    u: ['coefficient'],
    du: ['argument'],
  }),
);
