import { LANGUAGES } from '../targets/languages';

export function helpText(): string {
  const languages = Object.entries(LANGUAGES).map(
    ([name, { description }]) => `${' '.repeat(33)}${name.padEnd(12)}${description}`,
  );
  return `Usage: ffc [options] file...
       ffc --run [-o DIR] script.py

Compiles variational forms into code that computes their element tensors.
Poisson.form gives Poisson.h. A file that ends in .ufl is read as UFL.

Options:
  -h, --help                   Show this text.
  -v, --version                Show the version.
      --include-dir            Show the folder that holds ufc.h.
      --run                    Run a script of legacy FEniCS, DOLFINx or Firedrake.
  -s, --silent                 Print nothing but errors, as -d -1 does.
  -d, --debug LEVEL            0 (default): the files written. 1: what each stage made.
                               2: also the terms and the steps of each kernel.
  -o, --output-directory DIR   Write into DIR, which is made if need be (default: .).
  -l, --language LANGUAGE      What to generate (default: ufc):
${languages.join('\n')}
  -r, --representation NAME    How to compute each term (default: auto):
                                 auto        the cheaper of the two below
                                 tensor      integrate now, and contract with the geometry later
                                 quadrature  sum over quadrature points at run time
  -O, --optimize               Compute entries of the tensor from earlier ones.
  -f OPTION                    An option of code generation, from the list below.

Options of code generation, as in -fprecision=8 or -f precision=8:
  precision=N                  Print numbers with N significant digits (default: 15).
  quadrature_points=N          Integrate with N points along each axis.
  quadrature_order=N           Integrate polynomials of degree N exactly.
  split_implementation         Write declarations and definitions to separate files.
  no-FUNCTION                  Make a UFC function only throw, as in -fno-evaluate_basis.
  blas                         Accepted, and has no effect.

Example:
  ffc -O Poisson.form && g++ -I"$(ffc --include-dir)" main.cpp`;
}
