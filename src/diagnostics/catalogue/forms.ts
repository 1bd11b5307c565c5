import { count } from '../../common/counts';
import type { Problem } from '../diagnostic';
import type { Wording } from '../wording';

/** An expression as a message speaks of it. */
export interface Subject {
  readonly text: string;
  /** "a scalar", "a vector of length 3". */
  readonly shape: string;
  readonly indices: readonly string[];
}

const is = ({ text, shape }: Subject): string => `\`${text}\` is ${shape}`;

function hasIndices({ text, indices }: Subject): string {
  const listed = indices.map((index) => `\`${index}\``).join(', ');
  const noun = indices.length === 1 ? 'index' : 'indices';
  return `\`${text}\` has ${indices.length ? `the free ${noun} ${listed}` : 'no free index'}`;
}

// Operands

export const notAnExpression = (): Problem => ({
  code: 'not-an-expression',
  message: 'This operator takes functions, numbers and lists of them, and was given something else.',
  cure: 'Apply it to an integrand, before multiplying by a measure.',
});

export const notFinite = (): Problem => ({
  code: 'not-finite',
  message: 'A number here is not finite: it overflows, or is undefined.',
  cure: 'Look for a huge factor, a division by zero, or a root or logarithm of a negative number.',
});

export const divisionByZero = (divisor: string): Problem => ({
  code: 'divisor-is-zero',
  message: `This divides by \`${divisor}\`, which is zero, so the result is not finite.`,
  cure: 'Change the divisor.',
});

export const emptyList = (): Problem => ({
  code: 'empty-vector',
  message: 'An empty list is not a vector.',
  cure: 'Give it at least one component.',
});

export const badSize = (): Problem => ({
  code: 'bad-tensor-size',
  message: 'The size of a vector or matrix must be a whole number, 1 or more.',
  cure: 'Write, for example, `Identity(2)`.',
});

export const tensorTooLarge = (rank: number, components: number): Problem => ({
  code: 'value-too-large',
  message: `This value passes the limit of ${rank} axes and ${count(components)} components.`,
  cure: 'Contract it earlier, or build it from smaller pieces.',
});

export const twoCells = (a: string, b: string): Problem => ({
  code: 'two-cells',
  message: `This combines a function on the ${a} with one on the ${b}.`,
  cure: 'Declare every element and constant of a form on the same cell, or with the same mesh. Submeshes are not supported.',
});

export const noCellNormal = (): Problem => ({
  code: 'no-cell-normal',
  message: 'Only a surface in space, or a curve in the plane, has a `CellNormal`.',
  cure: 'Give the mesh one more coordinate than its cells have dimensions. The normal of a boundary is `FacetNormal`.',
});

export const noCircumradius = (cell: string): Problem => ({
  code: 'no-circumradius',
  message: `A ${cell} need not have a circle or a sphere through all its vertices, so it has no \`Circumradius\`.`,
  cure: 'Use `CellDiameter`.',
});

export const noFacetEdges = (cell: string): Problem => ({
  code: 'no-facet-edges',
  message: `Only the facets of a cell in 3D have several edges, and this cell is the ${cell}.`,
  cure: 'Use `FacetArea`, which in the plane is the length of the facet.',
});

export const besselOrder = (text: string, limit: number): Problem => ({
  code: 'bessel-order',
  message: `The order of a Bessel function is a whole number, of size at most ${limit}, and \`${text}\` is not.`,
  cure: 'The order comes first, as in `bessel_J(1, f)`.',
});

export const noCell = (text: string, wording: Wording): Problem => ({
  code: 'no-cell',
  message: `\`${text}\` holds only numbers, so nothing says which cell it is on.`,
  cure: wording.cureForNoCell,
});

// Declarations

export const badArgumentNumber = (number: number): Problem => ({
  code: 'bad-argument-number',
  message: `An argument cannot have the number ${number}.`,
  cure: 'Use 0 for the test function, 1 for the trial function, and so on.',
});

export const argumentsClash = (number: number, wording: Wording): Problem => ({
  code: 'arguments-clash',
  message: `This combines two ${['test functions', 'trial functions'][number] ?? `arguments numbered ${number}`} on different elements, but a form has only one.`,
  cure: `For a system, declare them together on a mixed element: \`${number ? '(u, p) = Trial' : '(v, q) = Test'}Functions(V ${wording.mixingSign} Q)\`.`,
});

export const tooManyArguments = (limit: number): Problem => ({
  code: 'too-many-arguments',
  message: `This holds more than the limit of ${limit} different basis functions.`,
  cure: 'Declare each argument of the form once, and use it in every term.',
});

