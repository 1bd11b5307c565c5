"""Writes bessel.json: SciPy's values of the Bessel functions, as rows of order, x, J, Y, I and K."""
import json
from pathlib import Path
from scipy.special import iv, jv, kv, yv

rows = [
    [n, x, *(float(f(n, x)) for f in (jv, yv, iv, kv))]
    for n in (0, 1, 2, 7, 30, 100)
    for x in (1e-8, 0.3, 2.5, 11.0, 24.9, 25.1, 60.0, 99.0, 600.0)
    if n < 30 or x > 0.1
]
Path(__file__).with_suffix(".json").write_text(json.dumps(rows))
