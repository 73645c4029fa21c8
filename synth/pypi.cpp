#include "synth/pypi.hpp"

#include <cstdio>
#include <filesystem>
#include <map>
#include <mutex>
#include <string>

#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "tools/cache.hpp"

namespace gfec::flow {
namespace {

Command command_in(const std::filesystem::path& home, const PypiTool& tool) {
  return {"env", "YOWASP_CACHE_DIR=" + home.string(), home / "bin" / tool.name};
}

std::filesystem::path home_of(const PypiTool& tool) {
  const std::string package = fmt::format("{}=={}", tool.name, tool.version);
  // A virtual environment cannot be moved, so its place is an ingredient.
  return cached(tool.kind, {package, cache_directory()}, [&](const std::filesystem::path& to) {
    fmt::print(stderr, "gfec: installing {} into {}\n", package, to.string());
    const internal::Stage stage(fmt::format("installing {}", tool.name));
    run_checked({"python3", "-m", "venv", to});
    run_checked({to / "bin/python", "-m", "pip", "install", "--quiet", package});
    // The first call compiles the tool, which must not happen twice at once.
    Command first = command_in(to, tool);
    first.emplace_back("--version");
    run_checked(first);
  });
}

}  // namespace

Command installed(const PypiTool& tool) {
  // The cache reads every file of an entry to check it, which is worth doing only once.
  static std::mutex mutex;
  static std::map<std::string, std::filesystem::path> homes;
  const std::lock_guard lock(mutex);
  if (homes.count(tool.name) == 0) homes.emplace(tool.name, home_of(tool));
  return command_in(homes.at(tool.name), tool);
}

}  // namespace gfec::flow
