#include <nanobind/nanobind.h>

#include "gfec/error.hpp"
#include "parts.hpp"

NB_MODULE(_core, module) {  // NOLINT: the library's macro
  namespace python = gfec::python;
  const nanobind::exception<gfec::Error> error(module, "Error", PyExc_ValueError);
  error.attr("__module__") = "gfec";
  module.attr("VERSION") = GFEC_VERSION;
  python::add_field(module);
  python::add_codec(module);
  python::add_identify(module);
  python::add_core_model(module);
  python::add_stimulus(module);
}
