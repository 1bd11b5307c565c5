import { entriesOf, type Row, tex } from './entry';

/** Each example is one line, so it declares its own cell. */
const onTriangle = (text: string): string => `T = ReferenceCell("triangle"); ${text}`;

function attribute(owner: string, name: string, summary: string, example: string): Row {
  return [`${owner}.${name}`, summary, onTriangle(example), { name: `.${name}`, kind: 'operator' }];
}

/** Ciarlet's definition of an element, which both dialects have. */
export const CIARLET_ENTRIES = entriesOf({
  'Elements of one’s own': [
    [
      'CiarletElement(cell, space, dofs, mapping="identity", name=None)',
      'An element from Ciarlet’s triple: a reference cell, a basis of its space, and as many dofs. The mapping is `"identity"`, `"L2 Piola"`, `"covariant Piola"` or `"contravariant Piola"`, or one of the last two after `"double "`.',
      onTriangle('CR = CiarletElement(T, polynomials(T, 1), [PointValue(e) for e in T.edges])'),
      tex`(K, P, L), \quad \ell_i(\phi_j) = \delta_{ij}`,
    ],
    [
      'ReferenceCell(cell)',
      'A reference cell, with its entities, coordinates and axes. It is an entity itself, whose dofs no neighbour shares.',
      'T = ReferenceCell("triangle")',
    ],
    [
      'polynomials(entity, degree, shape=())',
      'A list of the monomials up to a total degree, in the coordinates of a cell or an entity. With a shape, each of them in each component.',
      onTriangle('P = polynomials(T, 1, shape=(2,))'),
      tex`1,\ x,\ y,\ x^2,\ xy,\ y^2,\ \ldots`,
    ],
    [
      'PointValue(entity, *directions, at=None)',
      'The dof that takes the value, or its component along the directions, at the parameters `at` of an entity. By default that is the midpoint.',
      onTriangle('dofs = [PointValue(e, at=1/3) for e in T.edges]'),
      tex`v \mapsto v(a)`,
    ],
    [
      'PointDerivative(entity, *directions, at=None)',
      'The dof that takes one derivative along each direction, as a physical unit vector, at a point of an entity.',
      onTriangle('dofs = [PointDerivative(e, e.normal) for e in T.edges]'),
      tex`v \mapsto \partial_n v(a)`,
    ],
    [
      'Moment(entity, weight, *directions)',
      'The dof that integrates the value, or its component along the directions, against a polynomial, over the parameters of an entity.',
      onTriangle('dofs = [Moment(e, e.coordinates[0], e.normal) for e in T.edges]'),
      tex`v \mapsto \int_e w\, v \cdot n \,\mathrm{d}s`,
    ],
    attribute(
      'T',
      'vertices',
      'The list of the vertices. A dof of a vertex is shared by all the cells around it.',
      'dofs = [PointValue(a) for a in T.vertices]',
    ),
    attribute(
      'T',
      'edges',
      'The list of the entities of dimension 1.',
      'dofs = [Moment(e, 1) for e in T.edges]',
    ),
    attribute(
      'T',
      'faces',
      'The list of the entities of dimension 2. That of a triangle holds the triangle itself.',
      'assert T.faces == [T]',
    ),
    attribute(
      'T',
      'facets',
      'The list of the entities that make up the boundary.',
      'assert T.facets == T.edges',
    ),
    attribute(
      'e',
      'coordinates',
      'The parameters of an entity, from its lowest vertex, as a tuple of polynomials. Those of the cell are the reference coordinates.',
      'x, y = T.coordinates; bubble = x*y*(1 - x - y)',
    ),
    attribute(
      'e',
      'normal',
      'The normal of a facet, on which its two cells agree.',
      'direction = T.edges[0].normal',
    ),
    attribute(
      'e',
      'tangents',
      'The directions in which the parameters of an entity grow, as a list.',
      'direction = T.edges[0].tangents[0]',
    ),
    attribute(
      'T',
      'axes',
      'The directions x, y and z, which are the same on every cell.',
      'dofs = [PointDerivative(T.vertices[0], d) for d in T.axes]',
    ),
  ],
});
