"""Solves a(v, u) = L(v) as the Solve panel of FFC Playground does. solve.py holds the data; this file is the method."""
import sys
from dataclasses import dataclass, field

import dolfinx.io
import numpy as np
import ufl
from dolfinx import fem
from dolfinx.fem import petsc
from mpi4py import MPI
from petsc4py import PETSc

from spaces import WORLD, Blocked, Element, evaluate, flattened, leaves_of, part_of, variables_of

#: A direct solver. Options on the command line override it, as in -ksp_type gmres -pc_type gamg.
SOLVER = {"ksp_type": "preonly", "ksp_rtol": 1e-12, "pc_type": "lu", "pc_factor_mat_solver_type": "mumps",
          "mat_mumps_icntl_14": 200}
#: A correction this small beside the solution, which no step can shorten, comes from rounding.
ROUNDING = 1e-6


@dataclass
class Function:
    element: object
    #: A formula, whose parameters say what it reads: x, y, z, point, t, the solution u, or grad_u.
    value: object
    #: "iterate" or "previous step", if the solution, or its `part`, is fed in. `value` is then the first value.
    fed_with: str = None
    part: tuple = ()


@dataclass
class Constant:
    shape: tuple
    value: object


@dataclass
class Form:
    #: The function that forms.py has for it.
    create: object
    coefficients: list
    #: For each measure, the array of mesh.npz that lists each subdomain.
    subdomains: dict = field(default_factory=dict)


@dataclass
class Condition:
    #: The array of mesh.npz that lists its facets.
    facets: str
    #: The way down to the part of the solution that it fixes.
    part: tuple
    value: object


@dataclass
class Iteration:
    #: "newton" or "fixed-point".
    method: str
    tolerance: float
    limit: int


def largest(values):
    """The largest magnitude on any process, which is infinite if any value is undefined."""
    size = np.abs(values).max(initial=0)
    return WORLD.allreduce(np.inf if np.isnan(size) else size, op=MPI.MAX)


def say(text):
    if WORLD.rank == 0:
        print(text, flush=True)


