"""Compiles one UFL file with FFCx, and prints what the benchmarks need to know as JSON."""

import json
import re
import sys
import time
from pathlib import Path

import numpy
from ffcx import get_parameters
from ffcx.codegeneration import get_include_path
from ffcx.compiler import compile_ufl_objects
from ffcx.element_interface import create_element


def compile_source(source: str) -> tuple:
    names: dict = {}
    exec("from ufl import *\n" + source, names)
    form = names.get("a", names.get("L"))
    return names["V"], compile_ufl_objects([form], prefix="peer", parameters=PARAMETERS)[1]


def reference_basis(element, points: numpy.ndarray) -> numpy.ndarray:
    """By point, dof and component. FFCx interleaves the components of a vector element."""
    copies = max(1, element.num_sub_elements())
    scalar = element.sub_elements()[0] if copies > 1 else element
    values = create_element(scalar).element.tabulate(0, points)[0]
    return numpy.array([numpy.kron(at_point, numpy.identity(copies)) for at_point in values])


PARAMETERS = get_parameters()
source, repeats = Path(sys.argv[1]).read_text(), int(sys.argv[2])
milliseconds = []
for _ in range(1 + repeats):
    start = time.perf_counter()
    element, code = compile_source(source)
    milliseconds.append(1000 * (time.perf_counter() - start))

dimension = element.cell().topological_dimension()
points = numpy.random.default_rng(1).dirichlet([1] * (dimension + 1), 200)[:, 1:].copy()
json.dump(
    {
        "code": code,
        "include": get_include_path(),
        "kernel": re.search(r"void (tabulate_tensor_\w+)", code).group(1),
        "warmMilliseconds": milliseconds[1:],
        "points": points.tolist(),
        "basis": reference_basis(element, points).tolist(),
    },
    sys.stdout,
)