export const notSplittable = (text: string): Problem => ({
  code: 'not-splittable',
  message: `\`split\` takes a function on a mixed element, but \`${text}\` is an expression.`,
  cure: 'Split the function first, and compute with its parts.',
});

// Shapes

export const wrongShape = (operator: string, wanted: string, given: Subject): Problem => ({
  code: 'wrong-shape',
  message: `\`${operator}\` takes ${wanted}, but ${is(given)}.`,
  cure: `Give it ${wanted}.`,
});

export const shapesDiffer = (verb: string, a: Subject, b: Subject): Problem => ({
  code: 'shapes-differ',
  message: `Cannot ${verb} values of different shapes: ${is(a)}, but ${is(b)}.`,
  cure: 'Give both the same shape. A scalar becomes a matrix when multiplied by `Identity(n)`.',
});

export const productOfVectors = (a: string, b: string): Problem => ({
  code: 'product-of-vectors',
  message: `\`${a}*${b}\` multiplies two vectors, which takes \`dot\`.`,
  cure: `Write \`dot(${a}, ${b})\`.`,
});

export const productOfTensors = (a: Subject, b: Subject, wording: Wording): Problem => ({
  code: 'product-of-tensors',
  message: `\`*\` cannot multiply these: ${is(a)} and ${is(b)}.`,
  cure: `Write \`${wording.matrixProduct}(A, B)\` for the matrix product, or \`${wording.scalarProduct}(A, B)\` for A : B.`,
});

export const productWithScalar = (operator: string, a: Subject, b: Subject): Problem => ({
  code: 'product-with-scalar',
  message: `\`${operator}\` cannot take these shapes: ${is(a)}, but ${is(b)}.`,
  cure: 'Scale with `*`, or check whether a `grad` or a vector element is missing.',
});

export const unequalFactors = (
  operator: string,
  a: Subject,
  b: Subject,
  matrixProduct?: string,
): Problem => ({
  code: 'unequal-factors',
  message: `\`${operator}\` takes two values of the same shape, but ${is(a)} and ${is(b)}.`,
  cure: matrixProduct
    ? `For a matrix times a vector, write \`${matrixProduct}(A, v)\`.`
    : 'Give both the same number of components.',
});

export const innerLengthsDiffer = (a: Subject, b: Subject): Problem => ({
  code: 'inner-lengths-differ',
  message: `The lengths in this product do not match: ${is(a)} and ${is(b)}.`,
  cure: 'The last axis of the first factor must be as long as the first axis of the second.',
});

export const vectorTimesMatrix = (a: Subject, b: Subject): Problem => ({
  code: 'vector-times-matrix',
  message: `\`mult\` takes the matrix first, but ${is(a)} and ${is(b)}.`,
  cure: `Write \`mult(transp(${b.text}), ${a.text})\`.`,
});

export const crossNeedsThree = (given: Subject): Problem => ({
  code: 'cross-needs-three',
  message: `\`cross\` takes vectors of length three, but ${is(given)}.`,
  cure: 'In the plane, write `a[0]*b[1] - a[1]*b[0]`.',
});

export const divisorNotScalar = (given: Subject): Problem => ({
  code: 'divisor-not-scalar',
  message: `Only a scalar can be a divisor, but ${is(given)}.`,
  cure: 'Divide by one component, or by a norm.',
});

export const powerOfTensor = (given: Subject, wording: Wording): Problem => ({
  code: 'power-of-tensor',
  message: `\`**\` takes a scalar, but ${is(given)}.`,
  cure: `For the square of its norm, write \`${wording.scalarProduct}(${given.text}, ${given.text})\`.`,
});

export const matrixTooLarge = (operator: string, limit: number, given: Subject): Problem => ({
  code: 'matrix-too-large',
  message: `\`${operator}\` is written out for at most ${limit} rows, but ${is(given)}.`,
  cure: 'Compute it elsewhere, and pass it in as a coefficient.',
});

// Indices

export const componentOutOfRange = (given: Subject, component: number, length: number): Problem => ({
  code: 'component-out-of-range',
  message: `Component ${component} is out of range: ${is(given)}.`,
  cure: `Components count from 0, so the last is ${length - 1}.`,
});

export const tooManySubscripts = (given: Subject, subscripts: number): Problem => ({
  code: 'too-many-subscripts',
  message: `${is(given)}, so it has no component with ${subscripts === 1 ? 'an index' : `${subscripts} indices`}.`,
  cure: 'Give at most one index for each axis. For a vector-valued function, use a `VectorElement`.',
});

export const scalarHasNoComponents = (text: string): Problem => ({
  code: 'scalar-has-no-components',
  message: `\`${text}\` is a scalar, so it has no components.`,
  cure: 'For a vector-valued function, use a `VectorElement`.',
});

