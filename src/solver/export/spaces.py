"""The mesh, its function spaces, and how a formula becomes a function. All that differs between versions of DOLFINx is here."""
import inspect
from dataclasses import dataclass, replace

import basix
import dolfinx
import numpy as np
import ufl
from dolfinx import fem
from mpi4py import MPI

WORLD = MPI.COMM_WORLD
IS_OLD = dolfinx.__version__.startswith("0.5.")
if not IS_OLD:
    import basix.ufl


@dataclass(frozen=True)
class Element:
    family: str
    degree: int
    #: How many components its value has.
    size: int = 1
    equispaced: bool = False


@dataclass(frozen=True)
class Enriched:
    parts: tuple
    size: int = 1


@dataclass(frozen=True)
class Blocked:
    """A vector or a tensor of a scalar element."""
    part: object
    shape: tuple
    symmetric: bool = False


@dataclass(frozen=True)
class Mixed:
    parts: tuple


def leaves_of(element, path=(), first=0):
    """The simple elements within one: for each, the way down to it, and its components of the flattened value."""
    if isinstance(element, Mixed):
        leaves = []
        for k, part in enumerate(element.parts):
            leaves += leaves_of(part, (*path, k), leaves[-1][2].stop if leaves else first)
        return leaves
    if isinstance(element, Blocked):
        entries = np.arange(first, first + np.prod(element.shape)).reshape(element.shape)
        kept = entries[np.triu_indices(len(entries))] if element.symmetric else entries.ravel()
        return [((*path, k), element.part, slice(c, c + 1)) for k, c in enumerate(kept.tolist())]
    return [(path, element, slice(first, first + element.size))]


def part_of(whole, path):
    """A subspace, or the part of a function in it."""
    for k in path:
        whole = whole.sub(k)
    return whole


def flattened(expression):
    return [expression[index] if index else expression for index in np.ndindex(expression.ufl_shape)]


def variables_of(formula):
    return list(inspect.signature(formula).parameters)


