/** Elements that are made from one other: broken, restricted to some of its entities, or as symmetric matrices. */
import { range } from '../common/shape';
import { cannotDerive, emptyRestriction } from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { Restriction, SimpleElement } from './element';
import { symmetricSpace, upperTriangle } from './polynomialSpace';
import { type ElementDefinition, simpleElement } from './simpleElement';

/** A definition that gives the same element again. */
function definitionOf(part: SimpleElement, operation: string): ElementDefinition {
  if (part.rule || part.isGlobal || part.livesOnFacets)
    fail(cannotDerive(operation, 'a quadrature, Real or trace element'));
  const { spec, signature, referenceCell, referenceShape, degree, mapping, needsAffineCells } = part;
  return {
    ...{ spec, signature, referenceCell, referenceShape, degree, mapping, needsAffineCells },
    sobolevSpace: () => part.sobolevSpace,
    dofsPerEntity: (dimension) => part.entityDofs[dimension][0].length,
    space: () => part.basis,
    functionals: () => part.functionals,
  };
}

/** The same basis, with every dof given to the cell, so that neighbours share none. */
export function brokenElement(part: SimpleElement): SimpleElement {
  const entity = { dimension: part.referenceCell.dimension, index: 0 };
  return simpleElement({
    ...definitionOf(part, 'broken'),
    spec: { kind: 'broken', parts: [part.spec] },
    signature: `BrokenElement(${part.signature})`,
    sobolevSpace: 'L2',
    dofsPerEntity: (dimension) => (dimension === entity.dimension ? part.dimension : 0),
    functionals: () => part.functionals.map((functional) => ({ ...functional, entity })),
  });
}

/** The basis functions of the cell's interior, or those of the entities up to some dimension. */
export function restrictedElement(part: SimpleElement, to: Restriction): SimpleElement {
  const top = part.referenceCell.dimension;
  const keeps = (dimension: number): boolean =>
    to === 'interior' ? dimension === top : dimension <= { vertex: 0, edge: 1, face: 2, facet: top - 1 }[to];
  const definition = definitionOf(part, 'restricted');
  if (part.functionals.some(({ physical }) => physical))
    fail(cannotDerive('restricted', 'an element whose basis depends on the cell'));
  if (!part.functionals.some(({ entity }) => keeps(entity.dimension))) fail(emptyRestriction(to));
  return simpleElement({
    ...definition,
    spec: { kind: 'restricted', parts: [part.spec], to },
    signature: `RestrictedElement(${part.signature}, '${to}')`,
    dofsPerEntity: (dimension) => (keeps(dimension) ? definition.dofsPerEntity(dimension) : 0),
    functionals: () => part.functionals.filter(({ entity }) => keeps(entity.dimension)),
    constraints: () => part.functionals.filter(({ entity }) => !keeps(entity.dimension)),
  });
}

/** Symmetric matrices of a scalar element. Each of its dofs becomes one for each entry of the upper triangle, by rows. */
export function symmetricElement(part: SimpleElement, size: number): SimpleElement {
  const definition = definitionOf(part, 'made a symmetric tensor');
  if (part.referenceShape.length > 0)
    fail(cannotDerive('made a symmetric tensor', 'an element that is not scalar'));
  const entries = upperTriangle(size);
  const unit = (index: number): number[] => range(size).map((k) => Number(k === index));
  return simpleElement({
    ...definition,
    spec: { kind: 'symmetric', parts: [part.spec], size },
    signature: `SymmetricElement(${part.signature}, ${size})`,
    referenceShape: [size, size],
    dofsPerEntity: (dimension) => entries.length * definition.dofsPerEntity(dimension),
    space: () => symmetricSpace(part.basis, size),
    functionals: () =>
      part.functionals.flatMap((functional) =>
        entries.map(([i, j]) => ({
          ...functional,
          weights: functional.weights.map(([weight]) =>
            range(size * size).map((c) => (c === i * size + j ? weight : 0)),
          ),
          physical: functional.physical && {
            ...functional.physical,
            components: [i, j].map((k) => ({ kind: 'fixed' as const, vector: unit(k) })),
          },
        })),
      ),
  });
}
