// Small pieces of the text of a module.
#pragma once

#include "export/verilog/constants.hpp"

namespace gfec::flow::verilog {

/// An integer has no size, unless `needs_size`.
std::string literal(const Value& value, bool needs_size = false);
/// "integer ", or like "[7:0] ".
std::string type_text(const Type& type);

bool has_blank_line(const std::string& lead);
/// The comments just before a token, each on a line with this indent.
std::string comments_in(const std::string& lead, const std::string& indent);
/// For a place that has this indent: each attribute of the token, and a new line with the same.
std::string attributes_of(const Token& token, const std::string& indent);
/// The spaces after the last line break.
std::size_t column_after(const std::string& lead);
/// White space with its lines moved from one column to another.
std::string moved(const std::string& lead, std::size_t from, std::size_t to);
/// Breaks the lines of code that are too long.
std::string wrapped(const std::string& text);

}  // namespace gfec::flow::verilog
