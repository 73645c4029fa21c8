#include "synth/asic.hpp"

#include <algorithm>
#include <regex>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/line_reader.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "synth/yosys.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {
namespace {

// Yosys and ABC read only plain bytes and Unix lines.
std::string liberty_text(const std::string& file, std::string& library) {
  static const std::regex head(R"re(^\s*library\s*\(\s*"?([^\s")]*))re");
  internal::FileInput input(file);
  internal::LineReader lines(input);
  std::string text;
  while (const auto line = lines.next()) {
    const std::string start(line->substr(0, 200));
    if (std::smatch name; library.empty() && std::regex_search(start, name, head))
      library = name[1];
    text.append(*line) += '\n';
  }
  if (library.empty())
    internal::refuse("{} is no Liberty file: no line starts with library (NAME)",
                     internal::in_quotes(file));
  // Yosys would read on for ever.
  if (std::count(text.begin(), text.end(), '{') != std::count(text.begin(), text.end(), '}'))
    internal::refuse("{} is not whole: its braces do not match", internal::in_quotes(file));
  return text;
}

Netlist mapped_to(const std::string& liberty, const YosysJob& job, const SynthOptions& options) {
  try {
    return map_with(job, options, "yosys/standard_cells.ys");
  } catch (const OutOfTime&) {
    throw;
  } catch (const Error& error) {
    internal::refuse(
        "with {} as cells.lib, which needs a flip-flop, a buffer and timing tables: {}",
        internal::in_quotes(liberty), error.what());
  }
}

double number_after(const std::string& text, const char* pattern) {
  std::smatch number;
  return std::regex_search(text, number, std::regex(pattern)) ? std::stod(number[1]) : 0;
}

}  // namespace

AsicReport synthesise_for_cells(const RtlSources& sources, const internal::CoreDesign& design,
                                const std::string& liberty, const SynthOptions& options) {
  if (options.yosys == Yosys::current)
    internal::refuse(
        "--target asic needs the Yosys on the PATH; that from PyPI hides ABC's delays");
  AsicReport report;
  YosysJob job = job_for(sources, design, options);
  job.sources.files["cells.lib"] = liberty_text(liberty, report.library);
  job.sources.files["cells.abc"] = template_text("yosys/cells.abc");
  const Netlist netlist = mapped_to(liberty, job, options);
  const auto log = [&](const char* name) {
    return internal::read_file(netlist.json.parent_path() / name);
  };
  const std::string all = log("all.txt");
  if (std::smatch type; std::regex_search(all, type, std::regex(R"(cell type (\S+) is unknown)")))
    internal::refuse("{} has no cell with an area for {}", internal::in_quotes(liberty),
                     type.str(1));
  constexpr const char* kArea = R"(Chip area for module .*: ([\d.]+))";
  constexpr const char* kCells = R"((?:Number of cells: +|\n +(?=\d+ +[\d.E+]+ cells))(\d+))";
  report.yosys_version = netlist.yosys_version;
  report.area = number_after(all, kArea);
  report.cells = static_cast<std::size_t>(number_after(all, kCells));
  report.flip_flop_area = number_after(log("flip_flops.txt"), kArea);
  report.flip_flops = static_cast<std::size_t>(number_after(log("flip_flops.txt"), kCells));
  report.delay_ns = number_after(log("abc.txt"), R"(Delay *= *([\d.]+) ps)") / 1000;
  if (report.area == 0 || report.cells == 0 ||
      (report.delay_ns == 0 && report.cells > report.flip_flops))
    internal::refuse("yosys ended with status 0, but gave no area or no delay for {}",
                     internal::in_quotes(liberty));
  return report;
}

}  // namespace gfec::flow
