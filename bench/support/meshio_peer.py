"""Reads a Gmsh file with meshio, and prints the tetrahedra, the CPU time and the memory that it took."""

import json
import resource
import sys
import time

import meshio


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


before, start = peak_megabytes(), time.process_time()
mesh = meshio.read(sys.argv[1], file_format="gmsh")
milliseconds = 1000 * (time.process_time() - start)
cells = sum(len(block.data) for block in mesh.cells if block.type == "tetra")
print(json.dumps({"cells": cells, "milliseconds": milliseconds, "megabytes": peak_megabytes() - before}))
