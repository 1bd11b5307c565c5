// The interface of Unified Form-assembly Code (UFC), version 1.1: what an assembler may ask of a compiled form.
// This header is FFC Playground's own. Generated code compiles against the original one as well.
// The functions that version 1.1 added throw by default, so that classes written for 1.0 still compile.

#ifndef FFC_PLAYGROUND_UFC_H
#define FFC_PLAYGROUND_UFC_H

#define UFC_VERSION_MAJOR 1
#define UFC_VERSION_MINOR 1

#include <stdexcept>

const char UFC_VERSION[] = "1.1";

namespace ufc
{

enum shape { interval, triangle, quadrilateral, tetrahedron, hexahedron };

/// All that a dof map needs to know of a mesh.
class mesh
{
public:
  mesh() : topological_dimension(0), geometric_dimension(0), num_entities(0) {}
  virtual ~mesh() {}

  unsigned int topological_dimension;
  unsigned int geometric_dimension;
  /// By dimension.
  unsigned int* num_entities;
};

/// One cell of a mesh. The vertices of a simplex that fills its space must be in rising order of their global
/// indices. Those of other cells may be in any order, and their global indices orient the edges and faces.
class cell
{
public:
  cell() : cell_shape(interval), topological_dimension(0), geometric_dimension(0), entity_indices(0), coordinates(0) {}
  virtual ~cell() {}

  shape cell_shape;
  unsigned int topological_dimension;
  unsigned int geometric_dimension;
  /// Global indices, by dimension and then local entity.
  unsigned int** entity_indices;
  /// By node, then axis. The nodes are the vertices, and after them the further nodes of a curved cell.
  double** coordinates;
};

/// Any function that can be evaluated at a point of a cell.
class function
{
public:
  virtual ~function() {}

  virtual void evaluate(double* values, const double* x, const cell& c) const = 0;
};

/// A finite element on a physical cell. Points and derivatives are physical.
class finite_element
{
public:
  virtual ~finite_element() {}

  virtual const char* signature() const = 0;
  virtual shape cell_shape() const = 0;
  /// The number of basis functions.
  virtual unsigned int space_dimension() const = 0;
  /// 0 for scalars, 1 for vectors, 2 for matrices.
  virtual unsigned int value_rank() const = 0;
  /// The extent of axis i of a value.
  virtual unsigned int value_dimension(unsigned int i) const = 0;

  /// Basis function i at x, by component.
  virtual void evaluate_basis(unsigned int i, double* values, const double* x, const cell& c) const = 0;
  /// The same for every basis function, one after another.
  virtual void evaluate_basis_all(double* /*values*/, const double* /*x*/, const cell& /*c*/) const
  {
    throw std::runtime_error("This class does not implement evaluate_basis_all.");
  }
  /// All d^order derivatives of basis function i at x, by component and then direction. d is the geometric
  /// dimension. On a curve or a surface the derivatives are tangential.
  virtual void evaluate_basis_derivatives(unsigned int i, unsigned int order, double* values, const double* x,
                                          const cell& c) const = 0;
  /// The same for every basis function, one after another.
  virtual void evaluate_basis_derivatives_all(unsigned int /*order*/, double* /*values*/, const double* /*x*/,
                                              const cell& /*c*/) const
  {
    throw std::runtime_error("This class does not implement evaluate_basis_derivatives_all.");
  }

  /// Degree of freedom i of f.
  virtual double evaluate_dof(unsigned int i, const function& f, const cell& c) const = 0;
  /// All degrees of freedom of f.
  virtual void evaluate_dofs(double* /*values*/, const function& /*f*/, const cell& /*c*/) const
  {
    throw std::runtime_error("This class does not implement evaluate_dofs.");
  }
  /// The function with the given degrees of freedom, by vertex and then component.
  virtual void interpolate_vertex_values(double* vertex_values, const double* dof_values, const cell& c) const = 0;

