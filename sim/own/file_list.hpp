// A user's source files, and the lists that name them.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace gfec::flow {

struct OwnFiles {
  std::vector<std::string> files;
  std::vector<std::string> include_folders = {};
  std::vector<std::string> defines = {};  // NAME or NAME=VALUE
  /// The lists that have been read.
  std::vector<std::string> lists = {};
  /// VHDL files of other libraries than work, each after the name of its library.
  std::vector<std::pair<std::string, std::string>> libraries = {};
};

/// Adds what a simulator's -f file names. A path counts from the list's folder if it is found
/// there, and else from the current one.
void read_file_list(const std::string& list, OwnFiles& into);

}  // namespace gfec::flow
