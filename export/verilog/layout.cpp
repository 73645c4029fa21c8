#include "export/verilog/layout.hpp"

#include <algorithm>
#include <sstream>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::flow::verilog {
namespace {

bool is_integer(const Type& type) { return type.is_signed && type.width == 32; }

// Each but the last ends a line.
std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text + '\n');
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

bool is_for_verilator(const std::string& line) {
  return line.find("// verilator") != std::string::npos;
}

}  // namespace

std::string literal(const Value& value, bool needs_size) {
  constexpr std::size_t kBitsALine = 256;
  const std::size_t width = value.type.width;
  if (is_integer(value.type) && !needs_size)
    return value.number() < 0 ? '(' + value.number().get_str() + ')' : value.bits.get_str();
  if (width == 1) return "1'b" + value.bits.get_str();
  if (mpz_sizeinbase(value.bits.get_mpz_t(), 2) <= kBitsALine && width <= 16 * kBitsALine)
    return fmt::format("{}'{}h{}", width, value.type.is_signed ? "s" : "", value.bits.get_str(16));
  std::vector<std::string> parts;
  for (std::size_t done = 0; done < width; done += kBitsALine) {
    const Type part{std::min(kBitsALine, width - done), false};
    parts.push_back(literal(converted({{width, false}, value.bits >> done}, part)));
  }
  return fmt::format("{{{}}}", fmt::join(parts.rbegin(), parts.rend(), ", "));
}

std::string type_text(const Type& type) {
  if (is_integer(type)) return "integer ";
  return fmt::format("{}[{}:{}] ", type.is_signed ? "signed " : "",
                     type.lowest + static_cast<std::int64_t>(type.width) - 1, type.lowest);
}

bool has_blank_line(const std::string& lead) { return lead.find("\n\n") != std::string::npos; }

std::string comments_in(const std::string& lead, const std::string& indent) {
  std::vector<std::string> lines = lines_of(lead);
  lines.pop_back();
  std::string comments;
  for (const std::string& line : lines) {
    const std::string_view text = internal::trimmed(line);
    if (text.empty()) comments.clear();
    if (!text.empty() && !is_for_verilator(line)) comments += fmt::format("{}{}\n", indent, text);
  }
  return comments;
}

std::string attributes_of(const Token& token, const std::string& indent) {
  std::string text;
  for (const std::string& attribute : token.attributes)
    text += fmt::format("{}\n{}", attribute, indent);
  return text;
}

std::size_t column_after(const std::string& lead) { return lines_of(lead).back().size(); }

std::string moved(const std::string& lead, std::size_t from, std::size_t to) {
  if (lead.find('\n') == std::string::npos) return lead;
  const std::string indent(std::max(column_after(lead), from) - from + to, ' ');
  return (has_blank_line(lead) ? "\n\n" : "\n") + comments_in(lead, indent) + indent;
}

std::string wrapped(const std::string& text) {
  constexpr std::size_t kColumns = 100;
  std::vector<std::string> lines;
  for (std::string line : lines_of(text)) {
    const std::size_t indent = std::min(line.find_first_not_of(' '), line.size());
    const bool is_code = line.compare(indent, 2, "//") != 0 && line.compare(indent, 2, "(*") != 0;
    while (is_code && line.size() > kColumns) {
      const std::size_t comment = line.find("  //");
      const std::size_t space = line.rfind(' ', std::min(kColumns, comment));
      if (space == std::string::npos || space <= indent + 4) break;
      lines.push_back(line.substr(0, line.find_last_not_of(' ', space) + 1));
      line = std::string(indent + 4, ' ')
                 .append(internal::trimmed(std::string_view(line).substr(space)));
    }
    lines.push_back(line);
  }
  return fmt::format("{}", fmt::join(lines, "\n"));
}

}  // namespace gfec::flow::verilog
