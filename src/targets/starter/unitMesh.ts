/** The text of unit_mesh.h. */
export const UNIT_MESH = `// A mesh of the unit interval, square or cube, numbered as UFC requires.

#ifndef UNIT_MESH_H
#define UNIT_MESH_H

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <vector>
#include <ufc.h>

struct mesh_cell : ufc::cell
{
  unsigned int indices[4][6] = {}, *index_rows[4] = {indices[0], indices[1], indices[2], indices[3]};
  double vertices[4][3] = {}, *vertex_rows[4] = {vertices[0], vertices[1], vertices[2], vertices[3]};

  mesh_cell() { entity_indices = index_rows; coordinates = vertex_rows; }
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
  unsigned int counts[4] = {};
  std::vector<mesh_cell> cells;
  /// Each facet has one side on the boundary, and two inside.
  std::map<unsigned int, std::vector<side>> facets;
  /// The diameter of every cell.
  double size;

  /// Cuts each of n^d boxes into d! simplices, one for each order in which to walk along the axes.
  unit_mesh(unsigned int d, unsigned int n)
    : cells(d == 1 ? n : d == 2 ? 2*n*n : 6*n*n*n), size(std::sqrt(d)/n)
  {
    topological_dimension = geometric_dimension = d;
    num_entities = counts;
    const unsigned int strides[4] = {1, n + 1, (n + 1)*(n + 1), (n + 1)*(n + 1)*(n + 1)};
    counts[0] = strides[d];
    auto cell = cells.begin();
    for (unsigned int box = 0; cell != cells.end(); ++box)
    {
      unsigned int axes[3] = {0, 1, 2};
      do
      {
        std::vector<unsigned int> walk = {box % n + box/n % n*strides[1] + box/(n*n)*strides[2]};
        for (unsigned int k = 0; k < d; ++k)
          walk.push_back(walk.back() + strides[axes[k]]);
        for (unsigned int v = 0; v <= d; ++v)
          for (unsigned int k = 0; k < d; ++k)
            cell->vertices[v][k] = double(walk[v]/strides[k] % (n + 1))/n;
        number_entities(*cell++, walk);
      } while (std::next_permutation(axes, axes + std::min(d, 3u)));
    }
  }

private:
  std::map<std::vector<unsigned int>, unsigned int> numbers;

  /// The local entities of each dimension come in falling lexicographic order of their vertices.
  void number_entities(mesh_cell& cell, const std::vector<unsigned int>& vertices)
  {
    const unsigned int d = cell.topological_dimension = cell.geometric_dimension = topological_dimension;
    cell.cell_shape = d == 1 ? ufc::interval : d == 2 ? ufc::triangle : ufc::tetrahedron;
    std::copy(vertices.begin(), vertices.end(), cell.indices[0]);
    unsigned int found[4] = {};
    for (unsigned int subset = 1; subset < 2u << d; ++subset)
    {
      std::vector<unsigned int> entity;
      for (unsigned int v = 0; v <= d; ++v)
        if (subset >> (d - v) & 1)
          entity.push_back(vertices[v]);
      const std::size_t k = entity.size() - 1;
      if (k == 0)
        continue;
      if (numbers.count(entity) == 0)
        numbers[entity] = counts[k]++;
      cell.indices[k][found[k]++] = numbers[entity];
    }
    for (unsigned int facet = 0; facet <= d; ++facet)
      facets[cell.indices[d - 1][facet]].push_back({&cell, facet});
  }
};

/// The outward unit normal: what Gram-Schmidt leaves of an edge from the opposite vertex to the facet.
inline std::vector<double> outward_normal(side s)
{
  const unsigned int d = s.cell->geometric_dimension, opposite = d == 1 ? 1 - s.facet : s.facet;
  std::vector<std::vector<double>> edges;
  for (unsigned int step = 1; step <= d; ++step)
  {
    std::vector<double> edge(d);
    for (unsigned int k = 0; k < d; ++k)
      edge[k] = s.cell->vertices[(opposite + 1) % (d + 1)][k] - s.cell->vertices[(opposite + 1 + step) % (d + 1)][k];
    for (const std::vector<double>& earlier : edges)
    {
      const double along = std::inner_product(edge.begin(), edge.end(), earlier.begin(), 0.0);
      for (unsigned int k = 0; k < d; ++k)
        edge[k] -= along*earlier[k];
    }
    const double length = std::sqrt(std::inner_product(edge.begin(), edge.end(), edge.begin(), 0.0));
    for (double& component : edge)
      component /= length;
    edges.push_back(edge);
  }
  return edges.back();
}

#endif
`;