export const unpairedIndex = (index: string, text: string): Problem => ({
  code: 'unpaired-index',
  message: `The index \`${index}\` is left unpaired in \`${text}\`, so nothing sums over it.`,
  cure: 'Use it exactly twice in the term, or write a number in its place.',
});

export const indexRepeatedTooOften = (index: string): Problem => ({
  code: 'index-repeated-too-often',
  message: `The index \`${index}\` occurs three times or more in one term, but is summed only where it occurs twice.`,
  cure: 'Give each pair an index of its own, or write the sum with `sum` and `range`.',
});

export const indexRangesDiffer = (index: string, a: number, b: number): Problem => ({
  code: 'index-ranges-differ',
  message: `The index \`${index}\` runs over a range of ${a} in one place and of ${b} in the other.`,
  cure: 'Pair an index only between axes of the same length.',
});

export const freeIndicesDiffer = (verb: string, a: Subject, b: Subject): Problem => ({
  code: 'free-indices-differ',
  message: `Cannot ${verb} these: ${hasIndices(a)}, but ${hasIndices(b)}.`,
  cure: 'Each must leave the same indices unpaired, over the same ranges.',
});

export const freeIndexNotAllowed = (operator: string, given: Subject): Problem => ({
  code: 'free-index-not-allowed',
  message: `\`${operator}\` takes no free index, but ${hasIndices(given)}.`,
  cure: 'Sum over the index first, as in `v[i]*v[i]`, or write a number in its place.',
});

export const indexNotFree = (index: string, text: string): Problem => ({
  code: 'index-not-free',
  message: `The index \`${index}\` is not free in \`${text}\`, so it cannot become an axis.`,
  cure: 'List, once each, only indices that occur once in the expression.',
});

// Derivatives

export const directionOutOfRange = (axis: number, dimension: number): Problem => ({
  code: 'direction-out-of-range',
  message: `The direction ${axis} is out of range for a derivative in ${dimension}D.`,
  cure: `Directions count from 0, so the last is ${dimension - 1}.`,
});

export const divergenceUndefined = (operator: string, given: Subject, dimension: number): Problem => ({
  code: 'divergence-undefined',
  message: `\`${operator}\` in ${dimension}D takes a vector of length ${dimension}, or a matrix of such, but ${is(given)}.`,
  cure: 'Check the element. The Laplacian of a scalar is `div(grad(u))`.',
});

export const curlUndefined = (given: Subject, dimension: number): Problem => ({
  code: 'curl-undefined',
  message: `${is(given)}, which has no \`curl\` in ${dimension}D.`,
  cure: 'It takes a vector of length three or, on triangles, a scalar or a vector of length two.',
});

export const notAVariable = (text: string): Problem => ({
  code: 'not-a-variable',
  message: `\`diff\` differentiates with respect to a variable or a coefficient, and \`${text}\` is neither.`,
  cure: 'Mark it with `F = variable(…)`, and then build the expression from `F`.',
});

export const notACoefficient = (text: string, isArgument: boolean): Problem => ({
  code: 'not-a-coefficient',
  message: `\`derivative\` differentiates with respect to a coefficient or a part of one, and \`${text}\` is neither.`,
  cure: isArgument
    ? 'Declare the unknown of a nonlinear problem with `Coefficient`, not `TrialFunction`.'
    : 'For an expression, use `variable` and `diff`.',
});

export const directionMisfit = (unknown: Subject, direction: Subject): Problem => ({
  code: 'direction-misfit',
  message: `The direction must have the shape of the unknown, but ${is(unknown)} and ${is(direction)}.`,
  cure: 'Take the direction from the same element, or leave it out.',
});

export const directionTaken = (direction: string): Problem => ({
  code: 'direction-taken',
  message: `The form already holds \`${direction}\`, so its derivative in that direction is not linear.`,
  cure: 'Differentiate a residual in the direction of a trial function, or leave the direction out.',
});

export const directionNeeded = (text: string): Problem => ({
  code: 'direction-needed',
  message: `\`${text}\` has no element of its own from which to take a direction.`,
  cure: 'Give the direction as the third argument of `derivative`.',
});

// Conditions, projections and facets

export const conditionAsValue = (text: string): Problem => ({
  code: 'condition-as-value',
  message: `\`${text}\` is a condition, not a number.`,
  cure: `Write \`conditional(${text}, 1, 0)\`.`,
});

export const notACondition = (operator: string, text: string): Problem => ({
  code: 'not-a-condition',
  message: `\`${operator}\` takes a condition, but \`${text}\` is a value.`,
  cure: 'Compare with `lt`, `le`, `gt`, `ge`, `eq` or `ne`.',
});

