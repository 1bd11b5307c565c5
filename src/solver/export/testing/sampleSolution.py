"""Runs solve.py, and prints its functionals and its solution at one reference point of every cell."""
import json
import runpy

import numpy as np
import ufl
from dolfinx import fem

from spaces import WORLD, flattened

names = runpy.run_path("solve.py", run_name="__main__")
mesh, problem = names["mesh"], names["problem"]
functionals, rows = problem.report(), []
if problem.unknown:
    point = np.array([[0.19, 0.31, 0.23][:mesh.dim]])
    values = fem.Expression(ufl.as_vector(flattened(problem.solution)), point).eval(mesh.cells)
    rows = sum(WORLD.allgather(list(zip(np.asarray(mesh.mesh.topology.original_cell_index).tolist(), values.tolist()))), [])
if WORLD.rank == 0:
    print(json.dumps({"functionals": functionals, "rows": rows}))
