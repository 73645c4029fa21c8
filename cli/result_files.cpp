#include "result_files.hpp"

#include <unistd.h>

#include <filesystem>
#include <regex>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {

using internal::refuse;

void refuse_overwriting(const std::vector<std::string>& inputs, const internal::Output& output) {
  for (const std::string& input : inputs) {
    if (input == "-" ? output.is_file(STDIN_FILENO) : output.is_file(input))
      refuse("{} is also the input; write to another file", output.name());
  }
}

void refuse_overwriting(const std::vector<std::string>& inputs, const internal::Output& output,
                        const ResultKind& kind) {
  constexpr std::size_t kEnough = 512;
  refuse_overwriting(inputs, output);
  if (output.is_stream() || !std::filesystem::is_regular_file(output.name())) return;
  internal::FileInput old(output.name());
  const std::string_view bytes = old.peek(kEnough).substr(0, kEnough);
  const std::string start(internal::trimmed(bytes));
  if (bytes.empty() ||
      std::regex_search(start, std::regex(kind.start), std::regex_constants::match_continuous))
    return;
  refuse(
      "{} takes a file to write, and would replace {}, which is no {}; name another, or delete it "
      "first",
      kind.option, output.name(), kind.name);
}

}  // namespace gfec::cli
