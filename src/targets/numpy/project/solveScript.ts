/** solve.py: a short assembler, and then a(v, u) = L(v) if the source has such a pair. */
import type { Domain } from '../../../cells/domain';
import { cellDimension } from '../../../cells/polytope';
import type { CompiledForm } from '../../../compiler/compiledForm';
import { INTEGRAL_KINDS } from '../../../forms/loweredForm';
import type { Line } from '../../c-syntax/line';
import type { CompiledUnit } from '../../target';
import { block, wrappedList } from '../../text/lines';
import { comment, quoted } from '../pythonText';

/** Boxes along each axis, by the dimension of the cell. */
const DIVISIONS = [1, 32, 16, 4];

export function solveScript({ forms, elements }: CompiledUnit, module: string): string {
  const problem = linearProblem(forms);
  const imported = [...(forms.length ? ['forms'] : []), ...(elements.length ? ['elements'] : [])];
  const parts = [
    ...(problem ? [solver(...problem)] : []),
    ...forms.filter((form) => !problem?.includes(form)).map(report),
    ...elements.map(
      ({ domain }, k) => block`
        dofs, size = elements[${k}].number_dofs(${unitMesh(domain, `elements[${k}].cell`, 2)}.cells)
        print(f"{size} dofs, by cell:", dofs, sep="\\n")`,
    ),
  ];
  const hasData = forms.some((form) => form.coefficients.length > 0);
  return `${block`
    """${problem ? 'Assembles and solves' : 'Uses the generated code'} on a small mesh. It needs NumPy and SciPy: python solve.py"""
    import numpy as np
    import scipy.sparse.linalg

    from ${module} import ${imported.join(', ')}
    from mesh import UnitMesh
    ${forms.length > 0 && ['', '', assembler(forms), '']}

    ${hasData && '# Put your data in place of the ones. Lagrange dofs are values at mesh.image(element.points).'}
    ${parts.join('\n\n')}`}\n`;
}

function assembler(forms: readonly CompiledForm[]): string {
  const hasNormals = forms.some((form) => form.coefficients.some(({ role }) => role === 'facet normal'));
  // The mesh has no markers, so all of it is the lowest subdomain that the source names.
  const lowest = INTEGRAL_KINDS.map((kind) => {
    const numbers = forms
      .flatMap((form) => form.integrals)
      .flatMap((it) => (it.kind === kind && it.subdomain !== 'otherwise' ? [it.subdomain] : []));
    return numbers.length ? Math.min(...numbers) : 0;
  });
  const subdomains = INTEGRAL_KINDS.map((kind, k) => `"${kind}": ${lowest[k]}`).join(', ');
  const isNumbered = lowest.some((subdomain) => subdomain > 0);
  return block`
    def assemble(form, mesh, w):
        """The global tensor. w[name][cell] are the dofs of a coefficient. All is one subdomain."""
        ${isNumbered && `subdomain = {${subdomains}}`}
        spaces = [element.number_dofs(mesh.cells) for element in form.arguments]
        shape = tuple(size for _, size in spaces)
        total = scipy.sparse.csr_matrix(shape) if len(shape) == 2 else np.zeros(shape)
        for kind, (cell, facet) in mesh.pieces.items():
            if kernel := form.kernel(kind, ${isNumbered ? 'subdomain[kind]' : 'subdomain=0'}):
                local = {name: w[name][cell] for name in w}
                ${hasNormals && 'local.update({name: mesh.normals(cell, facet) for name in form.coefficients if name not in w})'}
                A = kernel(mesh.x[cell], local, facet, vertices=mesh.cells[cell])
                index = [dofs[cell].reshape(len(cell), -1) for dofs, _ in spaces]
                if len(shape) == 2:
                    rows, columns = np.broadcast_arrays(index[0][:, :, None], index[1][:, None, :])
                    total += scipy.sparse.csr_matrix((A.ravel(), (rows.ravel(), columns.ravel())), shape)
                else:
                    total += np.bincount(index[0].ravel(), A.ravel(), shape[0]) if shape else A.sum()
        return total`;
}

