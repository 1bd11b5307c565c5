/** The Python that does not depend on the form. A file holds only the parts that it needs. */
import { block } from '../text/lines';

/** What the kernels and the elements of a file need. */
export interface Needs {
  readonly kernels: boolean;
  readonly facets: boolean;
  readonly interiorFacets: boolean;
  readonly vertexIntegrals: boolean;
  /** A kernel takes the global numbers of the vertices. */
  readonly vertices: boolean;
  /** It finds the orientations of edges and faces from them. */
  readonly orientations: boolean;
  /** The dof numbers of an element depend on those orientations. */
  readonly reordering: boolean;
  readonly globalDofs: boolean;
  readonly erf: boolean;
  readonly bessel: boolean;
}

export const opening = (needs: Needs): string => block`
  """Element tensors for many cells at once, and the layout of their dofs.

  On a mesh that is given as points[vertex, axis] and cells[cell, local vertex]:

      dofs, size = element.number_dofs(cells)     # dofs[cell, local dof]
      A = kernel(points[cells], {"f": f[dofs]})   # A[cell, test dof, trial dof]

  ${needs.facets && "A kernel for facets takes the cell of each facet, and then the facet's local number in that cell."}
  ${needs.vertexIntegrals && 'A kernel for dP takes one cell of each vertex, and the local number of the vertex as its facet.'}
  ${needs.interiorFacets && "On interior facets each input has a second axis, for the '+' cell and the '-' cell."}
  ${needs.interiorFacets && 'Each axis of A then holds the dofs of the one, followed by those of the other.'}
  ${needs.vertices && 'Some kernels also take vertices=cells, to know how each cell lies against its neighbours.'}
  The elements and the kernels of each form are listed at the end.
  """

  ${needs.kernels && 'import functools'}
  ${(needs.facets || needs.vertices) && 'import inspect'}
  ${needs.erf && 'import math'}
  from dataclasses import dataclass

  import numpy as np
  ${needs.bessel && 'from scipy import special  # NumPy has no Bessel functions'}
  ${needs.erf && ['', 'erf = np.vectorize(math.erf, otypes=[float])']}`;

export const vectorised = ({ facets, vertices }: Needs): string => block`
  def vectorised(A_shape, x_shape, w_shapes, batch):
      """Makes a kernel of a formula, given the shapes of its result and of its inputs on one cell.

      The caller has the cells on the first axis. The formula gets a batch of them on the last axis,
      so that it reads as it would for one cell.
      ${facets && 'All the cells of a batch have the same local facet number.'}
      """
      def decorate(formula):
          ${(facets || vertices) && ['takes = inspect.signature(formula).parameters', '']}
          @functools.wraps(formula)
          def kernel(x, w=(), facet=None, *, vertices=None):
              x = np.asarray(x, dtype=float)
              if x.shape[1:] != x_shape:
                  raise ValueError(f"x must have the shape {(len(x), *x_shape)}, not {x.shape}")
              w = {name: spread(f"w[{name!r}]", dict(w).get(name), (len(x), *shape))
                   for name, shape in w_shapes.items()}
              ${vertices && 'if "vertices" in takes and np.shape(vertices)[:-1] != x.shape[:-2]:'}
                  ${vertices && 'raise ValueError("vertices must hold the vertex numbers of each cell in x")'}
              groups = [(np.arange(len(x)), {})]
              ${facets && 'if "facet" in takes:'}
                  ${facets && 'groups = by_facet(spread("facet", facet, x.shape[:-2]))'}

              A = np.empty((len(x), *A_shape))
              for group, more in groups:
                  for start in range(0, len(group), batch):
                      some = group[start:start + batch]
                      nodes = np.moveaxis(x[some], 0, -1).copy()
                      dofs = {name: w[name][some].reshape(len(some), -1).T.astype(float, order="C")
                              for name in w}
                      ${vertices && 'if "vertices" in takes:'}
                          ${vertices && 'more["vertices"] = np.asarray(vertices)[some]'}
                      A[some] = np.moveaxis(formula(nodes, dofs, **more), -1, 0)
              return A
          return kernel
      return decorate


  def spread(name, values, shape):
      """An input with a row for each cell. It may be given once for all of them."""
      if values is None:
          raise ValueError(f"this kernel needs {name}, of the shape {shape}")
      try:
          return np.broadcast_to(values, shape)
      except ValueError:
          raise ValueError(f"{name} must have the shape {shape}, not {np.shape(values)}") from None
  ${facets && ['', '', BY_FACET]}`;

const BY_FACET = block`
  def by_facet(facet):
      """For each local facet number, or pair of them, the positions that have it."""
      if np.any(facet < 0):
          raise ValueError("local facet numbers start at 0")
      numbers, which = np.unique(facet, axis=0, return_inverse=True)
      return [(np.flatnonzero(which == k), {"facet": number}) for k, number in enumerate(numbers)]`;

export const MATCHING_FACETS = block`
  def matching_facets(cell):
      """Neighbours may see their facet turned or mirrored, so tables have a row for each orientation.

      This picks the row in which the '-' cell sees the same vertices as the '+' cell.
      """
      corners = cell.corners[cell.dimension - 1]

      def decorate(kernel):
          @functools.wraps(kernel)
          def turned(x, w=(), facet=None, *, vertices=None):
              facet = spread("facet", facet, (len(x), 2))
              vertices = spread("vertices", vertices, (len(x), 2, len(cell.vertices)))
              rows = np.arange(len(x))[:, None, None]
              plus = vertices[rows, 0, corners[facet[:, 0], :1]]
              minus = vertices[rows, 1, corners[facet[:, 1]]]
              matches = np.all(plus == minus, axis=-1)
              if not np.all(matches.any(axis=1)):
                  raise ValueError("the two cells of a pair do not share the facets that are named")
              minus_row = facet[:, 1] + len(corners)*matches.argmax(axis=1)
              return kernel(x, w, np.column_stack([facet[:, 0], minus_row]), vertices=vertices)
          return turned
      return decorate`;