class Mesh:
    """The mesh of a file, shared out among the processes."""

    def __init__(self, path, cell, degree):
        self.arrays = np.load(path)
        cells, nodes = self.arrays["cells"].astype(np.int64), self.arrays["nodes"]
        self.cell, self.axes, self.spaces = cell, nodes.shape[1], {}
        self.extent, self.levels = np.abs(nodes).max(), [np.unique(column) for column in nodes.T]
        if WORLD.rank > 0:
            cells, nodes = cells[:0].copy(), nodes[:0].copy()
        domain = ufl.Mesh(self.ufl_element(Blocked(Element("Lagrange", degree, equispaced=True), (self.axes,))))
        ghosts = dolfinx.mesh.GhostMode.shared_facet
        if IS_OLD:
            self.mesh = dolfinx.mesh.create_mesh(WORLD, cells, nodes, domain, ghosts)
        else:
            try:
                partitioner = dolfinx.mesh.create_cell_partitioner(ghosts)
            except TypeError:  # The newest versions also ask how many cells may share a facet.
                partitioner = dolfinx.mesh.create_cell_partitioner(ghosts, 2)
            self.mesh = dolfinx.mesh.create_mesh(WORLD, cells=cells, x=nodes, e=domain, partitioner=partitioner)
        self.dim = self.mesh.topology.dim
        for pair in (self.dim - 1, self.dim), (self.dim, self.dim - 1):
            self.mesh.topology.create_connectivity(*pair)
        counts = self.mesh.topology.index_map(self.dim)
        self.cells = np.arange(counts.size_local + counts.num_ghosts, dtype=np.int32)

    def entities(self, name, dim):
        """The cells or the facets that the file lists under a name. A facet is listed as a cell and its number there."""
        listed, topology = self.arrays[name], self.mesh.topology
        original = np.asarray(topology.original_cell_index)
        if dim == self.dim:
            return self.cells[np.isin(original, listed)]
        count = len(basix.topology(getattr(basix.CellType, self.cell))[dim])
        is_listed = np.isin(count*original[:, None] + np.arange(count), count*listed[:, 0] + listed[:, 1])
        return np.unique(topology.connectivity(self.dim, dim).array[is_listed.ravel()])

    def tags(self, measure, names):
        """Mesh tags, from the name of each subdomain by its number."""
        dim = self.dim - (measure != "dx")
        members = [self.entities(name, dim) for name in names.values()]
        numbers = np.repeat(np.array(list(names), dtype=np.int32), [len(each) for each in members])
        entities = np.concatenate(members)
        order = np.argsort(entities)
        return dolfinx.mesh.meshtags(self.mesh, dim, entities[order], numbers[order])

    def ufl_element(self, element):
        if isinstance(element, (Mixed, Enriched)):
            parts = [self.ufl_element(part) for part in element.parts]
            if isinstance(element, Mixed):
                return ufl.MixedElement(parts) if IS_OLD else basix.ufl.mixed_element(parts)
            return ufl.EnrichedElement(*parts) if IS_OLD else basix.ufl.enriched_element(parts)
        if isinstance(element, Blocked):
            part, shape, symmetry = self.ufl_element(element.part), element.shape, element.symmetric or None
            if not IS_OLD:
                return basix.ufl.blocked_element(part, shape=shape, symmetry=symmetry)
            if len(shape) == 1:
                return ufl.VectorElement(part, dim=shape[0])
            return ufl.TensorElement(part, shape=shape, symmetry=symmetry)
        if IS_OLD:
            variant = "equispaced" if element.equispaced else None
            return ufl.FiniteElement(element.family, ufl.Cell(self.cell, self.axes), element.degree, variant=variant)
        variant = {"lagrange_variant": basix.LagrangeVariant.equispaced} if element.equispaced else {}
        return basix.ufl.element(element.family, self.cell, element.degree, **variant)

    def space(self, element):
        if element not in self.spaces:
            create = fem.FunctionSpace if IS_OLD else fem.functionspace
            self.spaces[element] = create(self.mesh, self.ufl_element(element))
        return self.spaces[element]

    def cells_around(self, space, dofs):
        """The cells that have any of some dofs of a space that is neither mixed nor blocked."""
        table = space.dofmap.list.array if IS_OLD else space.dofmap.list
        is_given = np.isin(table, dofs).reshape(len(self.cells), space.element.space_dimension)
        return self.cells[is_given.any(axis=1)]

    def interpolate(self, function, element, formula, time, solution=None, within=(), cells=None):
        """Gives a function, or the part of it that `within` leads to, the values of a formula."""
        cells = self.cells if cells is None else cells
        leaves = [leaf for leaf in leaves_of(element) if leaf[0][:len(within)] == within]
        first, size, known = leaves[0][2].start, leaves[-1][2].stop - leaves[0][2].start, {}
        for path, leaf, components in leaves:
            # The playground takes values at equispaced points, and DOLFINx by default at others.
            if isinstance(leaf, Element) and leaf.family in ("Lagrange", "Q", "DG", "DQ") and leaf.degree > 2:
                leaf = replace(leaf, equispaced=True)
            values = fem.Function(self.space(leaf))

            def at(points):
                if leaf not in known:
                    given = self.solution_at(solution, values.function_space, cells, variables_of(formula))
                    known[leaf] = evaluate(formula, size, self.snapped(points), t=[time]*points.shape[1], **given)
                return np.ascontiguousarray(known[leaf][components.start - first:components.stop - first])

            values.interpolate(at, cells)
            part_of(function, path).interpolate(values)
        function.x.scatter_forward()

    def snapped(self, points):
        """DOLFINx's points are off by rounding, which a test such as x == 0.5 would notice. So a coordinate that is
        nearly that of a node becomes it, and any other is rounded to 14 digits."""
        snapped = np.round(points, 14 - int(np.ceil(np.log10(self.extent))))
        tolerance = 1e-14*self.extent
        for axis, levels in enumerate(self.levels):
            nearest = levels[np.searchsorted(levels, points[axis] - tolerance).clip(max=len(levels) - 1)]
            snapped[axis] = np.where(abs(nearest - points[axis]) <= tolerance, nearest, snapped[axis])
        return snapped

    def solution_at(self, solution, space, cells, names):
        """The variables u and grad_u at the points from which a space interpolates, if they are among the names."""
        variables = {}
        for name in sorted({"u", "grad_u"}.intersection(names)):
            if solution is None:
                raise ValueError(f"A formula reads {name} before there is a solution.")
            value = ufl.as_vector(flattened(solution)) if solution.ufl_shape else solution
            value = value if name == "u" else ufl.grad(value)
            expression = self.expression(value, space)
            table = expression.eval(cells) if IS_OLD else expression.eval(self.mesh, cells)
            variables[name] = table.reshape(-1, *value.ufl_shape)
        return variables

    def expression(self, value, space):
        points = space.element.interpolation_points
        return fem.Expression(value, points() if callable(points) else points)


def evaluate(formula, size, points, **others):
    """The values of a formula by component, then point. A single number stands for all components."""
    x, y, z = points.tolist()
    variables = {"x": x, "y": y, "z": z, "point": points.T, **others}
    names = variables_of(formula)
    rows = list(map(formula, *(variables[name] for name in names))) if names else [formula()]
    values = np.array(rows, dtype=np.float64).reshape(len(rows), -1) if rows else np.empty((0, size))
    if values.shape[1] not in (1, size):
        raise ValueError(f"A formula gives {values.shape[1]} numbers where {size} are needed.")
    return np.broadcast_to(values, (len(x), size)).T
