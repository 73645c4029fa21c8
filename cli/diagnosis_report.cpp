#include "diagnosis_report.hpp"

#include <algorithm>
#include <sstream>

#include "explain.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "table.hpp"

namespace gfec::cli {
namespace {

using internal::BlockOut;
using internal::TestBlock;

constexpr std::size_t kMostRows = 12;
constexpr std::size_t kMostSymbols = 40;

std::string symbol_text(const Word& word, std::size_t place) {
  return place < word.size() ? fmt::format("{:#x}", word[place]) : "";
}

std::string case_title(const TestBlock& block, Role role) {
  const std::size_t damaged = flow::damaged_places(block).size();
  const std::string length = internal::counted(block.in.symbols.size(), "symbol");
  if (role == Role::encoder)
    return fmt::format("a message of {}, {} of them not zero", length, damaged);
  if (block.sent.empty()) return fmt::format("a block of {}", length);
  const std::size_t erased = block.in.erasures.size();
  return fmt::format("a block of {} with {}{}", length,
                     internal::counted(damaged - erased, "error"),
                     erased == 0 ? "" : " and " + internal::counted(erased, "erasure"));
}

// A row for each place that was damaged, or where the core differs from the plain codec.
std::string case_table(const TestBlock& block, const BlockOut& answer,
                       const internal::CoreDesign& design, const flow::PortAdapter& adapter) {
  const bool is_decoder = design.role == Role::decoder;
  const BlockOut& expected = block.expected;
  const Positions damaged =
      block.sent.empty() && is_decoder ? Positions{} : flow::damaged_places(block);
  std::vector<TableRow> rows{{"place", is_decoder ? "sent" : "", "in", "plain codec", "RTL"}};
  std::size_t more = 0;
  for (std::size_t i = 0; i < std::max(block.in.symbols.size(), expected.symbols.size()); ++i) {
    const TableRow row{std::to_string(i), symbol_text(block.sent, i),
                       symbol_text(block.in.symbols, i), symbol_text(expected.symbols, i),
                       symbol_text(answer.symbols, i)};
    if (row[3] == row[4] && !std::binary_search(damaged.begin(), damaged.end(), i)) continue;
    rows.size() <= kMostRows ? rows.push_back(row) : static_cast<void>(++more);
  }
  if (more > 0) rows.push_back({fmt::format("{} more", more)});
  const auto add_status = [&](const char* label, const char* port, unsigned due, unsigned got) {
    if (is_decoder && !adapter.lacks(port))
      rows.push_back({label, "", "", std::to_string(due), std::to_string(got)});
  };
  add_status("failed", design.shape.failed, expected.failed ? 1 : 0, answer.failed ? 1 : 0);
  add_status("corrected", design.shape.corrected, expected.corrected, answer.corrected);
  return table_text(rows, "rrrrr", "    ");
}

std::string working_text(const TestBlock& block, const Codec& codec,
                         const internal::CoreDesign& design) {
  const internal::CodeView view = internal::view_of(block.flex_codec ? *block.flex_codec : codec);
  if (!view.explain || block.sent.empty()) return "";
  const Block in{
      design.shape.has_beats ? block.in.symbols : design.word_code->symbols_of(block.in.symbols),
      design.options.erasures ? block.in.erasures : Positions{}};
  std::istringstream lines(explanation_text(view.explain(in), 0, false));
  std::string text = "  the plain codec's working:\n";
  for (std::string line; std::getline(lines, line);) {
    if (line != "block 0") text += "  " + line + '\n';
  }
  return text;
}

}  // namespace

std::string diagnosis_text(const flow::Diagnosis& diagnosis, const Codec& codec,
                           const internal::CoreDesign& design, const flow::PortAdapter& adapter) {
  std::string text;
  if (diagnosis.needs_history)
    text += "  the block passes alone, so the pace or an earlier block matters\n";
  if (const std::optional<flow::Mismatch>& smallest = diagnosis.smallest;
      smallest && smallest->block) {
    const TestBlock& block = *smallest->block;
    text += fmt::format("  it also fails after a reset, on {}:\n    {}\n",
                        case_title(block, design.role), smallest->finding);
    text += block.in.symbols.size() <= kMostSymbols
                ? fmt::format("    in hex: {:x}\n", fmt::join(block.in.symbols, " "))
                : "    --json has all its symbols\n";
    if (smallest->answer) {
      text += case_table(block, *smallest->answer, design, adapter);
      text += working_text(block, codec, design);
    }
  }
  if (!diagnosis.other_code.empty()) {
    text += fmt::format("  {} would explain it: it passes as {}\n", diagnosis.other_keys,
                        diagnosis.other_code);
  }
  for (const std::string& remedy : diagnosis.remedies) text += "  it passes with " + remedy + '\n';
  return text;
}

Json diagnosis_json(const flow::Diagnosis& diagnosis) {
  const auto answer_json = [](const BlockOut& out) {
    return Json{{"symbols", out.symbols}, {"failed", out.failed}, {"corrected", out.corrected}};
  };
  Json json{{"passes_alone", diagnosis.needs_history}, {"passes_with", diagnosis.remedies}};
  if (!diagnosis.other_code.empty()) json["other_code"] = diagnosis.other_code;
  if (const std::optional<flow::Mismatch>& smallest = diagnosis.smallest;
      smallest && smallest->block) {
    const TestBlock& block = *smallest->block;
    json["smallest"] = {{"finding", smallest->finding},
                        {"sent", block.sent},
                        {"in", block.in.symbols},
                        {"erasures", block.in.erasures},
                        {"expected", answer_json(block.expected)}};
    if (smallest->answer) json["smallest"]["got"] = answer_json(*smallest->answer);
  }
  return json;
}

}  // namespace gfec::cli
