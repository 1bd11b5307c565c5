import { cellDimension, referenceCell } from '../cells/referenceCell';
import type { Functional, SimpleElement } from './element';
import { type PolynomialSpace, tabulateSpace } from './polynomialSpace';

export interface SimpleDefinition extends Pick<
  SimpleElement,
  'spec' | 'signature' | 'cell' | 'degree' | 'mapping' | 'sobolevSpace' | 'rule'
> {
  dofsPerEntity(dimension: number): number;
  functionals(): readonly Functional[];
  basis(functionals: readonly Functional[]): PolynomialSpace;
}

/** Numbers the dofs at once, and leaves the functionals and the basis until they are asked for. */
export function simpleElement(definition: SimpleDefinition): SimpleElement {
  const { spec, signature, cell, degree, mapping, sobolevSpace, rule } = definition;
  let dimension = 0;
  const entityDofs = referenceCell(cell).entities.map((entities, e) =>
    entities.map(() => Array.from({ length: definition.dofsPerEntity(e) }, () => dimension++)),
  );
  const valueShape = mapping === 'identity' ? [] : [cellDimension(cell)];
  let functionals: readonly Functional[] | undefined;
  let basis: PolynomialSpace | undefined;
  const element: SimpleElement = {
    kind: 'simple',
    spec,
    signature,
    cell,
    degree,
    mapping,
    sobolevSpace,
    rule,
    dimension,
    entityDofs,
    valueShape,
    valueSize: valueShape[0] ?? 1,
    get functionals() {
      return (functionals ??= definition.functionals());
    },
    get basis() {
      return (basis ??= definition.basis(element.functionals));
    },
    tabulate: (derivative, points) => tabulateSpace(element.basis, derivative, points),
  };
  return element;
}
