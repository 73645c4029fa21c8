#include "export/standalone.hpp"

#include <algorithm>
#include <regex>
#include <sstream>

#include "export/verilog/layout.hpp"
#include "export/verilog/unfolding.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {
namespace {

std::string renamed(const std::string& text, const std::string& name) {
  static const std::regex prefix(R"(\bgfec_(?!error_))");
  return std::regex_replace(text, prefix, name + "_");
}

std::string without_notes(const std::string& text) {
  static const std::regex notes(
      R"(Internal\. | ?See docs/\S+| docs/\S+ explains.*|// verilator lint_off TIMESCALEMOD\n)");
  static const std::regex emptied(R"(\n// ?\n(?!//))");
  return std::regex_replace(std::regex_replace(text, notes, ""), emptied, "\n");
}

std::string stem_of(const std::string& file) { return std::filesystem::path(file).stem(); }

constexpr const char* kRestOfTheFile =
    "\n// The rest of this file is what that needs. A module has a copy for each of its uses.\n"
    "// verilator lint_off DECLFILENAME\n// verilator lint_off VARHIDDEN\n";

class Variants {
 public:
  Variants(const RtlSources& sources, const std::vector<TopModule>& tops, const TopModule& top)
      : sources_(sources), tops_(tops), top_(top), name_(top.name) {}

  // The top, and then what it needs.
  std::string text() {
    const verilog::ModuleSyntax syntax =
        verilog::parse_module(verilog::tokens_of(top_.name, top_.text, sources_));
    std::string text =
        fmt::format("{}{}module {}{}", syntax.tokens[0].lead,
                    verilog::attributes_of(syntax.tokens[0], ""), top_.name, unfolded(syntax, {}));
    text += kRestOfTheFile;
    for (const auto& [name, module] : modules_) {
      text += '\n' + renamed(without_notes(module.syntax.tokens[0].lead), name_);
      for (std::size_t i = 0; i < module.texts.size(); ++i)
        text += fmt::format("{}{}module {}{}", i == 0 ? "" : "\n",
                            verilog::attributes_of(module.syntax.tokens[0], ""),
                            variant_name(name, i), module.texts[i]);
    }
    return text;
  }

 private:
  struct Source {
    verilog::ModuleSyntax syntax;
    std::vector<std::string> texts = {};
    std::map<std::string, std::size_t> by_settings = {};
  };

  [[nodiscard]] std::string variant_name(const std::string& module, std::size_t number) const {
    const std::string name = renamed(module, name_);
    return number == 0 ? name : fmt::format("{}_{}", name, number + 1);
  }

  std::string unfolded(const verilog::ModuleSyntax& syntax, const verilog::Settings& settings) {
    return verilog::unfolded(
        syntax, settings, [&](const verilog::Token& module, const verilog::Settings& own) {
          const bool is_a_top = std::any_of(tops_.begin(), tops_.end(), [&](const TopModule& top) {
            return own.empty() && top.name == module.text;
          });
          return is_a_top ? module.text : variant(module, own);
        });
  }

  Source& source_of(const verilog::Token& module) {
    if (const auto known = modules_.find(module.text); known != modules_.end())
      return known->second;
    for (const std::string& file : sources_.listed) {
      if (stem_of(file) != module.text) continue;
      verilog::Tokens tokens = verilog::tokens_of(file, sources_.files.at(file), sources_);
      for (std::size_t i = 1; i < tokens.size(); ++i) {
        for (std::string* const comment : {&tokens[i].lead, &tokens[i].trail}) {
          if (comment->find("gfec_") != std::string::npos) *comment = renamed(*comment, name_);
        }
      }
      return modules_[module.text] = {verilog::parse_module(std::move(tokens))};
    }
    if (module.text.rfind("gfec_error_", 0) == 0)
      internal::refuse("the Verilog refuses: {}", module.text);
    verilog::unsupported(module, fmt::format("a module {0} without a file {0}.v", module.text));
  }

  std::string variant(const verilog::Token& module, const verilog::Settings& settings) {
    Source& source = source_of(module);
    std::string key;
    for (const auto& [name, value] : settings) key += name + verilog::literal(value, true);
    if (source.by_settings.count(key) == 0) {
      const std::string text = unfolded(source.syntax, settings);
      const auto same = std::find(source.texts.begin(), source.texts.end(), text);
      source.by_settings[key] = static_cast<std::size_t>(same - source.texts.begin());
      if (same == source.texts.end()) source.texts.push_back(text);
    }
    return variant_name(module.text, source.by_settings[key]);
  }

  const RtlSources& sources_;
  const std::vector<TopModule>& tops_;
  const TopModule& top_;
  std::string name_;
  std::map<std::string, Source> modules_;
};

std::string with_includes(const RtlSources& sources, const std::string& file) {
  static const std::regex include(R"re(\s*`include "([^"]+)"\s*)re");
  std::istringstream lines(sources.files.at(file));
  std::string text;
  std::smatch match;
  for (std::string line; std::getline(lines, line);)
    text += std::regex_match(line, match, include) ? with_includes(sources, match[1]) : line + '\n';
  return text;
}

std::string plain_copy(const RtlSources& sources, const TopModule& top) {
  static const std::regex instance(R"(\bgfec_(?=\w+ (?:#|core \()))");
  std::string text = std::regex_replace(top.text, instance, top.name + "_") + kRestOfTheFile;
  for (const std::string& file : sources.listed)
    text += '\n' + renamed(with_includes(sources, file), top.name);
  return text;
}

}  // namespace

Files standalone_files(const RtlSources& sources, const std::vector<TopModule>& tops) {
  Files files;
  try {
    const internal::Stage stage("working out the constants");
    for (const TopModule& top : tops) files[top.name + ".v"] = Variants(sources, tops, top).text();
  } catch (const verilog::Unsupported& cause) {
    internal::show_warning(fmt::format(
        "{}. So the export holds every module as it is, with its parameters", cause.what()));
    for (const TopModule& top : tops) files[top.name + ".v"] = plain_copy(sources, top);
  }
  for (auto& [file, text] : files) text = with_timescale(text);
  return files;
}

std::string with_timescale(const std::string& text) {
  return template_text("export/timescale.vh") + '\n' + text;
}

}  // namespace gfec::flow
