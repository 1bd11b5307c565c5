"""The second half of checkNumpy.ts: calls each kernel in NumPy and in C on the same random cells."""
import ctypes
import importlib
import itertools
import json
import sys
from pathlib import Path

import numpy as np

TOLERANCE = 1e-11

folder = Path(sys.argv[1])
sys.path.insert(0, str(folder))
library = ctypes.CDLL(str(folder / "kernels.so"))
random = np.random.default_rng(0)


def local_facets(cell, kind):
    """Every facet, or every pair of facets, more than once and in no order: [piece, side]."""
    facets = range(len(cell.entities[cell.dimension - 1]))
    every = {"cell": [(0,)] * 4, "exterior facet": list(zip(facets)),
             "interior facet": list(itertools.product(facets, facets))}[kind]
    return random.permutation(every * 2)


def distorted_nodes(cell, dimension, shape):
    """Sheared, bent and sometimes mirrored images of the nodes: [piece, side, node, axis]."""
    J = np.eye(cell.dimension, dimension) + random.uniform(-0.2, 0.2, (*shape, cell.dimension, dimension))
    x = cell.nodes @ (J * random.choice([-1, 1], (*shape, 1, dimension)))
    return x + random.uniform(-0.01, 0.01, x.shape) + random.uniform(1.5, 2, (*shape, 1, dimension))


def vertex_numbers(cell, facets):
    """Random numbers, which the two sides of a facet share in a random orientation: [piece, side, vertex]."""
    count, sides = facets.shape
    numbers = np.array([random.permutation(sides * len(cell.vertices)).reshape(sides, -1) for _ in facets])
    if sides == 2:
        def around(facet):
            vertices = cell.entities[cell.dimension - 1][facet]
            if len(vertices) < 4:
                return vertices
            return next(order for order in itertools.permutations(vertices)
                        if all(sorted([order[k - 1], order[k]]) in cell.entities[1] for k in range(4)))
        for (plus, minus), pair in zip(numbers, facets):
            shared = plus[list(around(pair[0]))]
            minus[list(around(pair[1]))] = np.roll(shared, random.integers(4))[::random.choice([-1, 1])]
    return numbers


def call_c(entry, shape, x, w, facets, vertices):
    """The tensor of one cell or facet."""
    pointer = lambda array: ctypes.c_void_p(array.ctypes.data)
    A, vertices = np.full(shape, np.nan), vertices.astype(np.uint32)
    getattr(library, entry["symbol"])(
        pointer(A), (ctypes.c_void_p * len(w))(*map(pointer, w)), *map(pointer, x),
        *(facets.tolist() if entry["kind"] != "cell" else []),
        *(map(pointer, vertices) if entry["vertices"] else []))
    return A


def difference(form, entry):
    """The largest difference between the two, relative to the largest entry."""
    facets = local_facets(form.cell, entry["kind"])
    sides = facets.shape[1]
    x = distorted_nodes(form.cell, entry["dimension"], facets.shape)
    vertices = vertex_numbers(form.cell, facets)
    # Positive and nearly constant, so that roots and logarithms exist.
    w = {name: random.uniform(0.4, 0.8, (*facets.shape, 1)) + random.uniform(0, 0.02, (*facets.shape, len(element.points)))
         for name, element in form.coefficients.items()}

    shape = [sides * len(element.points) for element in form.arguments]
    expected = np.array([call_c(entry, shape, x[k], [dofs[k] for dofs in w.values()], facets[k], vertices[k])
                         for k in range(len(x))])
    given = (lambda array: array) if sides == 2 else (lambda array: array[:, 0])
    found = form.kernel(entry["kind"], entry["subdomain"])(
        given(x), {name: given(dofs) for name, dofs in w.items()}, given(facets), vertices=given(vertices))
    if found.shape != expected.shape:
        return np.inf
    return np.abs(found - expected).max() / (np.abs(expected).max() or 1)


failures, differences = 0, [0]
cases = json.loads((folder / "cases.json").read_text())
for case in cases:
    module = importlib.import_module(case["module"])
    for entry in case["kernels"]:
        try:
            differences.append(difference(module.forms[entry["form"]], entry))
            problem = None if differences[-1] <= TOLERANCE else f"they differ by {differences[-1]:.1e}"
        except Exception as error:
            problem = repr(error)
        if problem:
            failures += 1
            print(f"FAIL {case['name']}, {entry['form']}, {entry['kind']} {entry['subdomain']}: {problem}")
total = sum(len(case["kernels"]) for case in cases)
print(f"{total - failures} of {total} kernels from {len(cases)} files agree. Largest difference: {np.max(differences):.1e}")
sys.exit(1 if failures or not total else 0)
