import * as v from 'valibot';

export const MAX_POINTS_PER_AXIS = 12;
export const MAX_COEFFICIENTS = 200;
export const MAX_TEXT_LENGTH = 2000;
export const MAX_COORDINATE = 1e30;
/** What a coefficient is until the user says otherwise. */
export const DEFAULT_EXPRESSION = '1';

const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const text = v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH));
const point = v.pipe(v.array(v.pipe(v.number(), v.finite())), v.maxLength(3));
/** A cubic hexahedron has the most nodes. */
const points = v.pipe(v.array(point), v.maxLength(64));

/** What the Tensor panel keeps in links and drafts. A part that does not fit the source is ignored, and kept. */
export const tensorStateSchema = v.object({
  /** The form by its name, and one of its integrals. Null is the first. */
  integral: v.nullable(
    v.object({
      form: text,
      kind: v.picklist(['cell', 'exterior facet', 'interior facet', 'vertex']),
      subdomain: v.union([whole(0, Number.MAX_SAFE_INTEGER), v.literal('otherwise')]),
    }),
  ),
  /** The name of the domain that the next two belong to. A straight simplex that fills its space has none. */
  domain: v.optional(text),
  /** The vertices, and then the further nodes of a curved cell. Null is the reference cell. */
  vertices: v.nullable(points),
  /** The node, or the nodes, of the `'-'` cell that the `'+'` cell lacks. Null puts them across the facet. */
  neighbour: v.nullable(v.union([point, points])),
  /** The local number of the facet in the `'+'` cell and in the `'-'` cell. */
  facets: v.tuple([whole(0, 7), whole(0, 5)]),
  /** That in which the `'-'` cell sees the facet, where cells are free to differ. */
  orientation: v.optional(whole(0, 7)),
  /** Expressions in x, y and z, with commas between components. */
  coefficients: v.pipe(v.array(v.object({ name: text, expression: text })), v.maxLength(MAX_COEFFICIENTS)),
  /** Null leaves the rule to the compiler. */
  pointsPerAxis: v.nullable(whole(1, MAX_POINTS_PER_AXIS)),
  device: v.picklist(['auto', 'cpu', 'gpu']),
  fractions: v.boolean(),
  /** Without it, a matrix with many columns is a picture. */
  display: v.optional(v.picklist(['numbers', 'picture'])),
  /** With more than two arguments, the indices that come before the row and the column. */
  slice: v.optional(v.array(whole(0, Number.MAX_SAFE_INTEGER))),
});

export type TensorState = v.InferOutput<typeof tensorStateSchema>;

export const DEFAULT_TENSOR_STATE: TensorState = {
  integral: null,
  vertices: null,
  neighbour: null,
  facets: [0, 0],
  coefficients: [],
  pointsPerAxis: null,
  device: 'auto',
  fractions: true,
};
