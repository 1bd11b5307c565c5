/** The Python that every module holds: it builds the C, checks what it is given, and speaks to each version of DOLFINx. */

export const IMPORTS: readonly string[] = [
  ...'contextlib ctypes fcntl hashlib os shlex subprocess tempfile'
    .split(' ')
    .map((name) => `import ${name}`),
  'from collections import namedtuple',
  'from pathlib import Path',
  '',
  'import basix',
  'import dolfinx',
  'import numpy as np',
];

/** What the code below imports or takes from Python. Its own names all start with an underscore. */
export const NAMES_IN_USE: readonly string[] = [
  ...IMPORTS.map((line) => line.slice(line.lastIndexOf(' ') + 1)),
  ...'callable enumerate getattr hasattr int isinstance len list range repr str tuple zip'.split(' '),
  ...'ImportError OSError RuntimeError TypeError ValueError'.split(' '),
];

export const SUPPORT: readonly string[] =
  String.raw`_Cell = namedtuple("_Cell", "description name degree axes topology sample")
_Space = namedtuple("_Space", "description value_size interior_dofs symmetric_rows sample")
_VERSION = tuple(int(number) for number in dolfinx.__version__.split(".")[:2])
_TYPES = {"dx": "cell", "ds": "exterior_facet", "dS": "interior_facet", "dP": "vertex"}


def _load(source, stamp):
    """Builds the kernels, unless the cache has them. Processes take turns, so that one builds for all."""
    if _VERSION != (0, 5) and _VERSION < (0, 9):
        raise ImportError(f"These forms need DOLFINx 0.5, or 0.9 or later, and this is {dolfinx.__version__}.")
    if not source.exists() or stamp.encode() not in source.read_bytes():
        raise ImportError(f"{source} is missing, or is from another compilation. Run ffc -l dolfinx again.")
    # Each kind of processor has a build of its own, so the nodes of a cluster may differ and still share the cache.
    features = _processor_features()
    flags = os.environ.get("CFLAGS", "-O3 -march=native" if features else "-O3")
    command = [*shlex.split(os.environ.get("CC") or "cc"), *shlex.split(flags), "-shared", "-fPIC",
               f"-DUFCX_VERSION_MAJOR={_VERSION[0]}", f"-DUFCX_VERSION_MINOR={_VERSION[1]}"]
    digest = hashlib.sha256(repr([command, os.uname().machine, features]).encode() + source.read_bytes()).hexdigest()
    caches = Path(os.environ.get("XDG_CACHE_HOME") or Path.home()/".cache")
    library = Path(os.environ.get("FFC_CACHE_DIR") or caches/"ffc-playground").absolute()/f"{digest[:32]}.so"
    if not library.exists():
        library.parent.mkdir(parents=True, exist_ok=True)
        with library.with_suffix(".lock").open("w") as lock:
            with contextlib.suppress(OSError):  # Where files cannot be locked, each process builds its own.
                fcntl.flock(lock, fcntl.LOCK_EX)
            if not library.exists():
                _build(command, source, library)
    return ctypes.CDLL(str(library))


def _processor_features():
    """What Linux says that an x86 or ARM processor can do. Elsewhere it is not known."""
    with contextlib.suppress(OSError), Path("/proc/cpuinfo").open() as rows:
        for row in rows:
            if row.startswith(("flags", "Features")):
                return row
    return None


def _build(command, source, library):
    """The library gets its name only when it is whole."""
    with tempfile.TemporaryDirectory(dir=library.parent) as folder:
        built = Path(folder, library.name)
        try:
            run = subprocess.run([*command, source.absolute(), "-o", built, "-lm"], capture_output=True, text=True)
        except OSError as error:
            raise ImportError(f"The C compiler {command[0]} could not be run. Set CC to one.") from error
        if run.returncode != 0:
            raise ImportError(f"{source} could not be built:\n{run.stderr}")
        built.replace(library)


def _form(name, mesh, spaces, functions, subdomains, cell, arguments, coefficients, constants, kernels,
          needs_permutations):
    """Checks all that is given against what was compiled, and makes the form."""
    _check_mesh(name, mesh, cell)
    if not isinstance(spaces, (list, tuple)) or len(spaces) != len(arguments):
        wanted = ", ".join(argument for argument, _ in arguments)
        raise ValueError(f"{name} takes a list with one space for each of its arguments: [{wanted}].")
    missing = [key for key, _ in coefficients + constants if key not in functions]
    if missing:
        raise ValueError(f"{name} needs {', '.join(missing)} in functions.")
    for (key, compiled), space in zip(arguments, spaces):
        _check_space(f"The space of {key} in {name}", space, compiled, mesh)
    for key, compiled in coefficients:
        if not isinstance(functions[key], dolfinx.fem.Function) or functions[key].x.array.dtype != np.float64:
            raise TypeError(f"{key} in {name} must be a Function of float64 numbers.")
        _check_space(f"The space of {key} in {name}", functions[key].function_space, compiled, mesh)
    for key, shape in constants:
        if not isinstance(functions[key], dolfinx.fem.Constant) or functions[key].value.dtype != np.float64:
            raise TypeError(f"{key} in {name} must be a Constant of float64 numbers.")
        if functions[key].value.shape != shape:
            raise ValueError(f"{key} in {name} must have the shape {shape}, and has {functions[key].value.shape}.")
    for measure in subdomains:
        if measure not in _TYPES:
            raise ValueError(f"The keys of subdomains are dx, ds, dS and dP, and one is {measure!r}.")

    integrals = {}
    for measure, kind in _TYPES.items():
        addresses = [(number, ctypes.cast(_LIBRARY[symbol], ctypes.c_void_p).value)
                     for own, number, symbol in kernels if own == measure]
        if addresses:
            _connect(name, mesh, measure)
            tags = _tags(name, mesh, measure, subdomains.get(measure), [number for number, _ in addresses])
            listed = (addresses, tags) if _VERSION == (0, 5) else _listed(mesh, measure, addresses, tags, coefficients)
            integrals[getattr(dolfinx.fem.IntegralType, kind)] = listed
    shared = ([space._cpp_object for space in spaces], integrals,
              [functions[key]._cpp_object for key, _ in coefficients],
              [functions[key]._cpp_object for key, _ in constants], needs_permutations)
    if _VERSION == (0, 5):
        return dolfinx.cpp.fem.Form_float64(*shared, _inner(mesh))
    entity_maps = {} if _VERSION == (0, 9) else []
    return dolfinx.fem.Form(dolfinx.cpp.fem.Form_float64(*shared, entity_maps, _inner(mesh)))


def _inner(mesh):
    """The C++ object of a mesh."""
    return mesh.ufl_domain().ufl_cargo() if hasattr(mesh, "ufl_domain") else mesh


def _called(member):
    """Some members are methods in one version and properties in another."""
    return member() if callable(member) else member


def _check_mesh(name, mesh, cell):
    geometry = mesh.geometry
    nodes = _called(geometry.cmap) if hasattr(geometry, "cmap") else geometry.cmaps[0]
    given = (mesh.topology.cell_type.name, nodes.degree, geometry.dim)
    if given != (cell.name, cell.degree, cell.axes):
        raise ValueError(f"{name} is compiled for the cell '{cell.description}', and the mesh has "
                         f"'{given[0]} of degree {given[1]} in {given[2]}D'.")
    if geometry.x.dtype != np.float64:
        raise TypeError(f"{name} needs a mesh whose coordinates are float64 numbers.")
    if basix.topology(getattr(basix.CellType, cell.name)) != cell.topology:
        raise RuntimeError(f"This Basix numbers the entities of a {cell.name} in a way that {name} does not know.")
    places = np.sin(np.arange(len(cell.sample)*cell.axes, dtype=np.float64)**2).reshape(-1, cell.axes)
    if not _agree(nodes.push_forward(_POINT[None, :mesh.topology.dim].copy(), places)[0], cell.sample @ places):
        raise ValueError(f"{name} is compiled for cells with equispaced nodes, and the mesh has others.")


def _check_space(what, space, compiled, mesh):
    if not isinstance(space, dolfinx.fem.FunctionSpace):
        raise TypeError(f"{what} must be a FunctionSpace.")
    if _inner(space.mesh) is not _inner(mesh):
        raise ValueError(f"{what} is on another mesh.")
    shape = _called(space.value_shape if hasattr(space, "value_shape") else space.ufl_element().value_shape)
    sample, _, interior_dofs = _sample(space, 0)
    counts_agree = (np.prod(shape), interior_dofs) == (compiled.value_size, compiled.interior_dofs)
    if not (counts_agree and _agree(sample, compiled.sample)):
        raise ValueError(f"{what} must be {compiled.description}, in the default variant, "
                         f"and it is {space.ufl_element()}.")
    if compiled.symmetric_rows > 2 and _VERSION > (0, 5):
        raise ValueError(f"{what} is a symmetric tensor, whose entries this DOLFINx keeps in another order. "
                         "Use a vector of the independent entries, and arrange them with as_matrix.")


def _sample(space, first):
    """For each dof, the sum of phi[c]/(first + c + 1) at the sample point; then the next c, and the interior dofs."""
    element, point = space.element, _POINT[:space.mesh.topology.dim]
    try:
        basis = element.basix_element
    except RuntimeError:  # It is a mixed element, or a quadrature element.
        if element.num_sub_elements == 0:
            points = _quadrature_points(space)
            return points @ point/(first + 1), first + 1, len(points)
        samples, interior_dofs = [], 0
        for k in range(element.num_sub_elements):
            sample, first, count = _sample(space.sub(k), first)
            samples.append(sample)
            interior_dofs += count
        is_blocked = space.dofmap.dof_layout.block_size > 1
        return np.stack(samples, axis=1).ravel() if is_blocked else np.concatenate(samples), first, interior_dofs
    table = basis.tabulate(0, point[None, :].copy())[0, 0]
    blocks, size = element.space_dimension//len(table), table.shape[1]
    weights = 1/(first + 1 + np.arange(blocks*size).reshape(blocks, size))
    return (table @ weights.T).ravel(), first + blocks*size, blocks*basis.num_entity_dofs[-1][0]


def _quadrature_points(space):
    if _VERSION > (0, 5):
        return _called(space.element.interpolation_points)
    element = space.ufl_element()
    scheme = basix.quadrature.string_to_type(element.quadrature_scheme())
    return basix.make_quadrature(scheme, getattr(basix.CellType, element.cell().cellname()), element.degree())[0]


def _agree(given, compiled):
    return len(given) == len(compiled) and np.allclose(given, compiled, 1e-7, 1e-7*np.abs(compiled).max())


def _dimension(topology, measure):
    """That of the entities that a measure runs over."""
    return {"dx": topology.dim, "dP": 0}.get(measure, topology.dim - 1)


def _connect(name, mesh, measure):
    """Has the mesh find the cells of its facets or vertices, if the measure runs over them."""
    topology, dim = mesh.topology, mesh.topology.dim
    if measure == "dP" and _VERSION < (0, 10):
        raise ValueError(f"{name} sums over vertices with dP, which needs DOLFINx 0.10 or later.")
    if measure != "dx":
        topology.create_connectivity(_dimension(topology, measure), dim)
        topology.create_connectivity(dim, _dimension(topology, measure))
    if measure == "dS":
        shared_facets, ghost_cells = (mesh.comm.allreduce(topology.index_map(d).num_ghosts) for d in (dim - 1, dim))
        if shared_facets and not ghost_cells:
            raise ValueError(f"{name} integrates over interior facets, so the mesh needs GhostMode.shared_facet.")


def _tags(name, mesh, measure, tags, numbers):
    """The tags of a measure, if the form has numbered integrals. Without tags, all is subdomain 0."""
    dim = _dimension(mesh.topology, measure)
    if numbers[-1] < 0:
        return None
    if tags is None:
        if numbers[-1] > 0:
            raise ValueError(f"{name} integrates over {measure}({numbers[-1]}), so it needs subdomains['{measure}'].")
        counts = mesh.topology.index_map(dim)
        entities = np.arange(counts.size_local + counts.num_ghosts, dtype=np.int32)
        return dolfinx.mesh.meshtags(mesh, dim, entities, np.zeros_like(entities))
    if tags.dim != dim:
        raise ValueError(f"subdomains['{measure}'] must tag entities of dimension {dim}, and tags those of {tags.dim}.")
    if _VERSION == (0, 5) and tags.mesh is not _inner(mesh):
        raise ValueError(f"subdomains['{measure}'] is on another mesh.")
    return tags


def _listed(mesh, measure, addresses, tags, coefficients):
    """From 0.9 on, each kernel comes with its entities. From 0.10 on, its id is its position."""
    active = np.arange(len(coefficients), dtype=np.int8)
    return [(number if _VERSION == (0, 9) else position, address,
             _entities(mesh.topology, measure, None if number < 0 else tags.indices[tags.values == number]), active)
            for position, (number, address) in enumerate(addresses)]


def _entities(topology, measure, tagged):
    """What this process integrates over, as a flat list: cells, or cells with the local number of a facet or vertex."""
    dim = _dimension(topology, measure)
    owned = np.arange(topology.index_map(dim).size_local, dtype=np.int32)
    chosen = owned if tagged is None else np.intersect1d(owned, tagged)
    if measure == "dx":
        return chosen.astype(np.int32)
    neighbours = topology.connectivity(dim, topology.dim)
    if measure == "dP":
        entities = chosen
    elif measure == "ds":
        entities = np.intersect1d(chosen, dolfinx.mesh.exterior_facet_indices(topology))
    else:
        entities = chosen[np.diff(neighbours.offsets)[chosen] == 2]
    cells = neighbours.array[neighbours.offsets[entities, None] + np.arange(2 if measure == "dS" else 1)]
    own = topology.connectivity(topology.dim, dim)
    local = np.zeros_like(cells)
    for k in range(len(own.links(0)) if len(entities) else 0):
        local[own.array[own.offsets[cells] + k] == entities[:, None]] = k
    return np.stack([cells, local], axis=-1).ravel().astype(np.int32)`.split('\n');
