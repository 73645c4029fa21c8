#include "support/shell.hpp"

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/random.hpp"
#include "tools/process.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::test {

Ran InShell::shell(const std::string& line) const {
  const flow::ScratchDirectory streams;
  const flow::Finished finished =
      flow::run({"bash", "-c",
                 "PATH=$1/bin:$PATH; BUILD=$1; SOURCE=$2; SHARED=$2/../shared; set -o pipefail\n"
                 "exec >\"$3\"\n" +
                     line,
                 "bash", flow::program_prefix(), source_directory(), streams.path() / "out"},
                directory_.path());
  return {finished.status, internal::read_file(streams.path() / "out"), finished.output};
}

std::string InShell::ok(const std::string& line) const {
  const Ran ran = shell(line);
  EXPECT_EQ(ran.status, 0) << line << '\n' << ran.err << ran.out.substr(0, 4000);
  return ran.out;
}

std::string InShell::refused(const std::string& line) const {
  const Ran ran = shell(line);
  EXPECT_EQ(ran.status, 2) << line << '\n' << ran.err;
  return ran.err;
}

void InShell::write(const std::string& name, const std::string& bytes) const {
  internal::write_file(path(name), bytes);
}

std::string InShell::read(const std::string& name) const { return internal::read_file(path(name)); }

void InShell::break_rtl(const std::string& name, const std::string& file, const std::string& from,
                        const std::string& to) const {
  std::filesystem::copy(source_directory() / "rtl", path(name),
                        std::filesystem::copy_options::recursive);
  std::string text = read(name + "/" + file);
  ASSERT_THAT(text, HasSubstr(from));
  write(name + "/" + file, text.replace(text.find(from), from.size(), to));
}

std::string random_bytes(std::size_t count, std::uint64_t seed) {
  const Word bytes = internal::Random(seed).word(count, 256);
  return {bytes.begin(), bytes.end()};
}

}  // namespace gfec::test
