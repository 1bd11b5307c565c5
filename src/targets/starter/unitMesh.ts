/** The text of unit_mesh.h. */
export const UNIT_MESH = `// A mesh of the unit interval, square or cube, numbered as UFC requires.

#ifndef UNIT_MESH_H
#define UNIT_MESH_H

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>
#include <numeric>
#include <vector>
#include <ufc.h>

using mesh_point = std::vector<double>;

/// What all cells of a mesh have in common.
struct cell_type
{
  ufc::shape shape;
  unsigned int geometric_dimension;
  /// The vertices of each entity, by dimension and then local number.
  std::vector<std::vector<std::vector<unsigned int>>> entities;
  /// On the reference cell: the vertices, and then the further nodes of a curved cell.
  std::vector<mesh_point> nodes;
};

struct mesh_cell : ufc::cell
{
  unsigned int indices[4][12] = {}, *index_rows[4] = {indices[0], indices[1], indices[2], indices[3]};
  std::vector<mesh_point> nodes;
  std::vector<double*> node_rows;

  mesh_cell() { entity_indices = index_rows; }
  mesh_cell(const mesh_cell&) = delete;
};

/// A cell, and the local number of one of its facets where that matters.
struct side
{
  const mesh_cell* cell;
  unsigned int facet;
};

struct unit_mesh : ufc::mesh
{
  cell_type type;
  unsigned int counts[4] = {};
  std::deque<mesh_cell> cells;
  /// Each facet has one side on the boundary, and two inside.
  std::map<unsigned int, std::vector<side>> facets;

  /// Makes n^d boxes. For simplices it cuts each into d!, one for each order in which to walk along the axes.
  unit_mesh(const cell_type& each, unsigned int n) : type(each), divisions(n)
  {
    const unsigned int d = topological_dimension = type.entities.size() - 1;
    const bool is_simplex = type.entities[0].size() == d + 1;
    geometric_dimension = type.geometric_dimension;
    num_entities = counts;
    counts[0] = std::lround(std::pow(n + 1, d));
    for (unsigned int box = 0; box < std::pow(n, d); ++box)
    {
      const mesh_point corner = {double(box % n), double(box/n % n), double(box/(n*n))};
      std::vector<unsigned int> walk(d);
      std::iota(walk.begin(), walk.end(), 0);
      do
      {
        std::vector<mesh_point> edges(d, mesh_point(3));
        for (unsigned int a = 0; a < d; ++a)
          for (unsigned int step = is_simplex ? 0 : a; step <= a; ++step)
            edges[a][walk[step]] = 1.0;
        // On a surface the order of the vertices says which side is up, and all cells must agree on that.
        if (d < geometric_dimension && walk[0] != 0)
          std::swap(edges.front(), edges.back());
        add_cell(corner, edges);
      } while (is_simplex && std::next_permutation(walk.begin(), walk.end()));
    }
  }

  /// The largest distance between two vertices of a cell.
  double diameter(const mesh_cell& cell) const
  {
    double largest = 0.0;
    for (std::size_t v = 0; v < type.entities[0].size(); ++v)
      for (std::size_t u = 0; u < v; ++u)
        largest = std::max(largest, length(plus(cell.nodes[v], -1.0, cell.nodes[u])));
    return largest;
  }

  /// The outward unit normal of a flat facet: what Gram-Schmidt leaves of a way out of the cell through it.
  mesh_point outward_normal(side s) const
  {
    const std::vector<unsigned int>& vertices = type.entities[topological_dimension - 1][s.facet];
    std::vector<unsigned int> ends(vertices.begin() + 1, vertices.begin() + topological_dimension);
    unsigned int inside = 0;
    while (std::count(vertices.begin(), vertices.end(), inside))
      ++inside;
    ends.push_back(inside);
    std::vector<mesh_point> axes;
    for (const unsigned int end : ends)
    {
      mesh_point axis = plus(s.cell->nodes[vertices[0]], -1.0, s.cell->nodes[end]);
      for (const mesh_point& earlier : axes)
        axis = plus(axis, -std::inner_product(axis.begin(), axis.end(), earlier.begin(), 0.0), earlier);
      axes.push_back(plus(mesh_point(axis.size()), 1.0/length(axis), axis));
    }
    return axes.back();
  }

private:
  unsigned int divisions;
  std::map<std::vector<unsigned int>, unsigned int> numbers;

  static double length(const mesh_point& x) { return std::sqrt(std::inner_product(x.begin(), x.end(), x.begin(), 0.0)); }

  static mesh_point plus(mesh_point x, double factor, const mesh_point& y)
  {
    for (std::size_t i = 0; i < x.size(); ++i)
      x[i] += factor*y[i];
    return x;
  }

  /// From the grid to space. Curves and surfaces rise in an arch of height x(1 - x)/2, and curved cells are sheared
  /// by the same, which keeps their total volume. Put your own shape here.
  mesh_point placed(const mesh_point& on_grid) const
  {
    mesh_point x = plus(mesh_point(geometric_dimension), 1.0/divisions, on_grid);
    if (geometric_dimension > topological_dimension || type.nodes.size() > type.entities[0].size())
      x.back() += x[0]*(1.0 - x[0])/2;
    return x;
  }

  /// The image of the reference cell whose origin is a corner of the grid, and whose axes are some edges from there.
  void add_cell(const mesh_point& corner, const std::vector<mesh_point>& edges)
  {
    cells.emplace_back();
    mesh_cell& cell = cells.back();
    const unsigned int d = cell.topological_dimension = topological_dimension;
    cell.geometric_dimension = geometric_dimension;
    cell.cell_shape = type.shape;
    for (std::size_t node = 0; node < type.nodes.size(); ++node)
    {
      mesh_point x = corner;
      for (unsigned int a = 0; a < d; ++a)
        x = plus(x, type.nodes[node][a], edges[a]);
      cell.nodes.push_back(placed(x));
      if (node < type.entities[0].size())
        cell.indices[0][node] = std::lround(x[0] + (divisions + 1)*(x[1] + (divisions + 1)*x[2]));
    }
    for (mesh_point& x : cell.nodes)
      cell.node_rows.push_back(x.data());
    cell.coordinates = cell.node_rows.data();

    // An entity is known by the set of its vertices.
    for (unsigned int k = 1; k <= d; ++k)
      for (std::size_t entity = 0; entity < type.entities[k].size(); ++entity)
      {
        std::vector<unsigned int> vertices;
        for (const unsigned int vertex : type.entities[k][entity])
          vertices.push_back(cell.indices[0][vertex]);
        std::sort(vertices.begin(), vertices.end());
        if (numbers.count(vertices) == 0)
          numbers[vertices] = counts[k]++;
        cell.indices[k][entity] = numbers[vertices];
      }
    for (unsigned int facet = 0; facet < type.entities[d - 1].size(); ++facet)
      facets[cell.indices[d - 1][facet]].push_back({&cell, facet});
  }
};

#endif
`;