class Problem:
    """Arrays of dofs hold those that this process owns."""

    def __init__(self, mesh, coefficients, functionals, unknown=None, a=None, L=None, conditions=(), pinned=(),
                 iteration=None, step=None, steps=1):
        self.mesh, self.coefficients, self.unknown, self.conditions = mesh, coefficients, unknown, conditions
        self.pinned, self.iteration, self.step, self.steps = pinned, iteration, step, steps
        self.values = {name: fem.Function(mesh.space(given.element)) if isinstance(given, Function)
                       else fem.Constant(mesh.mesh, np.zeros(given.shape)) for name, given in coefficients.items()}
        #: What each coefficient was last computed from, and how often it has changed.
        self.inputs, self.changes = {}, dict.fromkeys(coefficients, 0)
        self.functionals = {name: self.created(form, 0) for name, form in functionals.items()}
        if unknown is None:
            return
        self.space = mesh.space(unknown)
        self.size = self.space.dofmap.index_map.size_local*self.space.dofmap.index_map_bs
        self.solution = fem.Function(self.space)
        self.a, self.L, self.in_matrix = self.created(a, 2), self.created(L, 1), a.coefficients
        self.condition_dofs = [self.located(condition) for condition in conditions]
        fixed = np.unique(np.concatenate([np.empty(0, np.int32), *(dofs for dofs, _ in self.condition_dofs)]))
        self.fixed = fixed[fixed < self.size]
        self.system = None
        #: For Newton's method, 1 if L is minus the residual and -1 if it is the residual.
        self.sign = None

    def created(self, form, rank):
        tags = {measure: self.mesh.tags(measure, names) for measure, names in form.subdomains.items()}
        return form.create(self.mesh.mesh, [self.space for _ in range(rank)], self.values, tags)

    def located(self, condition):
        """The dofs that a condition fixes, and the cells that have them."""
        dim = self.mesh.dim - 1
        facets = self.mesh.entities(condition.facets, dim)
        spaces = [part_of(self.space, path) for path, _, _ in leaves_of(self.unknown)
                  if path[:len(condition.part)] == condition.part]
        dofs = [fem.locate_dofs_topological(space, dim, facets) for space in spaces]
        return np.concatenate(dofs), np.unique(np.concatenate(list(map(self.mesh.cells_around, spaces, dofs))))

    def as_function(self, dofs):
        self.solution.x.array[:self.size] = dofs
        self.solution.x.scatter_forward()
        return self.solution

    def interpolated(self, formula, time, within, rest=0, cells=None):
        """The dofs `rest`, with one part of the solution taken from a formula."""
        self.mesh.interpolate(self.as_function(rest), self.unknown, formula, time, within=within, cells=cells)
        return self.solution.x.array[:self.size].copy()

    def first_value(self, fed_with, rest):
        for given in self.coefficients.values():
            if isinstance(given, Function) and given.fed_with == fed_with:
                return self.interpolated(given.value, 0.0, given.part, rest)
        return rest

    def boundary_values(self, time):
        values = np.zeros(self.size)
        for condition, (dofs, cells) in zip(self.conditions, self.condition_dofs):
            owned = dofs[dofs < self.size]
            values[owned] = self.interpolated(condition.value, time, condition.part, cells=cells)[owned]
        return values[self.fixed]

    def update(self, time, previous=None, iterate=None):
        """Computes those coefficients again whose inputs have changed."""
        for name, given in self.coefficients.items():
            value, reads = self.values[name], variables_of(given.value)
            fed = {"iterate": iterate, "previous step": previous}.get(getattr(given, "fed_with", None))
            latest = (previous if iterate is None else iterate) if {"u", "grad_u"}.intersection(reads) else None
            inputs = (None, fed) if fed is not None else (time if "t" in reads else None, latest)
            if name in self.inputs and self.inputs[name][0] == inputs[0] and self.inputs[name][1] is inputs[1]:
                continue
            self.inputs[name] = inputs
            self.changes[name] += 1
            if isinstance(given, Constant):
                numbers = evaluate(given.value, value.value.size, np.zeros((3, 1)), t=[time])
                value.value = numbers.reshape(given.shape)
            elif fed is not None:
                source = part_of(self.as_function(fed), given.part)
                for path, _, _ in leaves_of(given.element):
                    part_of(value, path).interpolate(part_of(source, path))
                value.x.scatter_forward()
            else:
                solution = None if latest is None else self.as_function(latest)
                self.mesh.interpolate(value, given.element, given.value, time, solution)

    def current_system(self):
        """The matrix is assembled and factorised again only when one of its coefficients has changed."""
        changes = [self.changes[name] for name in self.in_matrix]
        if self.system is None or self.system.changes != changes:
            self.system = System(self, changes)
        return self.system

    def correction(self, system, iterate, boundary):
        """The solution of A d = defect, which takes the iterate to the boundary values and to its pinned means."""
        load = assembled_vector(self.L)
        defect = self.sign*load if self.sign else load - product(self.current_system().assembled, iterate)
        defect[self.fixed] = boundary - iterate[self.fixed]
        if largest(defect) == np.inf:
            return np.full(self.size, np.inf)
        return system.solve(defect, iterate)

    def sign_of_defect(self, time, previous, iterate):
        """Compares how L changes along a rough direction with what the matrix predicts, for steps of many lengths."""
        self.update(time, previous, iterate)
        direction = (largest(iterate) or 1)*np.random.default_rng(WORLD.rank).uniform(-1, 1, self.size)
        load, predicted, best = assembled_vector(self.L), product(self.current_system().assembled, direction), 0
        for step in 1e-7, 1e-4, 1e-10, 1e-1, 1e-13:
            self.update(time, previous, iterate + step*direction)
            change = assembled_vector(self.L) - load
            lengths = np.sqrt(WORLD.allreduce(change @ change)*WORLD.allreduce(predicted @ predicted))
            if 0 < lengths < np.inf:
                best = max(best, WORLD.allreduce(change @ predicted)/lengths, key=abs)
            if abs(best) > 0.99:
                break
        if best == 0:
            raise RuntimeError("Newton's method needs a residual L that changes with the iterate, and its tangent a.")
        return -np.sign(best)

    def iterated(self, time, previous, iterate, boundary, searches_line):
        """A step is halved until the correction that remains is finite and, with a line search, shorter than before."""
        peak = 0
        for count in range(1, self.iteration.limit + 1):
            self.update(time, previous, iterate)
            system = self.current_system()
            correction = self.correction(system, iterate, boundary)
            length, start = largest(correction), iterate
            for damping in 0.5**np.arange(30):
                iterate = start + damping*correction
                self.update(time, previous, iterate)
                remainder, size = largest(self.correction(system, iterate, boundary)), largest(iterate)
                is_rounding = max(length, remainder) <= ROUNDING*size < np.inf
                if remainder < np.inf and (remainder < length or is_rounding or length == 0 or not searches_line):
                    break
            else:
                return None
            peak = max(peak, size, largest(start))
            say(f"  iteration {count}: correction {remainder/(size or 1):.2e}, damping {damping:g}")
            # Corrections that shrink by a factor q add up to 1/(1 - q) times the first. A solution that tends to zero
            # is measured beside the largest that it has been.
            tolerance = self.iteration.tolerance
            scale = size if size > tolerance*peak else peak
            is_accurate = remainder <= tolerance*scale*(1 - remainder/(length or 1))
            if is_accurate and length <= max(1e-3, tolerance)*scale or is_rounding and remainder >= length:
                return iterate
        return None

    def advanced(self, time, previous, guess):
        boundary = self.boundary_values(time)
        if self.iteration is None:
            self.update(time, previous)
            solution = self.correction(self.current_system(), np.zeros(self.size), boundary)
        else:
            is_newton = self.iteration.method == "newton"
            if is_newton and self.sign is None:
                self.sign = self.sign_of_defect(time, previous, guess)
            solution = self.iterated(time, previous, guess, boundary, is_newton)
            if solution is None and is_newton:
                # A line search can end in a hollow of the residual that whole steps would have jumped.
                solution = self.iterated(time, previous, guess, boundary, False)
        if solution is None or largest(solution) == np.inf:
            raise RuntimeError("The iteration did not converge." if self.iteration else "L is not finite.")
        return solution

    def solve(self, output=None):
        """Solves every step, prints the functionals, and gives their last values. `solution` is then the last step."""
        if self.unknown is None:
            self.update(0.0)
            return self.report()
        say(f"{WORLD.allreduce(self.size)} unknowns on {WORLD.size} process{'es'*(WORLD.size > 1)}")
        previous = self.first_value("previous step", np.zeros(self.size))
        solution = self.first_value("iterate", previous)
        solution = solution if largest(solution) > 0 else previous
        for count in range(1, self.steps + 1):
            time = count*(self.step or 0.0)
            if self.step:
                say(f"t = {time:g}")
            previous = solution = self.advanced(time, previous if self.step else None, solution)
            self.update(time, solution, solution)
            values = self.report()
            self.as_function(solution)
            if output:
                output.write(self.solution, time)
        return values

    def report(self):
        values = {name: WORLD.allreduce(fem.assemble_scalar(form)) for name, form in self.functionals.items()}
        for name, value in values.items():
            say(f"{name} = {value:.12g}")
        return values


