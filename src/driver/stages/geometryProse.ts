/** What a student must know of the map from the reference cell, to read an integral that has been pulled back. */
import { type Domain, isAffine, isManifold } from '../../cells/domain';
import { cellDimension, isSimplex } from '../../cells/polytope';
import type { Region } from '../../compiler/analysis/region';
import { nodeCount } from '../../elements/coordinateElement';

const CHAIN_RULE = '$\\partial_{x_i} = \\sum_a K_{ai}\\,\\partial_{X_a}$';

export function geometryProse(region: Region): string[] {
  const { domain, kind } = region;
  if (kind === 'vertex')
    return ['The integral over a vertex $\\hat V$ is the value there, so it needs no change of measure.'];
  const measure = `the measure becomes $${kind === 'cell' ? cellScale(domain) : '\\det J_F'}\\,\\mathrm{d}X$`;
  if (isAffine(domain) && !isManifold(domain))
    return [`With $x = x_0 + JX$ and $K = J^{-1}$, each derivative becomes ${CHAIN_RULE}, and ${measure}.`];
  return [
    mapProse(domain),
    isManifold(domain)
      ? `${pseudoInverseProse(domain)} Each derivative becomes the tangential one, ${CHAIN_RULE}, and ${measure}.`
      : `With $K = J^{-1}$, each derivative becomes ${CHAIN_RULE}, and ${measure}.`,
    ...(kind === 'cell' ? [] : facetProse(region)),
  ];
}

/** On a manifold det J is a square root, and so needs no bars. */
function cellScale(domain: Domain): string {
  return isManifold(domain) ? '\\det J' : '\\lvert\\det J\\rvert';
}

function mapProse(domain: Domain): string {
  if (isAffine(domain)) return 'The cell is the image of $x = x_0 + JX$.';
  const space = `${isSimplex(domain.cell) ? 'P' : 'Q'}_${domain.degree}`;
  return (
    `The cell is the image of a map $x(X)$, whose coordinates $x_i$ are the functions in $${space}$ that take their values from its ${nodeCount(domain)} nodes. ` +
    'So $J_{ia} = \\partial_{X_a} x_i$ varies over the cell, and a derivative acts on all that is made of it, too.'
  );
}

function pseudoInverseProse({ cell, geometricDimension }: Domain): string {
  return (
    `$J$ is $${geometricDimension} \\times ${cellDimension(cell)}$, so $K$ is its pseudo-inverse $(J^{\\mathsf T}J)^{-1}J^{\\mathsf T}$, ` +
    'and $\\det J$ stands for $\\sqrt{\\det(J^{\\mathsf T}J)}$.'
  );
}

function facetProse(region: Region): string[] {
  const { domain, cell } = region;
  const scale = cell.dimension === 1 ? '1' : `${cellScale(domain)}\\,\\lvert N\\rvert`;
  const normal =
    'If $\\hat N$ is the outward normal of the reference facet, scaled by its size over that of $\\hat F$, then $N = K^{\\mathsf T}\\hat N$ ' +
    `points out of the cell, $n = N/\\lvert N\\rvert$, and $\\det J_F = ${scale}$.`;
  const [facets, views] = [cell.facets.length, region.viewCount(1)];
  if (views <= facets) return [normal];
  return [
    normal,
    `The cell on the $-$ side may see the facet in any of ${views / facets} orientations. So its tables are made for ${views} views, ` +
      `each of its ${facets} facets in each orientation, and the code picks the one whose points meet those of the $+$ side.`,
  ];
}
