// As much of DOLFIN 0.9.1 as the generated wrappers use.
#pragma once
#include <memory>
#include <string>
#include <vector>
#include <ufc.h>

namespace boost
{
using std::shared_ptr;
}

namespace dolfin
{

typedef unsigned int uint;

template <class T> struct NoDeleter { void operator()(T*) {} };

struct Mesh {};
struct Function {};

struct FiniteElement
{
  explicit FiniteElement(boost::shared_ptr<ufc::finite_element> e) : ufc_element(e) {}
  boost::shared_ptr<ufc::finite_element> ufc_element;
};

struct DofMap
{
  DofMap(boost::shared_ptr<ufc::dof_map> d, const Mesh&) : ufc_dof_map(d) {}
  boost::shared_ptr<ufc::dof_map> ufc_dof_map;
};

struct FunctionSpace
{
  FunctionSpace(boost::shared_ptr<const Mesh> m, boost::shared_ptr<const FiniteElement> e, boost::shared_ptr<const DofMap> d)
    : mesh(m), element(e), dof_map(d) {}
  virtual ~FunctionSpace() {}
  boost::shared_ptr<const Mesh> mesh;
  boost::shared_ptr<const FiniteElement> element;
  boost::shared_ptr<const DofMap> dof_map;
};

class Form
{
public:
  virtual ~Form() {}
  const Mesh& mesh() const { return *_function_spaces.at(0)->mesh; }
  const ufc::form& ufc_form() const { return *_ufc_form; }
  const Function* coefficient(uint i) const { return _coefficients.at(i).get(); }

protected:
  friend class Coefficient;
  std::vector<boost::shared_ptr<const FunctionSpace>> _function_spaces;
  std::vector<boost::shared_ptr<const Function>> _coefficients;
  boost::shared_ptr<const ufc::form> _ufc_form;
};

class Coefficient
{
public:
  explicit Coefficient(Form& owner) : form(owner) {}
  virtual ~Coefficient() {}
  virtual const FunctionSpace* create_function_space() const = 0;
  virtual uint number() const = 0;
  virtual std::string name() const = 0;

protected:
  void attach(Function& f) { form._coefficients.at(number()).reset(&f, NoDeleter<const Function>()); }
  Form& form;
};

} // namespace dolfin
