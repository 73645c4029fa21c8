#include "own/vhdl.hpp"

#include <algorithm>
#include <filesystem>
#include <regex>
#include <sstream>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"

namespace gfec::flow {
namespace {

std::string first_lines(const std::string& output) {
  std::istringstream lines(output);
  std::string text;
  std::string line;
  for (int i = 0; i < 9 && std::getline(lines, line); ++i) text += "  " + line + '\n';
  return text;
}

// GHDL 2.0 writes a constant of over 32 bits, if one of them is neither 0 nor 1, as a string.
// Verilog would read that as ASCII.
std::string with_wide_constants(const std::string& line) {
  std::string text;
  std::size_t done = 0;
  for (std::size_t open = line.find('"'); open != std::string::npos; open = line.find('"', done)) {
    const std::size_t close = std::min(line.find('"', open + 1), line.size() - 1);
    const std::string bits = line.substr(open + 1, close - open - 1);
    const bool is_a_constant = !bits.empty() &&
                               bits.find_first_not_of("01XZ") == std::string::npos &&
                               line.find('$') > open;
    text +=
        line.substr(done, open - done) + (is_a_constant ? fmt::format("{}'b{}", bits.size(), bits)
                                                        : line.substr(open, close + 1 - open));
    done = close + 1;
  }
  return text + line.substr(done);
}

}  // namespace

void refuse_both_standards(const Finished& as_2008, const Finished& as_93) {
  if (as_2008.output == as_93.output)
    internal::refuse("ghdl failed:\n{}", first_lines(as_93.output));
  internal::refuse("ghdl failed. As VHDL-2008:\n{}As VHDL-93:\n{}", first_lines(as_2008.output),
                   first_lines(as_93.output));
}

bool is_vhdl(const std::string& file) {
  const std::string suffix = internal::lower_case(std::filesystem::path(file).extension().string());
  return suffix == ".vhd" || suffix == ".vhdl";
}

Translation translate_vhdl(const OwnFiles& own, const internal::Module& entity,
                           const Command& flags) {
  const internal::Stage stage("translating " + entity.name);
  const ScratchDirectory work;
  const auto command = [&](const char* standard) {
    Command words{"ghdl",
                  "--synth",
                  standard,
                  "-fsynopsys",
                  "-frelaxed",
                  "--out=verilog",
                  "--workdir=" + work.path().string()};
    words.insert(words.end(), flags.begin(), flags.end());
    for (const auto& [name, value] : entity.parameters)
      words.push_back(fmt::format("-g{}={}", name, value));
    const auto add = [&](const std::string& library, const std::string& file) {
      const internal::FileInput is_readable(file);
      if (!own.libraries.empty()) words.push_back("--work=" + library);
      words.push_back(file[0] == '-' ? "./" + file : file);
    };
    for (const auto& [library, file] : own.libraries) add(library, file);
    for (const std::string& file : own.files) add("work", file);
    words.insert(words.end(), {"-e", entity.name});
    return words;
  };
  const std::filesystem::path result = work.path() / "core.v";
  Finished finished = run(command("--std=08"), ".", result);
  if (finished.status != 0) {
    // Older code may use words that VHDL-2008 reserves.
    const Finished older = run(command("--std=93c"), ".", result);
    if (older.status != 0) refuse_both_standards(finished, older);
    finished = older;
  }
  // It would become an empty module.
  if (finished.output.find("not bound") != std::string::npos)
    internal::refuse("a component has no entity; name its file too:\n{}", finished.output);

  // GHDL's comments say where each statement came from, since GHDL 6 after a #. Verilator's
  // messages then do too.
  static const std::regex origin(R"(\s*/\*#? ([^"]{1,999}):(\d+):\d+\s+\*/)");
  Translation translation{"", entity.name};
  std::string directive;
  std::istringstream lines(internal::read_file(result));
  for (std::string line; std::getline(lines, line);) {
    if (internal::lower_case(line) == "module " + internal::lower_case(entity.name))
      translation.module = line.substr(line.find(' ') + 1);
    if (std::smatch match; line.find("/*") < 8 && std::regex_match(line, match, origin)) {
      std::string file = match.str(1);
      std::replace(file.begin(), file.end(), ' ', '_');
      directive = fmt::format("`line {} \"{}\" 0\n", match.str(2), file);
    } else {
      translation.verilog += directive + with_wide_constants(line) + '\n';
    }
  }
  return translation;
}

}  // namespace gfec::flow
