#include "vpi/bridge.hpp"

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {

std::filesystem::path vpi_bridge(const std::filesystem::path& include_folder) {
  const std::string bridge = template_text("vpi/bridge.cpp");
  const Command compile{"c++",
                        "-std=c++17",
                        "-O1",
                        "-w",
                        "-fPIC",
                        "-shared",
                        "-I" + include_folder.string(),
                        "bridge.cpp",
                        "-o",
                        "bridge.vpi"};
  const std::vector<std::string> recipe{run_checked({"c++", "--version"}), shell_text(compile),
                                        bridge, internal::read_file(include_folder / "vpi_user.h")};
  return cached("bridge", recipe,
                [&](const std::filesystem::path& to) {
                  internal::write_file(to / "bridge.cpp", bridge);
                  run_checked(compile, to);
                }) /
         "bridge.vpi";
}

}  // namespace gfec::flow
