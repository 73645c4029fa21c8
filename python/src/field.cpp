#include "gfec/field.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>

#include "gfec/internal/support.hpp"
#include "parts.hpp"

namespace gfec::python {
namespace {

namespace nb = nanobind;

Symbol element(const Field& field, std::int64_t value) {
  if (value < 0 || value >= field.size())
    internal::refuse("an element must be 0 to {}, not {}", field.size() - 1, value);
  return static_cast<Symbol>(value);
}

nb::tuple arguments_of(const Field& field) {
  return nb::make_tuple(field.m(), field.poly(), field.alpha(), field.p());
}

template <auto Operation>
auto of_one(const Field& field, std::int64_t a) {
  return (field.*Operation)(element(field, a));
}

template <auto Operation>
Symbol of_two(const Field& field, std::int64_t a, std::int64_t b) {
  return (field.*Operation)(element(field, a), element(field, b));
}

}  // namespace

void add_field(nb::module_& module) {
  using Number = std::optional<std::uint64_t>;
  const nb::arg a("a");
  const nb::arg b("b");
  nb::class_<Field>(module, "Field",
                    "GF(p^m). An element's digits in base p are its coefficients, x^0 lowest.")
      .def(
          "__init__",
          [](Field* self, unsigned m, Number poly, Number alpha, unsigned p) {
            new (self) Field({m, poly, alpha, p});
          },
          nb::arg("m") = 8, nb::arg("poly") = nb::none(), nb::arg("alpha") = nb::none(),
          nb::arg("p") = 2)
      .def_prop_ro("p", &Field::p)
      .def_prop_ro("m", &Field::m)
      .def_prop_ro("size", &Field::size)
      .def_prop_ro("poly", &Field::poly)
      .def_prop_ro("alpha", &Field::alpha)
      .def("add", of_two<&Field::add>, a, b)
      .def("sub", of_two<&Field::sub>, a, b)
      .def("mul", of_two<&Field::mul>, a, b)
      .def("div", of_two<&Field::div>, a, b)
      .def("inverse", of_one<&Field::inverse>, a)
      .def("log", of_one<&Field::log>, a)
      .def("order", of_one<&Field::order>, a)
      .def("exp", &Field::exp, nb::arg("exponent"))
      .def(
          "pow",
          [](const Field& field, std::int64_t base, std::int64_t exponent) {
            return field.pow(element(field, base), exponent);
          },
          a, nb::arg("exponent"))
      .def(
          "__eq__",
          [](const Field& one, const Field& other) {
            return arguments_of(one).equal(arguments_of(other));
          },
          nb::is_operator())
      .def("__hash__", [](const Field& field) { return nb::hash(arguments_of(field)); })
      .def(
          "__reduce__",
          [](const Field& field) { return nb::make_tuple(nb::type<Field>(), arguments_of(field)); })
      .def("__repr__", [](const Field& field) {
        return fmt::format("Field(m={}, poly={:#x}, alpha={}, p={})", field.m(), field.poly(),
                           field.alpha(), field.p());
      });
}

}  // namespace gfec::python
