import type { Dialect, Fix, Problem, Span } from '../diagnostic';
import { didYouMean } from './python';

const quoted = (words: readonly string[]): string => words.map((word) => `\`"${word}"\``).join(', ');

export const changeTo = (replacement: string | undefined, span: Span | undefined): Fix[] | undefined =>
  span && replacement !== undefined ? [{ title: `Change to ${replacement}`, span, replacement }] : undefined;

/** `what` is "element family", "cell" and so on. */
export const unknownWord = (
  what: string,
  word: string,
  known: readonly string[],
  closest?: string,
  span?: Span,
): Problem => {
  const { question, fixes } = didYouMean(closest, span, '"');
  return {
    code: 'unknown-word',
    message: `There is no ${what} \`"${word}"\`.${question}`,
    cure: closest ? undefined : `Choose from ${quoted(known)}.`,
    fixes,
  };
};

export const badGeometricDimension = (cell: string, lowest: number, given: number): Problem => ({
  code: 'bad-geometric-dimension',
  message: `A point of a mesh of this cell, the ${cell}, has ${lowest === 3 ? '' : `from ${lowest} to `}3 coordinates, not ${given}.`,
  cure: `For a flat mesh, give the coordinate element \`shape=(${lowest},)\`.`,
});

export const badCoordinateElement = (highest: number): Problem => ({
  code: 'bad-coordinate-element',
  message: `The coordinates of a mesh are a vector of equispaced Lagrange elements, of one degree from 1 to ${highest}.`,
  cure: 'Write, for instance, `Mesh(VectorElement("P", triangle, 2))`.',
});

export const degreeCountsFromOne = (family: string, span: Span | undefined): Problem => ({
  code: 'degree-counts-from-one',
  message: `In UFL the lowest ${family} element has degree 1. Only .form files count it from 0.`,
  cure: 'Add one to the degree.',
  fixes: changeTo('1', span),
});

export const formDegreeNeeded = (family: string, dimension: number): Problem => ({
  code: 'form-degree-needed',
  message: `The family \`"${family}"\` has an element for each degree of differential form, and none is chosen.`,
  cure: `Give \`FiniteElement\` a \`form_degree\`, from 0 to ${dimension}.`,
});

export const symmetryOfShape = (shape: string): Problem => ({
  code: 'symmetry-of-shape',
  message: `Only a square matrix can be symmetric, but the value of this element is ${shape}.`,
  cure: 'Give a shape such as `(2, 2)`, or leave `symmetry` out.',
});

export const otherDialect = (text: string, dialect: Dialect, advice: string, fixes?: Fix[]): Problem => ({
  code: 'other-dialect',
  message: `\`${text}\` belongs to ${dialect === 'ufl' ? 'UFL, not to .form files' : '.form files, not to UFL'}. ${advice}`,
  cure: `If the whole text is in that language, switch to the .${dialect} dialect.`,
  fixes,
  dialect,
});

export const solverName = (text: string, advice: string, fixes?: Fix[]): Problem => ({
  code: 'solver-name',
  message: `\`${text}\` belongs to a solver such as DOLFIN or Firedrake, not to the form language.`,
  cure: advice,
  fixes,
});

export const constantWithValue = (text: string, fixes?: Fix[]): Problem => ({
  code: 'constant-with-value',
  message: `\`${text}\` is a solver's constant. Its value is compiled into the form.`,
  cure: 'Write the plain value, or `Constant(triangle)` for one that is given when the form is assembled.',
  fixes,
});

export const unsupportedFeature = (what: string, cure: string): Problem => ({
  code: 'unsupported-feature',
  message: `${what} is not supported.`,
  cure,
});

export const complexNumbers = (what: string): Problem => ({
  code: 'complex-numbers',
  message: `${what} is for complex numbers, which are not supported: forms are real.`,
  cure: 'Make the real and the imaginary part two functions of a mixed element.',
});

export const severalMeshes = (what: string): Problem => ({
  code: 'several-meshes',
  message: `${what} is for submeshes or overlapping meshes, which are not supported: a form is on one mesh.`,
  cure: 'Integrate over a part of the mesh with `dx(1)`, and put functions of the facets on a `"HDiv Trace"` element.',
});

