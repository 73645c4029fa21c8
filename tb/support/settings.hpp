// Core options by the names of their Verilog parameters.
#pragma once

#include <map>

#include "gfec/internal/core_description.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::test {

inline CoreOptions settings(std::map<std::string, unsigned> values) {
  CoreOptions options;
  for (const internal::Parameter* parameter : internal::all_parameters()) {
    if (const auto given = values.extract(parameter->name))
      parameter->set_in(options, given.mapped());
  }
  if (!values.empty()) internal::refuse("there is no setting {}", values.begin()->first);
  return options;
}

}  // namespace gfec::test
