// The arguments that choose a core: CODE, -P and --rtl.
#pragma once

#include <map>

#include "command.hpp"
#include "gfec/internal/core_choice.hpp"

namespace gfec::cli {

struct CoreChoice : internal::CoreChoice {
  /// The file that the code was read from, if any.
  std::string matrix_file;
};

struct CoreArguments {
  void declare(Arguments& arguments);
  /// All but CODE.
  void declare_options(Arguments& arguments);
  /// Only -P.
  void declare_parameters(Arguments& arguments);
  /// `code_keys` count as part of the code's name.
  [[nodiscard]] CoreChoice resolve(std::map<std::string, std::string> code_keys = {}) const;
  /// The file that the code is read from, if any; known even if resolve() would throw.
  [[nodiscard]] std::string matrix_file() const;
  /// The same arguments as words of a command line.
  [[nodiscard]] std::vector<std::string> words() const;

  std::string code;
  std::vector<std::string> parameters;
  std::string rtl;
  /// Set by a command that can work on a whole link.
  bool takes_links = false;
};

inline constexpr const char* kCodeHelp = "A preset or FAMILY:key=value,... (see `gfec codes`)";

/// "encoder", "decoder" or "both".
std::vector<Role> roles_named(const std::string& name);

}  // namespace gfec::cli
