#include "tools/templates.hpp"

#include <regex>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"

namespace gfec::flow {

std::string template_text(const std::string& name) {
  const std::string text = internal::read_file(program_prefix() / "share/gfec/templates" / name);
  // Such a first line tells the linter that this is only a part of a module or script.
  const bool is_a_part =
      text.rfind("// verilog_syntax:", 0) == 0 || text.rfind("# shellcheck", 0) == 0;
  return is_a_part ? text.substr(text.find('\n') + 1) : text;
}

std::string substituted(const std::string& text, const std::map<std::string, std::string>& values) {
  static const std::regex place(
      R"( *(?://|#) insert __([A-Z]+(?:_[A-Z]+)*)__\n|__([A-Z]+(?:_[A-Z]+)*)__)");
  std::string result;
  auto rest = text.cbegin();
  for (std::smatch match; std::regex_search(rest, text.cend(), match, place);
       rest = match[0].second) {
    const auto value = values.find(internal::lower_case(match.str(match[1].matched ? 1 : 2)));
    result += match.prefix().str() + (value == values.end() ? match.str() : value->second);
  }
  return result.append(rest, text.cend());
}

}  // namespace gfec::flow
