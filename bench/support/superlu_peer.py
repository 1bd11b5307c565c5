"""Times SciPy's SuperLU on a system in Matrix Market files, and prints JSON."""

import json
import sys
import time

import numpy
from scipy.io import mmread
from scipy.sparse.linalg import splu

matrix_path, vector_path, solution_path, repeats = sys.argv[1:]
A = mmread(matrix_path).tocsc()
b = mmread(vector_path).ravel()
ours = mmread(solution_path).ravel()

SETTINGS = {
    "default": {},
    # What SuperLU's guide recommends for a matrix with a symmetric pattern.
    "symmetric": dict(permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.001, options=dict(SymmetricMode=True)),
}

results = {}
for name, settings in SETTINGS.items():
    times = []
    for _ in range(int(repeats)):
        start = time.perf_counter()
        factors = splu(A, **settings)
        x = factors.solve(b)
        times.append(1000 * (time.perf_counter() - start))
    difference = numpy.abs(x - ours).max() / numpy.abs(x).max()
    results[name] = dict(milliseconds=times, entries=factors.nnz, difference=difference)
print(json.dumps(results))
