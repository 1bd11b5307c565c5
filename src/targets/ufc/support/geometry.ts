/** The C++ of the map x(X) from the reference cell: its Jacobian, its inverse, and what it does to values. */
import { isAffine, isManifold } from '../../../cells/domain';
import { cellDimension, referenceCentroid } from '../../../cells/polytope';
import { pullBack, pushForward } from '../../../elements/mapping';
import { block } from '../../text/lines';
import { inversion, mappingCases } from './formulas';
import { hasGrid } from './lagrangeNodes';
import type { Needs } from './needs';

/** How a function that applies to jets too spells its numbers. An affine cell needs no jets. */
export function numberType({ domain }: Needs): { head: string | false; T: string; jacobian: string } {
  return isAffine(domain)
    ? { head: false, T: 'double', jacobian: 'jacobian' }
    : { head: 'template <class T>', T: 'T', jacobian: 'jacobian_of<T>' };
}

export function jacobianType(needs: Needs): string {
  const { domain } = needs;
  const { head, T } = numberType(needs);
  return block`
    /// J is the derivative of the map x(X) from the reference cell, and K its ${isManifold(domain) ? 'pseudo-' : ''}inverse.
    ${head}
    struct ${head ? 'jacobian_of' : 'jacobian'}
    {
      ${T} J[gdim][tdim], K[tdim][gdim], detJ, inv_detJ;

      void invert()
      {
        ${isManifold(domain) && 'using std::sqrt;'}
        ${inversion(domain, T)}
      }
    };
    ${head && 'using jacobian = jacobian_of<double>;'}`;
}

export function cellPoint({ domain }: Needs): string {
  const isGrid = hasGrid(domain.cell);
  const count = isGrid ? 'tdim' : 'tdim + 1';
  return block`
    /// A point of a cell: its ${isGrid ? 'reference' : 'barycentric'} coordinates, their gradients, and the Jacobian there.
    struct cell_point
    {
      double lambda[${count}], gradient[${count}][gdim];
      jacobian map;
      ${!isAffine(domain) && 'std::shared_ptr<jacobian_of<jet>> series; // its Taylor series, once that has been needed'}

      cell_point(const double* X, const jacobian& there) : lambda{${isGrid ? '' : '1.0'}}, gradient{}, map(there)
      {
        for (unsigned int a = 0; a < tdim; ++a)
        {
          ${isGrid ? 'lambda[a] = X[a];' : 'lambda[0] -= lambda[a + 1] = X[a];'}
          for (unsigned int i = 0; i < gdim; ++i)
            ${isGrid ? 'gradient[a][i]' : 'gradient[0][i] -= gradient[a + 1][i]'} = map.K[a][i];
        }
      }
    };`;
}

/** `jacobian_at`, `to_physical` and `locate`. */
export function cellMap({ domain }: Needs): string[] {
  if (isAffine(domain)) return AFFINE_MAP;
  const outside = hasGrid(domain.cell) ? 'std::fmax(-lambda, lambda - 1.0)' : '-lambda';
  const centroid = referenceCentroid(domain.cell).map((x) => `1.0/${Math.round(1 / x)}`);
  return [
    ...CURVED_MAP,
    block`
      /// The point of the cell at x, or on a curve or a surface the nearest. A cell that bends much can lead
      /// Newton's method astray, so if that misses from the centre, it starts again from each node.
      inline cell_point locate(const double* x, const ufc::cell& c)
      {
        const simple_element geometry = coordinate_element();
        const double centre[tdim] = {${centroid.join(', ')}};
        double best[tdim] = {}, least_miss = HUGE_VAL;
        for (unsigned int start = 0; start <= geometry.num_nodes && least_miss > 1e-9; ++start)
        {
          double X[tdim];
          for (unsigned int a = 0; a < tdim; ++a)
            X[a] = start == 0 ? centre[a] : geometry.dof_points[(start - 1)*tdim + a];
          double miss = newton(X, x, c);
          for (const double lambda : cell_point(X, jacobian()).lambda)
            miss += std::fmax(0.0, ${outside});
          if (miss < least_miss)
          {
            least_miss = miss;
            for (unsigned int a = 0; a < tdim; ++a)
              best[a] = X[a];
          }
        }
        if (least_miss == HUGE_VAL)
          throw std::runtime_error("The point is too far outside the cell, or the cell is flat or folds over.");
        return cell_point(best, jacobian_at(best, c));
      }`,
  ];
}

