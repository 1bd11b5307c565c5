"""Writes basix.json: what Basix tabulates for each element, at one point. It was run with Basix 0.5.1."""
import json
from pathlib import Path

import numpy as np
import ufl
from ffcx.element_interface import create_element

POINT = [0.19, 0.31, 0.23]
SIMPLICES, BOXES = ["triangle", "tetrahedron"], ["quadrilateral", "hexahedron"]
CASES = [
    *[(name, cell, k) for name in ("Lagrange", "DG") for cell in ["interval", *SIMPLICES] for k in (1, 3, 5)],
    *[(name, cell, k) for name in ("Q", "DQ") for cell in BOXES for k in (1, 3)],
    *[(name, cell, k) for name in ("RT", "BDM", "N1curl", "N2curl") for cell in SIMPLICES for k in (1, 2, 3)],
    *[(name, "triangle", 4) for name in ("RT", "BDM", "N1curl", "N2curl")],
    *[(name, "quadrilateral", k) for name in ("RTCF", "RTCE") for k in (1, 2, 3, 4)],
    *[(name, "hexahedron", k) for name in ("NCF", "NCE") for k in (1, 2, 3)],
    *[("S", cell, k) for cell in ["interval", *BOXES] for k in (1, 3, 6)],
    *[("DPC", cell, k) for cell in BOXES for k in (0, 1, 2, 3)],
    *[("Regge", cell, k) for cell in SIMPLICES for k in (0, 1, 2)],
    *[("HHJ", "triangle", k) for k in (0, 1, 2)],
    *[("CR", cell, 1) for cell in SIMPLICES],
    ("DPC", "quadrilateral", 5), ("DG", "triangle", 0), ("DQ", "hexahedron", 0),
    ("Bubble", "interval", 4), ("Bubble", "triangle", 5), ("Bubble", "tetrahedron", 5),
]

rows = []
for name, cell, k in CASES:
    element = create_element(ufl.FiniteElement(name, cell, k)).element
    table = element.tabulate(0, np.array([POINT[:ufl.Cell(cell).topological_dimension()]]))[0, 0]
    # The components are added up with different weights, to keep the file small.
    values = [float(f"{value:.11g}") for value in table @ np.sqrt(1 + np.arange(table.shape[1]))]
    rows.append(json.dumps([name, cell, k, values], separators=(",", ":")))
Path(__file__).with_name("basix.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
