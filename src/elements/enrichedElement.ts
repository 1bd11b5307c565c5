import { latticeSize } from '../cells/lattice';
import {
  cannotDerive,
  enrichedPartsDiffer,
  enrichedPartsOverlap,
  enrichedQuadrature,
} from '../diagnostics/catalogue/elements';
import { fail } from '../diagnostics/diagnostic';
import type { SimpleElement, SobolevSpace } from './element';
import { orthonormalRows } from './matrix';
import { sumOfSpaces, vandermonde } from './polynomialSpace';
import { simpleElement } from './simpleElement';

/**
 * The sum of some spaces, with all their functionals and the basis that is dual to them. So the dofs of MINI
 * are the values at the vertices and at the centroid.
 */
export function enrichedElement(parts: readonly SimpleElement[]): SimpleElement {
  const [{ cell, referenceCell, referenceShape, mapping, valueSize }] = parts;
  if (parts.some((part) => part.mapping !== mapping || part.valueSize !== valueSize))
    fail(enrichedPartsDiffer());
  if (parts.some((part) => part.rule)) fail(enrichedQuadrature());
  if (parts.some((part) => part.isGlobal || part.livesOnFacets))
    fail(cannotDerive('enriched', 'a Real or trace element'));
  const degree = Math.max(...parts.map((part) => part.degree));
  const dimension = parts.reduce((sum, part) => sum + part.dimension, 0);
  if (dimension > valueSize * latticeSize(cell, degree)) fail(enrichedPartsOverlap());

  const functionals = parts
    .flatMap((part) => part.functionals)
    .sort((a, b) => a.entity.dimension - b.entity.dimension || a.entity.index - b.entity.index);
  const space = sumOfSpaces(parts.map((part) => part.basis));
  if (orthonormalRows(vandermonde(space, functionals)).length < dimension) fail(enrichedPartsOverlap());

  return simpleElement({
    spec: { kind: 'enriched', parts: parts.map((part) => part.spec) },
    signature: `EnrichedElement([${parts.map((part) => part.signature).join(', ')}])`,
    referenceCell,
    referenceShape,
    degree,
    mapping,
    sobolevSpace: () => parts.map((part) => part.sobolevSpace).reduce(commonSobolevSpace),
    needsAffineCells: parts.some((part) => part.needsAffineCells),
    dofsPerEntity: (e) => parts.reduce((sum, part) => sum + part.entityDofs[e][0].length, 0),
    functionals: () => functionals,
    space: () => space,
  });
}

function commonSobolevSpace(a: SobolevSpace, b: SobolevSpace): SobolevSpace {
  return a === b ? a : [a, b].every((space) => space === 'H1' || space === 'H2') ? 'H1' : 'L2';
}
