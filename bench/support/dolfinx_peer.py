"""Times whole assembly in DOLFINx with our kernels and with FFCx's, and prints the seconds as JSON."""
import importlib
import json
import logging
import os
import sys
import time
from pathlib import Path

import numpy as np
import ufl
from dolfinx import fem, mesh as meshes
from mpi4py import MPI

path, resolution, rounds = Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
logging.disable(logging.INFO)
names = {name: getattr(ufl, name) for name in ufl.__all__}
exec(path.read_text(), names)
name = "a" if "a" in names else "L"
form = names[name]

if form.arguments()[0].ufl_element().cell().topological_dimension() == 2:
    mesh = meshes.create_unit_square(MPI.COMM_SELF, resolution, resolution)
else:
    mesh = meshes.create_unit_cube(MPI.COMM_SELF, resolution, resolution, resolution)
values = {}
for declared in form.coefficients():
    values[declared] = fem.Function(fem.FunctionSpace(mesh, declared.ufl_element()))
    # So small that det(I + grad w) stays positive.
    values[declared].x.array[:] = np.random.default_rng(1).random(len(values[declared].x.array))/(50*resolution)
functions = {key: values[item] for key, item in names.items() if isinstance(item, ufl.Coefficient) and item in values}
space = fem.FunctionSpace(mesh, form.arguments()[0].ufl_element())
values.update({argument: ufl.Argument(space, argument.number()) for argument in form.arguments()})
integrals = [integral.reconstruct(domain=mesh.ufl_domain()) for integral in ufl.replace(form, values).integrals()]

sys.path.insert(0, os.getcwd())
forms = {
    "ours": getattr(importlib.import_module(path.stem), name)(mesh, [space]*len(form.arguments()), functions),
    "ffcx": fem.form(ufl.Form(integrals), jit_params={"cffi_extra_compile_args": os.environ["CFLAGS"].split()}),
}
tensor = (fem.petsc.create_matrix if name == "a" else fem.petsc.create_vector)(forms["ours"])


def assemble(form):
    tensor.zeroEntries()
    start = time.process_time()
    (fem.petsc.assemble_matrix if name == "a" else fem.petsc.assemble_vector)(tensor, form)
    tensor.assemble()
    return time.process_time() - start


entries = {}
for key in forms:
    assemble(forms[key])
    entries[key] = tensor.getValuesCSR()[2] if name == "a" else tensor.array.copy()
seconds = [{key: assemble(forms[key]) for key in forms} for _ in range(rounds)]
print(json.dumps({
    "cells": mesh.topology.index_map(mesh.topology.dim).size_local,
    "difference": abs(entries["ours"] - entries["ffcx"]).max()/abs(entries["ffcx"]).max(),
    **{key: [round[key] for round in seconds] for key in forms},
}))
