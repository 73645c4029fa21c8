#include "gfec/internal/identify.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <map>

#include "parts.hpp"

namespace gfec::python {

void add_identify(nanobind::module_& module) {
  namespace nb = nanobind;
  using internal::Identity;
  using Kind = internal::Samples::Kind;
  nb::class_<Identity>(module, "Identity", "A code that samples belong to.")
      .def_ro("code", &Identity::code)
      .def_prop_ro("preset",
                   [](const Identity& it) {
                     return it.preset.empty() ? std::nullopt : std::optional(it.preset);
                   })
      .def_ro("read_as", &Identity::read_as)
      .def_ro("clean", &Identity::clean)
      .def_ro("corrected", &Identity::corrected)
      .def_ro("failed", &Identity::failed)
      .def_ro("evidence_bits", &Identity::evidence)
      .def_ro("left_open", &Identity::left_open)
      .def("__repr__", [](const Identity& it) { return "<gfec.Identity " + it.code + '>'; });
  module.def(
      "identify",
      [](const std::string& kind, const std::vector<Word>& rows) {
        static const std::map<std::string, Kind> kinds{{"numbers", Kind::numbers},
                                                       {"bits", Kind::bits},
                                                       {"bytes", Kind::bytes},
                                                       {"stream", Kind::stream}};
        return internal::identify({kinds.at(kind), rows});
      },
      nb::call_guard<nb::gil_scoped_release>());
}

}  // namespace gfec::python