const AFFINE_MAP = [
  block`
    /// The map is affine, so J is the same at every point.
    inline jacobian jacobian_at(const double* /* X */, const ufc::cell& c)
    {
      jacobian map;
      for (unsigned int i = 0; i < gdim; ++i)
        for (unsigned int a = 0; a < tdim; ++a)
          map.J[i][a] = c.coordinates[a + 1][i] - c.coordinates[0][i];
      map.invert();
      return map;
    }`,
  block`
    /// The image x of a point X of the reference cell.
    inline void to_physical(double* x, const double* X, const ufc::cell& c)
    {
      for (unsigned int i = 0; i < gdim; ++i)
      {
        x[i] = c.coordinates[0][i];
        for (unsigned int a = 0; a < tdim; ++a)
          x[i] += (c.coordinates[a + 1][i] - c.coordinates[0][i])*X[a];
      }
    }`,
  block`
    /// The point of the cell at x.
    inline cell_point locate(const double* x, const ufc::cell& c)
    {
      double X[tdim] = {};
      const jacobian map = jacobian_at(X, c);
      for (unsigned int a = 0; a < tdim; ++a)
        for (unsigned int i = 0; i < gdim; ++i)
          X[a] += map.K[a][i]*(x[i] - c.coordinates[0][i]);
      return cell_point(X, map);
    }`,
];

const CURVED_MAP = [
  block`
    /// x(X) - x(0), or its derivative along a reference axis. It is small however far away the cell is.
    inline void displacement(double* u, const double* X, const ufc::cell& c, unsigned int axis = tdim)
    {
      jacobian unmapped = {};
      unsigned int orders[3] = {0, 0, 0};
      if (axis < tdim)
        unmapped.K[axis][0] = orders[0] = 1;
      const cell_point point(X, unmapped);
      const simple_element geometry = coordinate_element();
      for (unsigned int i = 0; i < gdim; ++i)
        u[i] = 0.0;
      for (unsigned int node = 1; node < geometry.num_nodes; ++node)
      {
        const double weight = lagrange_derivative(geometry, node, orders, point);
        for (unsigned int i = 0; i < gdim; ++i)
          u[i] += weight*(c.coordinates[node][i] - c.coordinates[0][i]);
      }
    }`,
  block`
    inline jacobian jacobian_at(const double* X, const ufc::cell& c)
    {
      jacobian map;
      for (unsigned int a = 0; a < tdim; ++a)
      {
        double tangent[gdim];
        displacement(tangent, X, c, a);
        for (unsigned int i = 0; i < gdim; ++i)
          map.J[i][a] = tangent[i];
      }
      map.invert();
      return map;
    }`,
  block`
    /// The image x of a point X of the reference cell.
    inline void to_physical(double* x, const double* X, const ufc::cell& c)
    {
      displacement(x, X, c);
      for (unsigned int i = 0; i < gdim; ++i)
        x[i] += c.coordinates[0][i];
    }`,
  block`
    /// Newton's method for x(X) = x, from the given X. It returns the distance that is left, in units of the size
    /// of the cell, or infinity if the steps do not shrink to rounding error.
    inline double newton(double* X, const double* x, const ufc::cell& c)
    {
      double previous = HUGE_VAL;
      for (int iteration = 0; iteration < 50; ++iteration)
      {
        const jacobian map = jacobian_at(X, c);
        double defect[gdim], distance = 0.0, length = 0.0;
        displacement(defect, X, c);
        for (unsigned int i = 0; i < gdim; ++i)
        {
          defect[i] = (x[i] - c.coordinates[0][i]) - defect[i];
          distance += std::fabs(defect[i]);
        }
        for (unsigned int a = 0; a < tdim; ++a)
        {
          double step = 0.0;
          for (unsigned int i = 0; i < gdim; ++i)
            step += map.K[a][i]*defect[i];
          X[a] += step;
          length += std::fabs(step);
        }
        if (length < 1e-13 || (length < 1e-8 && length >= previous))
          return distance/std::pow(std::fabs(map.detJ), 1.0/tdim);
        previous = length;
      }
      return HUGE_VAL;
    }`,
];

/** `push_forward` and `pull_back`. */
export function valueMaps(needs: Needs): string[] {
  const { mappings, domain } = needs;
  if (mappings.length === 0) return [];
  const { head, T, jacobian } = numberType(needs);
  return [
    block`
      /// From a value on the reference cell to the physical one.
      ${head}
      inline void push_forward(${T}* to, const ${T}* from, const simple_element& element, const ${jacobian}& map)
      {
        switch (element.value_mapping)
        {
        ${mappingCases(pushForward, mappings, domain)}
        }
      }`,
    block`
      /// From a physical value to that on the reference cell.
      inline void pull_back(double* to, const double* from, const simple_element& element, const jacobian& map)
      {
        switch (element.value_mapping)
        {
        ${mappingCases(pullBack, mappings, domain)}
        }
      }`,
  ];
}

export function dimensions({ domain }: Needs): string {
  return block`
    /// The dimension of a cell, and the number of coordinates of a point.
    const unsigned int tdim = ${cellDimension(domain.cell)}, gdim = ${domain.geometricDimension};`;
}