  /// 1 if the element is not mixed.
  virtual unsigned int num_sub_elements() const = 0;
  /// The caller owns the result, as with every create_ function.
  virtual finite_element* create_sub_element(unsigned int i) const = 0;
};

/// The numbering of an element's degrees of freedom over a mesh.
class dof_map
{
public:
  virtual ~dof_map() {}

  virtual const char* signature() const = 0;
  /// Whether the entities of dimension d must be numbered.
  virtual bool needs_mesh_entities(unsigned int d) const = 0;

  /// Call this first. If it returns true, call init_cell on every cell, and then init_cell_finalize.
  virtual bool init_mesh(const mesh& m) = 0;
  virtual void init_cell(const mesh& m, const cell& c) = 0;
  virtual void init_cell_finalize() = 0;

  virtual unsigned int global_dimension() const = 0;
  virtual unsigned int local_dimension() const = 0;
  virtual unsigned int geometric_dimension() const
  {
    throw std::runtime_error("This class does not implement geometric_dimension.");
  }
  /// How many dofs lie on a facet, those of its boundary included.
  virtual unsigned int num_facet_dofs() const = 0;
  /// How many dofs belong to each entity of dimension d itself.
  virtual unsigned int num_entity_dofs(unsigned int /*d*/) const
  {
    throw std::runtime_error("This class does not implement num_entity_dofs.");
  }

  /// The global number of each local dof.
  virtual void tabulate_dofs(unsigned int* dofs, const mesh& m, const cell& c) const = 0;
  /// The local dofs that lie on a facet.
  virtual void tabulate_facet_dofs(unsigned int* dofs, unsigned int facet) const = 0;
  /// The local dofs that belong to entity i of dimension d.
  virtual void tabulate_entity_dofs(unsigned int* /*dofs*/, unsigned int /*d*/, unsigned int /*i*/) const
  {
    throw std::runtime_error("This class does not implement tabulate_entity_dofs.");
  }
  /// Where the dofs sit, by dof and then axis.
  virtual void tabulate_coordinates(double** x, const cell& c) const = 0;

  /// 1 if the element is not mixed.
  virtual unsigned int num_sub_dof_maps() const = 0;
  virtual dof_map* create_sub_dof_map(unsigned int i) const = 0;
};

// Each tabulate_tensor overwrites the element tensor A, which is row-major with the test function slowest.
// w[k] holds the local dofs of coefficient k.

class cell_integral
{
public:
  virtual ~cell_integral() {}

  virtual void tabulate_tensor(double* A, const double* const* w, const cell& c) const = 0;
};

class exterior_facet_integral
{
public:
  virtual ~exterior_facet_integral() {}

  virtual void tabulate_tensor(double* A, const double* const* w, const cell& c, unsigned int facet) const = 0;
};

class interior_facet_integral
{
public:
  virtual ~interior_facet_integral() {}

  /// Each axis of A, and each w[k], holds the dofs of the '+' cell c0 and then those of the '-' cell c1.
  virtual void tabulate_tensor(double* A, const double* const* w, const cell& c0, const cell& c1,
                               unsigned int facet0, unsigned int facet1) const = 0;
};

/// A multilinear form: its spaces, and an integral of each kind for each subdomain.
class form
{
public:
  virtual ~form() {}

  virtual const char* signature() const = 0;
  /// The number of arguments.
  virtual unsigned int rank() const = 0;
  virtual unsigned int num_coefficients() const = 0;

  /// Each count is the highest subdomain plus one.
  virtual unsigned int num_cell_integrals() const = 0;
  virtual unsigned int num_exterior_facet_integrals() const = 0;
  virtual unsigned int num_interior_facet_integrals() const = 0;

  /// i counts the arguments and then the coefficients.
  virtual finite_element* create_finite_element(unsigned int i) const = 0;
  virtual dof_map* create_dof_map(unsigned int i) const = 0;

  /// i is the subdomain.
  virtual cell_integral* create_cell_integral(unsigned int i) const = 0;
  virtual exterior_facet_integral* create_exterior_facet_integral(unsigned int i) const = 0;
  virtual interior_facet_integral* create_interior_facet_integral(unsigned int i) const = 0;
};

} // namespace ufc

#endif
