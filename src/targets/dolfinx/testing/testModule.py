"""Tests generated modules in DOLFINx 0.5. What they do in later versions is held to a stand-in for those."""
import ctypes
import os
import runpy
import subprocess
import unittest
from pathlib import Path
from unittest import mock

import basix
import dolfinx
import ffcx.codegeneration
import numpy as np
import ufl
from dolfinx import fem, mesh as meshes
from mpi4py import MPI

WORLD, TYPES = MPI.COMM_WORLD, fem.IntegralType
with mock.patch.dict(os.environ, CC="""sh -c 'echo built >> builds.txt; exec cc "$@"' sh"""):
    import Heat
import Cubic
import Old
import Points

MESH = meshes.create_unit_square(WORLD, 4, 3)
P1, P3 = (ufl.FiniteElement("P", ufl.triangle, k) for k in (1, 3))
V = fem.FunctionSpace(MESH, P3)
F = fem.Function(V)
F.interpolate(lambda x: np.sin(3*x[0]) + x[1])
FUNCTIONS = {"f": F, "κ": fem.Constant(MESH, 2.0), "B": fem.Constant(MESH, np.arange(6.0).reshape(2, 3))}


def tags(dim, number):
    entities = meshes.locate_entities(MESH, dim, lambda x: x[0] < 0.6)
    return meshes.meshtags(MESH, dim, entities, np.full_like(entities, number))


TAGS = {"dx": tags(2, 2), "ds": tags(1, 1), "dS": tags(1, 1)}
PRIVATE = Path(f"rank-{WORLD.rank}")
PRIVATE.mkdir()


def total(form):
    return WORLD.allreduce(fem.assemble_scalar(form))


