#pragma once

#include <stdexcept>

namespace gfec {

/// Bad parameters or input. The message names the broken rule and the values.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace gfec
