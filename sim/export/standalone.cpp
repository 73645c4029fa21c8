#include "export/standalone.hpp"

#include <algorithm>
#include <regex>
#include <sstream>

#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "verilog/layout.hpp"
#include "verilog/unfolding.hpp"

namespace gfec::sim {
namespace {

// Verilator would object to the user's modules for having none, so it gets a waiver instead.
constexpr const char* kTimescale = R"(`ifndef VERILATOR
`ifndef GFEC_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`endif
// verilator lint_off TIMESCALEMOD
)";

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

class Variants {
 public:
  Variants(const RtlSources& sources, std::string name)
      : sources_(sources), name_(std::move(name)) {}

  void add_top(const TopModule& top) {
    const verilog::ModuleSyntax syntax =
        verilog::parse_module(verilog::tokens_of(top.name, top.text, sources_));
    const std::string text = unfolded(syntax, {});
    files_[top.name + ".v"] =
        fmt::format("{}{}module {}{}", syntax.tokens[0].lead,
                    verilog::attributes_of(syntax.tokens[0], ""), top.name, text);
  }

  Files files() {
    for (const auto& [name, module] : modules_) {
      std::string& text = files_[renamed(name, name_) + ".v"];
      text = renamed(without_notes(module.syntax.tokens[0].lead), name_);
      if (module.texts.size() > 1)
        text += "// There is a module for each use.\n// verilator lint_off DECLFILENAME\n";
      const auto has_function = [](const std::string& it) {
        return it.find("endfunction") != std::string::npos;
      };
      if (std::any_of(module.texts.begin(), module.texts.end(), has_function))
        text += "// verilator lint_off VARHIDDEN\n";
      for (std::size_t i = 0; i < module.texts.size(); ++i)
        text += fmt::format("{}{}module {}{}", i == 0 ? "" : "\n",
                            verilog::attributes_of(module.syntax.tokens[0], ""),
                            variant_name(name, i), module.texts[i]);
    }
    return files_;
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
          return own.empty() && files_.count(module.text + ".v") != 0 ? module.text
                                                                      : variant(module, own);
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
  std::string name_;
  std::map<std::string, Source> modules_;
  Files files_;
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

Files plain_copies(const RtlSources& sources, const std::vector<TopModule>& tops,
                   const std::string& name) {
  static const std::regex with_parameters(R"(\bgfec_(?=\w+ #))");
  Files files;
  for (const std::string& file : sources.listed)
    files[renamed(stem_of(file), name) + ".v"] = renamed(with_includes(sources, file), name);
  for (const TopModule& top : tops)
    files[top.name + ".v"] = std::regex_replace(top.text, with_parameters, name + "_");
  return files;
}

}  // namespace

Files standalone_modules(const RtlSources& sources, const std::vector<TopModule>& tops,
                         const std::string& name) {
  Files files;
  try {
    const internal::Stage stage("working out the constants");
    Variants variants(sources, name);
    for (const TopModule& top : tops) variants.add_top(top);
    files = variants.files();
  } catch (const verilog::Unsupported& cause) {
    internal::show_warning(fmt::format(
        "{}. So the export holds every module as it is, with its parameters", cause.what()));
    files = plain_copies(sources, tops, name);
  }
  for (auto& [file, text] : files) text = with_timescale(text);
  return files;
}

std::string with_timescale(const std::string& text) { return kTimescale + ('\n' + text); }

}  // namespace gfec::sim