def assembled_vector(form):
    vector = petsc.assemble_vector(form)
    vector.ghostUpdate(PETSc.InsertMode.ADD, PETSc.ScatterMode.REVERSE)
    return vector.array.copy()


def product(matrix, values):
    x, y = matrix.createVecs()
    x.array[:] = values
    matrix.mult(x, y)
    return y.array.copy()


class System:
    """The matrix, with rows of the identity for the fixed dofs, and a Lagrange multiplier for each pinned mean."""

    def __init__(self, problem, changes):
        self.changes, self.assembled = changes, petsc.assemble_matrix(problem.a)
        self.assembled.assemble()
        self.problem, self.solver, self.means = problem, None, []

    def factorise(self):
        problem, matrix = self.problem, self.assembled.copy()
        matrix.setOption(PETSc.Mat.Option.NEW_NONZERO_ALLOCATION_ERR, False)
        matrix.zeroRows((matrix.owner_range[0] + problem.fixed).astype(PETSc.IntType))
        for path, _, components in leaves_of(problem.unknown):
            is_pinned = any(path[:len(part)] == part for part in problem.pinned)
            if is_pinned and components.stop - components.start == 1 and self.is_free(matrix, path):
                test = flattened(ufl.TestFunction(problem.space))[components.start]
                self.means.append(assembled_vector(fem.form(test*ufl.dx)))
        options = PETSc.Options()
        options.insertString(" ".join([*(f"-{name} {value}" for name, value in SOLVER.items()), *sys.argv[1:]]))
        self.solver = PETSc.KSP().create(WORLD)
        self.solver.setOperators(self.bordered(matrix) if self.means else matrix)
        self.solver.setFromOptions()

    def is_free(self, matrix, path):
        """Whether a constant can be added to a scalar part of the solution without changing any equation."""
        constant = self.problem.interpolated(lambda: 1, 0.0, path)
        rough = constant*np.random.default_rng(WORLD.rank).random(len(constant))
        return largest(product(matrix, constant)) <= 1e-10*largest(product(matrix, rough))

    def bordered(self, matrix):
        """[A m; m^T 0]. The last process owns the multipliers, so the dofs keep their numbers."""
        count, rows = len(self.means), np.arange(*matrix.owner_range, dtype=PETSc.IntType)
        columns = (count*(WORLD.rank == WORLD.size - 1), count)
        border = PETSc.Mat().createAIJ((matrix.sizes[0], columns), nnz=(count, count), comm=WORLD)
        border.setValues(rows, np.arange(count, dtype=PETSc.IntType), np.stack(self.means, axis=1))
        border.assemble()
        return PETSc.Mat().createNest([[matrix, border], [border.copy().transpose(), None]], comm=WORLD).convert("aij")

    def solve(self, defect, iterate):
        if self.solver is None:
            self.factorise()
        excess = [-WORLD.allreduce(weights @ iterate) for weights in self.means]
        x, b = self.solver.getOperators()[0].createVecs()
        b.array[:] = np.concatenate([defect, excess if WORLD.rank == WORLD.size - 1 else []])
        self.solver.solve(b, x)
        if self.solver.getConvergedReason() < 0:
            raise RuntimeError("The linear system could not be solved. Is it singular, or is the matrix not finite?")
        return x.array[:len(defect)].copy()


class Output:
    """Writes each field for ParaView. `fields` gives the name of its file, and its components of the solution."""

    def __init__(self, mesh, folder, degree, fields):
        self.mesh, self.degree, self.fields = mesh, degree, fields
        self.files = [dolfinx.io.VTKFile(WORLD, str(folder/f"{name}.pvd"), "w") for name in fields]

    def write(self, solution, time):
        for file, (name, components) in zip(self.files, self.fields.items()):
            values, scalar = [flattened(solution)[c] for c in components], Element("DG", self.degree)
            space = self.mesh.space(scalar if len(values) == 1 else Blocked(scalar, (len(values),)))
            function = fem.Function(space, name=name)
            function.interpolate(self.mesh.expression(values[0] if len(values) == 1 else ufl.as_vector(values), space))
            file.write_function(function, time)

    def close(self):
        for file in self.files:
            file.close()