export const unsupportedMeasure = (name: string, domain = ''): Problem =>
  unsupportedFeature(
    `UFL’s measure \`${name}\`, over ${domain},`,
    'There are `dx` for cells, `ds` for the boundary and `dS` for interior facets.',
  );

export const badOwnRule = (cause: string): Problem => ({
  code: 'bad-quadrature-rule',
  message: `These quadrature points and weights make no rule. ${cause}`,
  cure: 'Write `metadata={"quadrature_rule": "custom", "quadrature_points": [[1/3, 1/3]], "quadrature_weights": [1/2]}`.',
});

export const measureInsideBracket = (measure: string, callee: string, fixes?: Fix[]): Problem => ({
  code: 'measure-inside-bracket',
  message: `The measure \`${measure}\` is inside the bracket of \`${callee}\`.`,
  cure: `Close the bracket first: \`${callee}(...)*${measure}\`.`,
  fixes,
});

export const variantIgnored = (variant: string): Problem => ({
  code: 'variant-ignored',
  message: `The variant \`${variant}\` is ignored. The space is the same, but its basis may differ.`,
  cure: 'Leave it out. Lagrange points are `equispaced` or `gll_warped` here, and vector elements use integral moments.',
});

export const conditionHasNoTruth = (text: string): Problem => ({
  code: 'condition-has-no-truth',
  message: `\`${text}\` varies from point to point, so Python cannot tell whether it holds.`,
  cure: 'Use `conditional(c, a, b)` for `if`, `And` and `Or` for `and` and `or`, and `max_value` for `max`.',
});

export const nothingToCompile = (dialect: Dialect, isEmpty: boolean): Problem => ({
  code: 'nothing-to-compile',
  message: `There is nothing to compile: ${isEmpty ? 'the source is empty' : 'no form is named `a`, `L` or `M`'}.`,
  cure: `Define a form, such as \`a = v*u*dx\`${dialect === 'ufl' ? ', or list some in `forms = [...]`' : ''}. To compile an element alone, name it \`element\`.`,
});

export const formNotNamed = (name: string, line: string, end: number): Problem => ({
  code: 'form-not-named',
  message: `\`${name}\` is a form, but only those named \`a\`, \`L\` and \`M\` are compiled, and there is none.`,
  cure: `Add the line \`${line}\`.`,
  fixes: [{ title: `Add ${line}`, span: { start: end, end }, replacement: `\n${line}\n` }],
});

/** `meant` is the free one of `a`, `L` and `M` that suits the form. */
export const formUnused = (
  name: string,
  meant: string | undefined,
  dialect: Dialect,
  span: Span,
): Problem => {
  const { question, fixes } = didYouMean(meant, span);
  return {
    code: 'form-unused',
    message: `The form \`${name}\` is not compiled, and no other uses it.${question}`,
    cure: meant
      ? undefined
      : `Add it to another form, or list all that are wanted in ${dialect === 'ufl' ? '`forms = [...]`' : '`compile([...])`'}.`,
    fixes,
  };
};

export const formReplaced = (name: string): Problem => ({
  code: 'form-replaced',
  message: `A later line gives \`${name}\` another value, so this form is never used.`,
  cure: `To add a term to it, write \`${name} += ...\` there.`,
});

export const residualCompiled = (names: readonly string[]): Problem => ({
  code: 'residual-compiled',
  message: `No form is named \`a\`, \`L\` or \`M\`, so ${names.map((name) => `\`${name}\``).join(' and ')} ${names.length > 1 ? 'are' : 'is'} compiled.`,
  cure: 'For a step of Newton’s method, add `a = derivative(F, u)` and `L = -F`.',
});

export const notCompiled = (name: string): Problem => ({
  code: 'not-compiled',
  message: `\`${name}\` has no measure, so it is not a form and is not compiled.`,
  cure: 'Multiply it by `dx`, or give it another name.',
});

export const compiledTwice = (): Problem => ({
  code: 'compiled-twice',
  message: 'A later call of `compile` replaces this one.',
  cure: 'List all the forms in one call, or put them in separate files.',
});

export const invalidOption = (name: string, expected: string): Problem => ({
  code: 'invalid-compile-option',
  message: `The option \`${name}\` must be ${expected}.`,
  cure: 'Correct it, or leave it out.',
});