class Module(unittest.TestCase):
    def refuses(self, message, mesh=MESH, spaces=(V,), functions=FUNCTIONS, subdomains=TAGS):
        with self.assertRaisesRegex((TypeError, ValueError), message):
            Heat.L(mesh, spaces, functions, subdomains)

    def test_one_process_builds_for_all(self):
        WORLD.barrier()
        self.assertEqual(Path("builds.txt").read_text(), "built\n")

    def test_a_stale_c_file_is_refused(self):
        (PRIVATE/"Heat.py").write_bytes(Path("Heat.py").read_bytes())
        (PRIVATE/"Heat.c").write_bytes(Path("Old.c").read_bytes())
        with self.assertRaisesRegex(ImportError, "another compilation"):
            runpy.run_path(str(PRIVATE/"Heat.py"))

    def test_what_is_missing_is_named(self):
        self.refuses("needs f, B in functions", functions={"κ": FUNCTIONS["κ"]})
        self.refuses(r"ds\(1\)", subdomains={"dx": TAGS["dx"]})
        self.refuses(r"arguments: \[v\]", spaces=V)
        self.refuses("'dX'", subdomains={"dX": TAGS["dx"]})

    def test_other_values_are_refused(self):
        self.refuses("κ in L must be a Constant", functions={**FUNCTIONS, "κ": 2.0})
        self.refuses("f in L must be a Function", functions={**FUNCTIONS, "f": FUNCTIONS["κ"]})
        self.refuses(r"B in L must have the shape \(2, 3\)", functions={**FUNCTIONS, "B": FUNCTIONS["κ"]})
        self.refuses("dimension 2", subdomains={**TAGS, "dx": TAGS["ds"]})

    def test_other_spaces_are_refused(self):
        for element in P1, P3.reconstruct(family="DG"), P3.reconstruct(variant="equispaced"):
            self.refuses("space of v in L must be Lagrange 3", spaces=[fem.FunctionSpace(MESH, element)])

    def test_other_meshes_are_refused(self):
        self.refuses("on another mesh", mesh=meshes.create_unit_square(WORLD, 2, 2))
        self.refuses("tetrahedron of degree 1 in 3D", mesh=meshes.create_unit_cube(WORLD, 2, 2, 2))

    def test_interior_facets_need_ghosts_in_parallel(self):
        mesh = meshes.create_unit_square(WORLD, 4, 3, ghost_mode=meshes.GhostMode.none)
        if WORLD.size == 1:
            Heat._connect("L", mesh, "dS")
        else:
            self.assertRaisesRegex(ValueError, "shared_facet", Heat._connect, "L", mesh, "dS")

    def test_vectors_and_mixtures_are_told_apart(self):
        mixture, vector = ufl.MixedElement([P1, P1]), ufl.VectorElement(P1)
        w, swapped = (fem.Function(fem.FunctionSpace(MESH, a*b)) for a, b in [(mixture, vector), (vector, mixture)])
        for k in range(4):
            w.sub(k//2).sub(k % 2).interpolate(lambda x: (k + 1)*x[0])
        self.assertAlmostEqual(total(Heat.len_(MESH, functions={"w": w})), 4321/2)
        self.assertRaisesRegex(ValueError, "space of w", Heat.len_, MESH, functions={"w": swapped})

    def test_quadrature_elements_have_the_points_of_basix(self):
        mesh = meshes.create_unit_square(MPI.COMM_SELF, 1, 1, meshes.CellType.quadrilateral)
        q, other = (fem.Function(fem.FunctionSpace(mesh, ufl.VectorElement(
            ufl.FiniteElement("Quadrature", ufl.quadrilateral, k, quad_scheme="default")))) for k in (2, 4))
        q.x.array[:] = np.arange(8.0)**2
        expected = fem.assemble_scalar(fem.form(q[1]*ufl.SpatialCoordinate(mesh)[0]*ufl.dx(degree=2)))
        self.assertAlmostEqual(fem.assemble_scalar(Points.M(mesh, functions={"q": q})), expected)
        self.assertRaisesRegex(ValueError, "space of q", Points.M, mesh, functions={"q": other})

    def test_cubic_cells_have_equispaced_nodes(self):
        x = basix.create_element(basix.ElementFamily.P, basix.CellType.triangle, 3, basix.LagrangeVariant.equispaced).points
        nodes = np.stack([x[:, 0], x[:, 1]*(1 + x[:, 0]**2)], axis=1)
        mesh = meshes.create_mesh(MPI.COMM_SELF, np.arange(10)[None], nodes, ufl.Mesh(ufl.VectorElement(P3)))
        self.assertAlmostEqual(fem.assemble_scalar(Cubic.M(mesh)), 1/2 + 1/12)

    def test_without_tags_all_is_subdomain_zero(self):
        self.assertAlmostEqual(total(Old.M(MESH)), 12/5)


class Structs(unittest.TestCase):
    def built(self, name, *flags):
        subprocess.run(["cc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-DFFC_UFCX_FORMS", *flags,
                        "Heat.c", "-o", PRIVATE/name, "-lm"], check=True)
        return ctypes.CDLL(str(PRIVATE/name))

    def test_dolfinx_assembles_from_the_struct(self):
        library = self.built("five.so", "-I", ffcx.codegeneration.get_include_path())
        subdomains = {TYPES.cell: TAGS["dx"], TYPES.exterior_facet: TAGS["ds"], TYPES.interior_facet: TAGS["dS"]}
        form = dolfinx.cpp.fem.Form_float64(
            ctypes.c_void_p.in_dll(library, "form_Heat_L").value, [V._cpp_object], [F._cpp_object],
            [FUNCTIONS[name]._cpp_object for name in "κB"], subdomains, MESH.ufl_domain().ufl_cargo())
        expected = fem.assemble_vector(Heat.L(MESH, [V], FUNCTIONS, TAGS))
        np.testing.assert_allclose(fem.assemble_vector(form).array, expected.array, atol=1e-13)

    def test_the_structs_build_for_later_versions(self):
        for minor in 9, 10:
            self.assertTrue(self.built(f"{minor}.so", "-I.", f"-DMINOR={minor}").set_coordinate_hash_Heat_L)


class LaterVersions(unittest.TestCase):
    """The stand-in records what the module hands over. The entities must be those that 0.5 finds for itself."""

    def arguments_in(self, version, path="Heat.py", form=lambda module: module["L"](MESH, [V], FUNCTIONS, TAGS)):
        with mock.patch.object(dolfinx, "__version__", version), \
                mock.patch.object(dolfinx.cpp.fem, "Form_float64", lambda *arguments: arguments), \
                mock.patch.object(fem, "Form", lambda inner: {"wrapped": inner}, create=True):
            return form(runpy.run_path(path))["wrapped"]

    def check(self, version, entity_maps, ids):
        spaces, integrals, coefficients, constants, *rest = self.arguments_in(version)
        self.assertEqual((spaces, coefficients), ([V._cpp_object], [F._cpp_object]))
        self.assertEqual(constants, [FUNCTIONS[name]._cpp_object for name in "κB"])
        self.assertEqual(rest, [True, entity_maps, MESH.ufl_domain().ufl_cargo()])
        self.assertEqual([[kernel[0] for kernel in kernels] for kernels in integrals.values()], ids)
        real = Heat.L(MESH, [V], FUNCTIONS, TAGS)
        for kind, width in (TYPES.cell, 1), (TYPES.exterior_facet, 2), (TYPES.interior_facet, 4):
            for number, (_, address, entities, active) in zip(real.integral_ids(kind), integrals[kind]):
                self.assertIsInstance(address, int)
                self.assertEqual((entities.dtype, entities.ndim, active.dtype, list(active)), (np.int32, 1, np.int8, [0]))
                self.assertGreater(WORLD.allreduce(len(entities)), 0)
                expected = np.reshape(real.domains(kind, number), (-1, width))
                self.assertEqual(sorted(entities.reshape(-1, width).tolist()), sorted(expected.tolist()))

    def test_nine(self):
        self.check("0.9.0", {}, [[-1, 2], [-1, 1], [-1, 1]])

    def test_ten_and_later(self):
        self.check("0.11.0.dev0", [], [[0, 1]]*3)

    def test_vertices_need_ten(self):
        self.assertRaisesRegex(ValueError, "0.10 or later", runpy.run_path("Corners.py")["M"], MESH)
        integrals = self.arguments_in("0.10.0", "Corners.py", lambda module: module["M"](MESH))[1]
        [(_, _, entities, _)], of_cell = integrals[TYPES.vertex], MESH.topology.connectivity(2, 0)
        vertices = [of_cell.links(cell)[local] for cell, local in entities.reshape(-1, 2)]
        self.assertEqual(sorted(vertices), list(range(MESH.topology.index_map(0).size_local)))

    def test_the_versions_between_are_refused(self):
        self.assertRaisesRegex(ImportError, "this is 0.7.3", self.arguments_in, "0.7.3")


result = unittest.main(exit=False).result
if not result.wasSuccessful():
    raise SystemExit(1)
print(f"{result.testsRun} passed")