export const projectionElement = (): Problem => ({
  code: 'projection-element',
  message: '`Projection` needs an element with a scalar basis, or a vector of such elements.',
  cure: 'Project onto Lagrange, Discontinuous Lagrange or Crouzeix-Raviart elements.',
});

export const badSide = (side: string): Problem => ({
  code: 'bad-side',
  message: `A restriction is to the side '+' or '-', not '${side.slice(0, 20)}'.`,
  cure: "Write `v('+')` or `v('-')`.",
});

export const jumpUndefined = (value: Subject, normal: Subject): Problem => ({
  code: 'jump-undefined',
  message: `The lengths in this \`jump\` do not match: ${is(value)} and ${is(normal)}.`,
  cure: 'The second argument is the facet normal. Leave it out for the plain difference.',
});

// Integrals

export const badSubdomain = (limit: number): Problem => ({
  code: 'bad-subdomain',
  message: `Subdomains are whole numbers from 0 to the limit of ${count(limit)}.`,
  cure: 'Write, for example, `ds(1)`.',
});

export const tooManyRegions = (limit: number): Problem => ({
  code: 'too-many-regions',
  message: `This measure passes the limit of ${limit} subdomains.`,
  cure: 'Write a sum of integrals, or mark the subdomains with one number.',
});

export const badQuadratureDegree = (degree: number): Problem => ({
  code: 'bad-quadrature-degree',
  message: `A quadrature degree is a whole number, 0 or more, not ${degree}.`,
  cure: 'Write, for example, `dx(degree=4)`.',
});

export const integrandNotScalar = (given: Subject, wording: Wording): Problem => ({
  code: 'integrand-not-scalar',
  message: `An integrand must be a scalar, but ${is(given)}.`,
  cure: `Take one component, or a scalar product with \`${wording.scalarProduct}\`.`,
});

export const noMeasure = (name: string, text: string): Problem => ({
  code: 'no-measure',
  message: `\`${name}\` is not a form, because \`${text}\` is not integrated.`,
  cure: `Multiply by a measure: \`${text}*dx\`.`,
});

export const termWithoutMeasure = (text: string): Problem => ({
  code: 'term-without-measure',
  message: `The term \`${text}\` has no measure, but is added to an integral.`,
  cure: `Write \`${text}*dx\`, or put brackets round the whole integrand.`,
});

export const measureAlone = (text: string): Problem => ({
  code: 'measure-alone',
  message: `The measure \`${text}\` has nothing to integrate.`,
  cure: `Multiply an integrand by it: \`f*v*${text}\`.`,
});

export const integratedTwice = (a: string, b: string): Problem => ({
  code: 'integrated-twice',
  message: `\`${a}\` times \`${b}\` integrates twice, but each term is integrated exactly once.`,
  cure: 'Keep one measure in each term.',
});

export const productOfForms = (a: string, b: string): Problem => ({
  code: 'product-of-forms',
  message: `\`${a}\` and \`${b}\` are both integrated already, so their product is not a form.`,
  cure: 'Multiply the integrands, and integrate once.',
});

export const notForForms = (verb: string, text: string): Problem => ({
  code: 'not-for-forms',
  message: `Cannot ${verb} \`${text}\`, which has a measure.`,
  cure: 'Do that to the integrand, and multiply by the measure last.',
});

export const factorOutsideIntegral = (text: string): Problem => ({
  code: 'factor-outside-integral',
  message: `\`${text}\` varies in space, so it cannot multiply an integral from outside.`,
  cure: 'Move it into the integrand, before the measure.',
});

// Form operators

export const wrongArity = (operator: string, arity: number): Problem => ({
  code: 'wrong-arity',
  message: `\`${operator}\` takes a form with a test and a trial function, but this one has ${arity} argument${arity === 1 ? '' : 's'}.`,
  cure: 'Declare the unknown with `TrialFunction`, and multiply each term by a `TestFunction`.',
});

export const actionOfFunctional = (): Problem => ({
  code: 'action-of-functional',
  message: '`action` replaces the last argument of a form, but this form has no test or trial function.',
  cure: 'To exchange one coefficient for another, use `replace`.',
});

export const notReplaceable = (text: string): Problem => ({
  code: 'not-replaceable',
  message: `Only a whole coefficient, constant or argument can be replaced, and \`${text}\` is none of these.`,
  cure: 'Replace the function that it is made from.',
});

export const replacementMisfit = (wanted: string, given: Subject): Problem => ({
  code: 'replacement-misfit',
  message: `The function to be replaced is ${wanted}, but ${given.indices.length ? hasIndices(given) : is(given)}.`,
  cure: 'Give a value of the same shape.',
});
