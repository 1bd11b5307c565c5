/** mesh.py: a grid of the unit interval, square or cube, for any cell. */
export const MESH_MODULE = `"""A mesh of the unit interval, square or cube."""
import itertools

import numpy as np


class UnitMesh:
    """A grid of n boxes along each axis, each cut into cells like the given one.

    Its points have \`dimension\` coordinates. A curve or a surface is flat, so the last ones are zero.
    """

    def __init__(self, cell, n, dimension):
        d, self.n = cell.dimension, n
        steps = (n + 1)**np.arange(d)  # from a vertex to the next along each axis
        grid = np.arange((n + 1)**d)[:, None]//steps % (n + 1)
        self.points = np.pad(grid/n, [(0, 0), (0, dimension - d)])

        # A simplex is a path along the edges of a box, from its lowest corner to its highest.
        if len(cell.vertices) == 2**d:
            shapes = [cell.vertices.astype(int) @ steps]
        elif cell.is_sorted:
            shapes = [np.cumsum([0, *path]) for path in itertools.permutations(steps)]
        else:  # On a surface, all triangles must turn the same way.
            shapes = [[0, 1, n + 2], [0, n + 2, n + 1]]
        lowest = np.flatnonzero(np.all(grid < n, axis=1))
        self.cells = (lowest[:, None, None] + np.array(shapes)).reshape(-1, len(cell.vertices))

        # What a kernel takes, [cell, node, axis]. A cell of higher degree has nodes after its vertices.
        self.cell = cell
        self.x = np.hstack([self.points[self.cells], self.image(cell.nodes[len(cell.vertices):])])

        # Sorted by their global numbers, the two sides of an interior facet come next to each other.
        self.facet_vertices = np.array(cell.entities[d - 1])
        numbers = cell.number_entities(self.cells, d - 1).ravel()
        order = np.argsort(numbers, kind="stable")
        is_shared = np.bincount(numbers)[numbers[order]] == 2

        # For each kind of integral: the cell of each piece, and the local number of its facet or vertex there.
        self.pieces = {
            "cell": (np.arange(len(self.cells)), None),
            "exterior facet": np.divmod(order[~is_shared], len(self.facet_vertices)),
            "interior facet": np.divmod(order[is_shared].reshape(-1, 2), len(self.facet_vertices)),
            "vertex": np.divmod(np.unique(self.cells, return_index=True)[1], len(cell.vertices)),
        }

    def image(self, X):
        """Where points of the reference cell are in each cell, [cell, point, axis]. The map is affine."""
        points, vertices = (np.column_stack([Y, np.ones(len(Y))]) for Y in (X, self.cell.vertices))
        return points @ np.linalg.pinv(vertices) @ self.points[self.cells]

    def facet_points(self, cell, facet):
        """The vertices of some facets, [facet, vertex, axis]."""
        return self.x[cell[..., None], self.facet_vertices[facet]]

    def normals(self, cell, facet):
        """The outward unit normals of some facets. Away from facets they are zero."""
        if facet is None:
            return 0.0
        corners = self.facet_points(cell, facet)
        along = corners - corners[..., :1, :]
        outward = corners[..., :1, :] - self.x[cell].mean(axis=-2, keepdims=True)
        normal = (outward - outward @ np.linalg.pinv(along) @ along)[..., 0, :]
        return normal/np.linalg.norm(normal, axis=-1, keepdims=True)
`;
