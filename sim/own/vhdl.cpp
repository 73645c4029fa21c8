#include "own/vhdl.hpp"

#include <filesystem>
#include <sstream>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"

namespace gfec::sim {

bool is_vhdl(const std::string& file) {
  const std::string suffix = internal::lower_case(std::filesystem::path(file).extension().string());
  return suffix == ".vhd" || suffix == ".vhdl";
}

Translation translate_vhdl(const std::vector<std::string>& files, const internal::Module& entity) {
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
    for (const auto& [name, value] : entity.parameters)
      words.push_back(fmt::format("-g{}={}", name, value));
    for (const std::string& file : files) {
      const internal::FileInput is_readable(file);
      words.push_back(file[0] == '-' ? "./" + file : file);
    }
    words.insert(words.end(), {"-e", entity.name});
    return words;
  };
  const std::filesystem::path result = work.path() / "core.v";
  Finished finished = run(command("--std=08"), ".", result);
  if (finished.status != 0) {
    // Older code may use words that VHDL-2008 reserves.
    const Finished older = run(command("--std=93c"), ".", result);
    if (older.status != 0) require_success(command("--std=08"), finished);
    finished = older;
  }
  // It would become an empty module.
  if (finished.output.find("not bound") != std::string::npos)
    internal::refuse("a component has no entity; name its file too:\n{}", finished.output);

  Translation translation{internal::read_file(result), entity.name};
  std::istringstream lines(translation.verilog);
  for (std::string line; std::getline(lines, line);) {
    if (internal::lower_case(line) == "module " + internal::lower_case(entity.name))
      translation.module = line.substr(line.find(' ') + 1);
  }
  return translation;
}

}  // namespace gfec::sim
