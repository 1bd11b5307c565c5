import * as v from 'valibot';

// A stored format: it travels in links and drafts, and docs/solving.md describes it.
// Expressions are text in x, y, z and t. Whatever is `null` or not listed is chosen from the forms.

export const MESH_SHAPES = [
  'interval',
  'circle',
  'square',
  'distorted-square',
  'strip',
  'l-shape',
  'disc',
  'sphere',
  'hemisphere',
  'cube',
  'distorted-cube',
] as const;
export type MeshShape = (typeof MESH_SHAPES)[number];

/** The most characters of a mesh file that travel in a link. */
export const LINKED_MESH_LIMIT = 1_000_000;
export const EXPRESSION_LIMIT = 2000;
export const NAME_LIMIT = 200;
export const LIST_LIMIT = 200;
export const ITERATION_LIMIT = 200;
export const STEP_LIMIT = 10_000;
export const SUBDOMAIN_LIMIT = 1_000_000;

/** The name by which a condition takes the whole boundary of any mesh. */
export const WHOLE_BOUNDARY = '*';

const name = v.pipe(v.string(), v.maxLength(NAME_LIMIT));
const expression = v.pipe(v.string(), v.maxLength(EXPRESSION_LIMIT));
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const list = <T>(item: v.GenericSchema<T>): v.GenericSchema<T[]> =>
  v.pipe(v.array(item), v.maxLength(LIST_LIMIT));
const index = whole(0, 1000);
const subdomain = whole(0, SUBDOMAIN_LIMIT);

/** The resolution is the number of cells along a unit of length. */
const shapeSchema = v.object({ shape: v.picklist(MESH_SHAPES), resolution: whole(1, 1_000_000) });

const file = { shape: v.literal('file'), name };
const content = v.pipe(v.string(), v.maxLength(LINKED_MESH_LIMIT));

/** A Gmsh file: its text, its bytes if it is binary, or only its hash if it is too large for a link. */
const fileSchema = v.union([
  v.object({ ...file, text: content }),
  v.object({ ...file, base64: v.pipe(content, v.base64()) }),
  v.object({ ...file, sha256: v.pipe(v.string(), v.regex(/^[\da-f]{64}$/)) }),
]);

const conditionSchema = v.object({
  sides: list(name),
  /** The way down to a sub-element: `[]` is the whole element, and `[0, 1]` is part 1 of part 0. */
  part: list(index),
  value: expression,
  /** Whether the normal derivative is held too, at that of the value. */
  clamped: v.optional(v.boolean()),
});

const iterationSchema = v.object({
  method: v.picklist(['linear', 'newton', 'fixed-point']),
  /** The coefficient that holds the iterate. Its expression is the first guess. */
  coefficient: name,
  tolerance: positive,
  maxIterations: whole(1, ITERATION_LIMIT),
});

const timeSchema = v.object({
  /** The coefficient that holds the last step. Its expression is the initial value. */
  coefficient: name,
  /** Expressions know it as `dt`. */
  step: positive,
  steps: whole(1, STEP_LIMIT),
});

const viewSchema = v.object({
  tab: v.picklist(['solution', 'matrix', 'iterations', 'convergence']),
  /** Of a mixed solution. */
  field: index,
  /** Of a vector field; `null` is its length. */
  component: v.nullable(index),
  vectors: v.picklist(['arrows', 'deformed', 'colour']),
  /** Whether a field in 2D is a surface in space or a flat map. */
  raised: v.boolean(),
  edges: v.boolean(),
  /** Where a mesh in 3D is cut: along which axis, and at what fraction of its extent. */
  slice: v.object({ axis: whole(0, 2), position: v.pipe(v.number(), v.minValue(0), v.maxValue(1)) }),
});

export const problemDataSchema = v.object({
  /** A shape that the domain of the forms cannot take counts as `null`. */
  mesh: v.nullable(v.union([shapeSchema, fileSchema])),
  /** The numbers that named sides and regions have in `ds(i)`, `dS(i)` and `dx(i)`. */
  subdomains: list(v.object({ name, number: subdomain })),
  /** Further regions for `dx(i)`: the cells at whose midpoint a condition holds. They may overlap. */
  regions: list(v.object({ where: expression, number: subdomain })),
  coefficients: list(v.object({ name, value: expression })),
  /** Where two conditions meet, the later one wins. */
  dirichlet: v.nullable(list(conditionSchema)),
  /** The fields whose mean is fixed at zero. */
  pinned: list(index),
  iteration: v.nullable(iterationSchema),
  /** `null` for a steady problem. */
  time: v.nullable(timeSchema),
  /** The exact solution, with all of its components; empty if it is not known. */
  exact: expression,
  /** What computes the element tensors. The GPU has single precision. */
  device: v.picklist(['cpu', 'gpu']),
  view: viewSchema,
});

export type StoredProblemData = v.InferOutput<typeof problemDataSchema>;
export type StoredMeshFile = v.InferOutput<typeof fileSchema>;

/** A mesh as the solver takes it. A file is at hand, as a string or as its bytes. */
export type MeshData =
  v.InferOutput<typeof shapeSchema> | { shape: 'file'; name: string; content: string | Uint8Array };
export type ProblemData = Omit<StoredProblemData, 'mesh'> & { mesh: MeshData | null };
export type DirichletData = v.InferOutput<typeof conditionSchema>;
export type IterationData = v.InferOutput<typeof iterationSchema>;
export type TimeData = v.InferOutput<typeof timeSchema>;
export type ViewData = v.InferOutput<typeof viewSchema>;

/** The mesh file of some data, if they only name it and the browser keeps it. */
export function keptFileOf({ mesh }: StoredProblemData): { name: string; sha256: string } | undefined {
  return mesh && 'sha256' in mesh ? mesh : undefined;
}

/** No iteration, with the settings that one starts from. */
export const LINEAR: IterationData = {
  method: 'linear',
  coefficient: '',
  tolerance: 1e-10,
  maxIterations: 50,
};

export const DEFAULT_PROBLEM_DATA: ProblemData & StoredProblemData = {
  mesh: null,
  subdomains: [],
  regions: [],
  coefficients: [],
  dirichlet: null,
  pinned: [],
  iteration: null,
  time: null,
  exact: '',
  device: 'cpu',
  view: {
    tab: 'solution',
    field: 0,
    component: null,
    vectors: 'arrows',
    raised: true,
    edges: true,
    slice: { axis: 1, position: 0.5 },
  },
};