/** The first bilinear form that has a linear one in the same space. */
function linearProblem(forms: readonly CompiledForm[]): [a: CompiledForm, L: CompiledForm] | undefined {
  const spaces = (form: CompiledForm): string[] =>
    form.arguments.map(({ element }) => JSON.stringify([element.spec, form.domain]));
  for (const a of forms) {
    const [test, trial, ...more] = spaces(a);
    const L = forms.find((form) => form.arguments.length === 1 && spaces(form)[0] === test);
    if (L && test === trial && more.length === 0) return [a, L];
  }
  return undefined;
}

/** One side alone is fixed if the forms say something about the boundary, or if a pressure could float. */
function solver(a: CompiledForm, L: CompiledForm): string {
  const { element } = a.arguments[0];
  const parts = element.kind === 'mixed' ? element.subElements : [];
  const hasFields = parts.some(({ signature }) => signature !== parts[0].signature);
  const hasBoundaryTerms = [a, L].some((form) =>
    form.integrals.some(({ kind }) => kind === 'exterior facet'),
  );
  const isOneSide = hasFields || hasBoundaryTerms;
  const onBoundary = `dofs[cell[:, None], element${hasFields ? '.parts[0]' : ''}.facet_dofs[facet]]`;
  return block`
    a, L = forms[${quoted(a.name)}], forms[${quoted(L.name)}]
    element, mesh = a.arguments[0], ${unitMesh(a.domain, 'a.cell')}
    ${assembly('A', 'a', a)}
    ${assembly('b', 'L', L)}

    # ${hasFields ? 'The first field' : 'The solution'} is zero ${isOneSide ? 'on the side x = 0' : 'on the boundary'}, if it has dofs there.
    dofs, size = element.number_dofs(mesh.cells)
    cell, facet = mesh.pieces["exterior facet"]
    ${isOneSide && 'on_side = np.all(mesh.facet_points(cell, facet)[..., 0] == 0, axis=1)'}
    free = np.setdiff1d(np.arange(size), ${onBoundary}${isOneSide ? '[on_side]' : ''})
    u = np.zeros(size)
    u[free] = scipy.sparse.linalg.spsolve(A[free][:, free], b[free])
    if np.linalg.norm((A @ u - b)[free]) <= 1e-6*np.linalg.norm(b):
        print(f"{size} dofs, from {u.min():.6g} to {u.max():.6g}")
    else:
        print("The matrix is singular: this problem needs other boundary conditions or coefficients.")`;
}

function report(form: CompiledForm): string {
  const [name, arity] = [quoted(form.name), form.arguments.length];
  if (arity > 2)
    return comment(`${form.name} has ${arity} arguments, and SciPy has no sparse tensors for that.`);
  const norm = `${arity === 2 ? 'scipy.sparse' : 'np'}.linalg.norm(tensor)`;
  const facts = `has the shape {tensor.shape}, sum {tensor.sum():.12g} and norm {${norm}:.12g}`;
  return block`
    form = forms[${name}]
    mesh = ${unitMesh(form.domain, 'form.cell')}
    ${assembly('tensor', 'form', form)}
    print(${name}, f"${arity === 0 ? '= {tensor:.12g}' : facts}")`;
}

function assembly(result: string, variable: string, form: CompiledForm): Line[] {
  const data = form.coefficients.flatMap(({ name, element, role }) => {
    const ones = `np.ones((len(mesh.cells), ${element.dimension}))`;
    return role === 'facet normal'
      ? []
      : [`${quoted(name)}: ${ones}${role === 'mesh size' ? '/mesh.n' : ''}`];
  });
  return wrappedList(`${result} = assemble(${variable}, mesh, {`, data, '})');
}

function unitMesh(domain: Domain, cell: string, divisions = DIVISIONS[cellDimension(domain.cell)]): string {
  return `UnitMesh(${cell}, ${divisions}, dimension=${domain.geometricDimension})`;
}
