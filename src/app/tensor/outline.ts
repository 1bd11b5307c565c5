/** The lines with which a cell is drawn. They are images of lines of the reference cell, and so may be curved. */
import { type Domain, domainName, isAffine } from '../../cells/domain';
import { isSimplex, type Point, type Polytope } from '../../cells/polytope';
import { entityMap, pointOnEntity, referenceCell } from '../../cells/referenceCell';
import { BoundedCache } from '../../common/boundedCache';
import { range } from '../../common/shape';
import { combination, difference } from '../../common/vectors';
import { type CellGeometry, mapAt, type MapAtPoint } from '../../runtime/cellGeometry';

export interface Outline<Place = Point> {
  /** The boundary of each face, or the whole of an interval. */
  readonly faces: readonly (readonly Place[])[];
  /** Likewise for each facet. */
  readonly facets: readonly (readonly Place[])[];
  /** Lines of constant X across a flat cell, which show how J varies. */
  readonly grid: readonly (readonly Place[])[];
}

const PIECES_OF_A_CURVE = 16;
const GRID_LINES = [0.25, 0.5, 0.75];

/** The way round each shape, in its parameters, a digit an axis. */
const CIRCUITS: Partial<Record<Polytope, string>> = {
  interval: '0 1',
  triangle: '00 10 01 00',
  quadrilateral: '00 10 11 01 00',
};

const referenceOutlines = new BoundedCache<Outline<MapAtPoint>>(4);

export function outlineOf(cell: CellGeometry): Outline {
  const { faces, facets, grid } = referenceOutlines.get(domainName(cell.domain), () =>
    referenceOutline(cell.domain),
  );
  const image = (line: readonly MapAtPoint[]): Point[] => line.map((map) => map.position(cell));
  return { faces: faces.map(image), facets: facets.map(image), grid: grid.map(image) };
}

function referenceOutline(domain: Domain): Outline<MapAtPoint> {
  const cell = referenceCell(domain.cell);
  const pieces = domain.degree > 1 ? PIECES_OF_A_CURVE : 1;
  const through = (corners: readonly Point[]): MapAtPoint[] => {
    const rest = corners
      .slice(1)
      .flatMap((to, k) =>
        range(pieces).map((piece) =>
          combination(corners[k], [(piece + 1) / pieces], [difference(to, corners[k])]),
        ),
      );
    return [corners[0], ...rest].map((point) => mapAt(domain, point));
  };
  const circuits = (dimension: number): MapAtPoint[][] =>
    cell.entities[dimension].map((_, index) => {
      const map = entityMap(cell, { dimension, index });
      const corners = CIRCUITS[map.shape]?.split(' ').map((digits) => [...digits].map(Number)) ?? [[], []];
      return through(corners.map((corner) => pointOnEntity(map, corner)));
    });
  const grid = (cell.dimension === 2 && !isAffine(domain) ? GRID_LINES : []).flatMap((X) => {
    const ends = [0, isSimplex(cell.name) ? 1 - X : 1];
    return [through(ends.map((end) => [X, end])), through(ends.map((end) => [end, X]))];
  });
  return { faces: circuits(Math.min(cell.dimension, 2)), facets: circuits(cell.dimension - 1), grid };
}
