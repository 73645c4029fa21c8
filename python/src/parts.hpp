// The parts of gfec._core. The package's Python files give them their public form.
#pragma once

#include <nanobind/nanobind.h>

namespace gfec::python {

void add_field(nanobind::module_& module);
void add_codec(nanobind::module_& module);
void add_identify(nanobind::module_& module);
void add_core_model(nanobind::module_& module);
void add_stimulus(nanobind::module_& module);

}  // namespace gfec::python