export const cellClass = ({ vertices, orientations, reordering }: Needs): string => block`
  @dataclass(eq=False)
  class Cell:
      """A reference cell."""
      dimension: int
      vertices: np.ndarray  # [vertex, axis]
      nodes: np.ndarray  # [node, axis]: the points whose images a kernel takes as x
      entities: list  # entities[d][i] are the vertices of entity i of dimension d
      is_sorted: bool  # whether each cell of a mesh must list its vertices in rising order
      ${(vertices || reordering) && "corners: dict = None  # corners[d][i, o] are that entity's first two vertices in orientation o"}

      def number_entities(self, cells, d):
          """The global number of each entity of dimension d, by cell and local number."""
          if d == 0:
              return cells
          if d == self.dimension:
              return np.arange(len(cells))[:, None]
          vertices = np.sort(cells[:, self.entities[d]], axis=-1)
          _, numbers = np.unique(vertices.reshape(-1, vertices.shape[-1]), axis=0, return_inverse=True)
          return numbers.reshape(len(cells), -1)
      ${(orientations || reordering) && ['', ORIENT]}
      ${orientations && ['', ORIENTATIONS]}`;

const ORIENT = block`
  def orient(self, cells, d):
      """The orientation of each of those entities on which all cells agree.

      It starts at the lowest vertex, and goes first to the lower neighbour of that.
      """
      numbers = cells[..., self.corners[d]]
      return np.lexsort((numbers[..., 1], numbers[..., 0]))[..., 0]`;

const ORIENTATIONS = block`
  def orientations(self, cells):
      """For a kernel: those of the edges and then the faces, with the cells on the last axis."""
      every = np.concatenate([self.orient(cells, d) for d in self.corners], axis=-1)
      return every.reshape(len(cells), -1).T`;

export const elementClass = ({ reordering, globalDofs }: Needs): string => block`
  @dataclass(eq=False)
  class Element:
      """Where the dofs of a finite element are."""
      cell: Cell
      entity_dofs: list  # entity_dofs[d][i] are the dofs of entity i of dimension d
      facet_dofs: np.ndarray  # [facet, k]: the dofs on a facet and on its boundary
      points: np.ndarray  # [dof, axis]: on the reference cell; for a moment, where it weighs most
      ${reordering && "positions: dict = None  # positions[d][o] places an entity's dofs in the mesh, in orientation o"}
      ${globalDofs && 'is_global: bool = False  # whether all cells share the same dofs'}

      def number_dofs(self, cells):
          """The global number of each dof, by cell and local number, and how many there are."""
          cells = np.asarray(cells, dtype=np.int64)
          if cells.shape[1:] != (len(self.cell.vertices),):
              raise ValueError(f"each row of cells must hold {len(self.cell.vertices)} vertices")
          if self.cell.is_sorted and np.any(cells[:, 1:] <= cells[:, :-1]):
              raise ValueError("the vertices of each cell must rise: use np.sort(cells, axis=1)")
          ${globalDofs && 'if self.is_global:'}
              ${globalDofs && 'return np.tile(np.arange(len(self.points)), (len(cells), 1)), len(self.points)'}
          dofs, size = np.empty((len(cells), len(self.points)), dtype=np.int64), 0
          for d, local in enumerate(self.entity_dofs):
              count = len(local[0])
              if count > 0:
                  entities = self.cell.number_entities(cells, d)
                  within = np.arange(count)
                  ${reordering && 'if self.positions and d in self.positions:'}
                      ${reordering && 'within = self.positions[d][self.cell.orient(cells, d)]'}
                  dofs[:, local] = size + count*entities[:, :, None] + within
                  size += count*(int(entities.max()) + 1)
          return dofs, size`;

export const MIXED_CLASS = block`
  class MixedElement:
      """Elements side by side, such as the components of a vector. The dofs go part by part."""

      def __init__(self, *parts):
          self.parts, self.cell = parts, parts[0].cell
          placed = list(zip(parts, np.cumsum([0] + [len(part.points) for part in parts]).tolist()))
          self.entity_dofs = [[[start + dof for part, start in placed for dof in part.entity_dofs[d][i]]
                               for i in range(len(entities))]
                              for d, entities in enumerate(self.cell.entities)]
          self.facet_dofs = np.hstack([start + part.facet_dofs for part, start in placed])
          self.points = np.vstack([part.points for part in parts])

      def number_dofs(self, cells):
          """The global number of each dof, by cell and local number, and how many there are."""
          numbered = {part: part.number_dofs(cells) for part in set(self.parts)}
          columns, size = [], 0
          for dofs, count in map(numbered.get, self.parts):
              columns.append(size + dofs)
              size += count
          return np.hstack(columns), size`;

export const FORM_CLASS = block`
  @dataclass(eq=False)
  class Form:
      """A form of the source."""
      cell: Cell
      arguments: list  # their elements, that of the test function first
      coefficients: dict  # their elements, by name
      kernels: dict  # by kind of integral and subdomain

      def kernel(self, kind, subdomain=0):
          """The kernel for "cell", "exterior facet", "interior facet" or "vertex", or None if there is none."""
          return self.kernels.get((kind, subdomain), self.kernels.get((kind, "otherwise")))`;
